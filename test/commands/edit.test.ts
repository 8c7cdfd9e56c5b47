import { spawn, spawnSync } from "node:child_process";
import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it } from "vitest";
import { extend, standard } from "../../src/index.ts";
import { quote } from "../../transforms/text/quote.ts";
import { describeEditors } from "../support/editors.ts";
import { pluginOf } from "../support/plugins.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, environment, folder, REPOSITORY, read, themewright, writeFiles } from "../support/project.ts";

const LUALINE = "current/root/usr/share/nvim-lualine";

const THEME = [
  'import { extend, hsl, standard } from "themewright";',
  "export default extend(standard, {",
  '  name: "harbor",',
  '  palette: { bg: "#101820", fg: "#d0d8e0", coral: hsl(0, 100, 75) },',
  "  groups: ({ palette }) => ({",
  '    Comment: { fg: "#8899aa", italic: true },',
  '    /* é */ Mine: { bg: "#304050", bold: true },',
  "    Error: { fg: palette.coral },",
  '    Soft: { link: "Comment", default: true },',
  "  }),",
  "});",
];

/** What a script can call. Each wait polls, and fails by name. */
const PRELUDE = `
local api, result = vim.api, {}
local function await(what, check) assert(vim.wait(60000, check, 5), "waited in vain for " .. what) end
local function fg(name, key)
  local value = api.nvim_get_hl(0, { name = name, link = false })[key or "fg"]
  return value and ("#%06x"):format(value)
end
local function await_fg(name, hex) await(name .. " " .. tostring(hex), function() return fg(name) == hex end) end
local function set_line(line, text) api.nvim_buf_set_lines(0, line - 1, line, true, { text }) end
local function notes()
  return vim.tbl_map(function(each)
    return { line = each.lnum + 1, severity = each.severity, rule = each.code, message = each.message }
  end, vim.diagnostic.get(0))
end
local function await_note(text)
  local function find() return vim.iter(notes()):find(function(each) return each.message:find(text, 1, true) end) end
  await(text, function() return find() ~= nil end)
  return find()
end
local function marks()
  return api.nvim_buf_get_extmarks(0, api.nvim_create_namespace("themewright.marks"), 0, -1, {})
end
local function await_paint() await("paint", function() return #marks() > 0 end) end
-- The cell on the screen at which a text starts.
local function cell(text)
  api.nvim__inspect_cell(1, 0, 0)
  vim.cmd("redraw!")
  for row = 1, vim.o.lines do
    for column = 1, vim.o.columns do
      local seen = {}
      for offset = 0, vim.fn.strchars(text) - 1 do seen[#seen + 1] = vim.fn.screenstring(row, column + offset) end
      if table.concat(seen) == text then
        local looks = api.nvim__inspect_cell(1, row - 1, column - 1)[2]
        local function hex(value) return value and ("#%06x"):format(value) end
        return { fg = hex(looks.foreground), bg = hex(looks.background), bold = looks.bold, italic = looks.italic }
      end
    end
  end
end
local function server()
  for _, channel in ipairs(api.nvim_list_chans()) do
    if channel.stream == "job" then return vim.fn.jobpid(channel.id) end
  end
end
`;

const scriptOf = (body: string) => `${PRELUDE}
  vim.o.termguicolors = true
  local ok, failure = pcall(function() ${body} end)
  local out = { result = result, failure = not ok and failure or nil, messages = vim.trim(vim.fn.execute("messages")) }
  vim.fn.writefile({ vim.json.encode(out) }, "out.json")
  vim.cmd("qall!")`;

const HEADLESS = ["--clean", "--headless", "-n", "-c", "luafile script.lua"];

function outcome(dir: string, { stderr }) {
  if (!existsSync(join(dir, "out.json"))) throw new Error(`Neovim gave no answer: ${stderr}`);
  const { result, failure, messages } = JSON.parse(read(dir, "out.json"));
  expect(failure, messages).toBeUndefined();
  return { ...result, messages };
}

function isRunning(pid: number): boolean {
  const state = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim();
  return state !== "" && !state.startsWith("Z");
}

describeEditors(["trixie/nvim", "current/nvim"], "edit", (editor) => {
  /** Opens the first of the files with the real command, and runs Lua in that Neovim. */
  function edit(files, body: string, { flags = [], dir = folder() } = {}) {
    writeFiles(dir, { ...files, "script.lua": scriptOf(body) });
    const args = ["edit", Object.keys(files)[0], "--nvim", editor.path, ...flags, "--", ...HEADLESS];
    return outcome(dir, themewright(dir, args));
  }

  it("applies a colour from the unsaved buffer, and marks the line that breaks the file", () => {
    const dir = folder();
    const seen = edit(
      { "harbor.ts": THEME },
      `await_fg("Comment", "#8899aa")
      api.nvim_feedkeys(vim.keycode("6Gf#lcwaabbcc<Esc>"), "x", false)
      await_fg("Comment", "#aabbcc")
      result.name, result.background = vim.g.colors_name, fg("Normal", "bg")
      set_line(8, "    Error: { fg: palette.coral,, },")
      result.syntax = await_note("Syntax error")
      set_line(8, "    Error: { fg: palette.corel },")
      result.name_error = await_note("corel")
      result.kept = fg("Comment")
      set_line(8, '    Error: { fg: "#ff9999", bg: palette.coral },')
      result.finding = await_note("contrast")
      set_line(8, "    Error: { fg: palette.coral },")
      await("no diagnostic", function() return #notes() == 0 end)`,
      { dir },
    );
    expect(seen).toMatchObject({ name: "harbor", background: "#101820", kept: "#aabbcc", messages: "" });
    expect(seen.syntax).toMatchObject({ line: 8, severity: 1 });
    expect(seen.name_error).toMatchObject({ line: 8, message: expect.stringContaining('Did you mean "coral"?') });
    expect(seen.finding).toMatchObject({ line: 8, rule: "unreadable" });
    expect(read(dir, "harbor.ts")).toBe(`${THEME.join("\n")}\n`);
  });

  it("paints names in their style and colours in their colour, and drops a group that is deleted", () => {
    const seen = edit(
      { "harbor.ts": THEME },
      `await_paint()
      for _, text in ipairs({ "Comment:", "Mine", "#304050", "hsl(0", "■ palette.coral" }) do result[text] = cell(text) end
      set_line(7, "")
      set_line(9, '    Soft: { link: "Error", default: true },')
      await_fg("Soft", "#ff8080")
      result.mine = vim.tbl_isempty(api.nvim_get_hl(0, { name = "Mine" }))
      set_line(9, "")
      await_fg("Soft", nil)`,
    );
    expect(seen["Comment:"]).toEqual({ fg: "#8899aa", italic: true });
    expect(seen.Mine).toEqual({ fg: "#d0d8e0", bg: "#304050", bold: true });
    expect(seen["#304050"]).toEqual({ fg: "#ffffff", bg: "#304050" });
    expect(seen["hsl(0"]).toEqual({ fg: "#000000", bg: "#ff8080" });
    expect(seen["■ palette.coral"].fg).toBe("#ff8080");
    expect(seen.mine).toBe(true);
  });

  it("outlives a theme that loops, crashes, exits, throws later or prints, and keeps the last good colours", () => {
    const seen = edit(
      { "harbor.ts": [...THEME, ""] },
      `await_fg("Comment", "#8899aa")
      set_line(12, "while (true) {}")
      result.loop = await_note("endless loop")
      result.kept = fg("Comment")
      set_line(12, 'process.kill(process.pid, "SIGKILL"); for (;;) {}')
      result.crash = await_note("crashed")
      result.survived = fg("Comment")
      set_line(12, "process.exit(3);")
      await_note("process.exit")
      set_line(12, 'setTimeout(() => { throw new Error("later"); });')
      await_note("later")
      set_line(12, 'import { writeFileSync } from "node:fs"; writeFileSync("looping", ""); for (;;) {}')
      await("the loop", function() return vim.uv.fs_stat("looping") ~= nil end)
      set_line(12, 'import { writeSync } from "node:fs"; console.log("a"); writeSync(1, "b");')
      set_line(6, 'Comment: { fg: "#aabbcc" },')
      await_fg("Comment", "#aabbcc")
      await("no diagnostic", function() return #notes() == 0 end)`,
    );
    expect(seen).toMatchObject({ loop: { line: 12, severity: 1 }, kept: "#8899aa", messages: "" });
    expect(seen).toMatchObject({ crash: { line: 12 }, survived: "#8899aa" });
  });

  it("follows the open files that a data theme extends, at a path with spaces and quotes", () => {
    const name = `it's "a" theme | %#é.yaml`;
    const dir = folder({ "real/base.toml": ['extends = "standard"', "[palette]", 'bg = "#101820"', 'fg = "#d0d8e0"'] });
    symlinkSync("real", join(dir, "linked"));
    const seen = edit(
      { [name]: ["name: odd", "extends: linked/base.toml", "groups:", '  Comment: { fg: "#8899aa" }'] },
      `await_fg("Comment", "#8899aa")
      set_line(4, '  Comment: { fg: "#aabbcc" }')
      await_fg("Comment", "#aabbcc")
      set_line(4, '  Comment: { fg: "#aabbc" }')
      result.own = await_note("not a colour")
      set_line(4, '  Comment: { fg: "#aabbcc" }')
      vim.cmd("silent split real/base.toml")
      set_line(4, 'fg = "#e0e0e0"')
      await_fg("Normal", "#e0e0e0")
      set_line(4, 'fg = "#e0e0e0')
      result.parent = await_note("TOML")
      vim.cmd("bdelete!")
      await_fg("Normal", "#d0d8e0")`,
      { dir },
    );
    expect(seen).toMatchObject({ own: { line: 4 }, parent: { line: 4 }, messages: "" });
  });

  it("starts from a broken file, with the config's exceptions and the variant that was asked for", () => {
    const theme = (name: string) =>
      `extend(standard, { name: "${name}", palette: { bg: "#101820", fg: "#d0d8e0" }, groups }),`;
    const seen = edit(
      {
        "pair.ts": [
          'import { extend, standard } from "themewright";',
          'const groups = { Type: { fg: "#556070" }, String: { fg: "#4a6a4a" } ;',
          `export default [${theme("one")} ${theme("two")}];`,
        ],
        "themewright.config.ts": [
          'import { defineConfig, run, kitty, overwrite } from "themewright";',
          'import pair from "./pair.ts";',
          'export default defineConfig([run(pair, kitty(), overwrite("{name}"))], { lint: { except: ["Type"] } });',
        ],
      },
      `result.first = await_note("Syntax error")
      set_line(2, 'const groups = { Type: { fg: "#556070" }, String: { fg: "#4a6a4a" } };')
      await_note("#4a6a4a")
      result.name, result.notes = vim.g.colors_name, notes()`,
      { flags: ["--variant", "two"] },
    );
    expect(seen).toMatchObject({ first: { line: 2 }, name: "two" });
    expect(seen.notes.filter(({ message }) => /^Type\b/.test(message))).toEqual([]);
    expect(seen.notes).toContainEqual(expect.objectContaining({ line: 2, severity: 2, rule: "low-contrast" }));
  });

  it("keeps the groups that no theme set, drops the earlier colourscheme's, and shows an error over a warning", () => {
    const seen = edit(
      {
        "harbor.ts": THEME,
        "colors/earlier.vim": ["hi clear", "let g:colors_name = 'earlier'", "hi OfEarlier guifg=#010101"],
      },
      `vim.cmd("set rtp^=. columns=200 | colorscheme earlier | hi SetOnce guifg=#020202")
      local function derive() api.nvim_set_hl(0, "Derived", { fg = fg("Comment"), default = true }) end
      derive()
      api.nvim_create_autocmd("ColorScheme", { callback = derive })
      await_fg("Comment", "#8899aa")
      vim.cmd("hi SetLater guifg=#030303")
      set_line(6, 'Comment: { fg: "#aabbcc" },')
      await_fg("Comment", "#aabbcc")
      local function state() return { fg("OfEarlier") or "", fg("SetOnce"), fg("SetLater"), fg("Derived") } end
      result.live = state()
      set_line(7, 'Title: { link: "Statment" }, String: { fg: "#4a6a4a" },')
      await_note("Statment")
      await_note("#4a6a4a")
      result.error, result.warning = cell("Statment, which") ~= nil, cell("has a contrast") ~= nil
      vim.cmd("ThemewrightStop")
      result.after = vim.list_slice(state(), 1, 3)`,
    );
    expect(seen).toEqual({
      live: ["", "#020202", "#030303", "#aabbcc"],
      after: ["#010101", "#020202", "#030303"],
      error: true,
      warning: false,
      messages: "",
    });
  });

  it.each([
    ["quits", ""],
    ["is killed", 'vim.uv.kill(vim.uv.os_getpid(), "sigkill")'],
  ])("leaves nothing running when Neovim %s during an endless loop", async (_, end) => {
    const dir = folder({
      "harbor.ts": [
        'import { writeFileSync } from "node:fs";',
        'writeFileSync("pid", String(process.pid));',
        "for (;;) {}",
      ],
      "script.lua": scriptOf(`await("the loop", function() return vim.fn.getfsize("pid") > 0 end) ${end}`),
    });
    const args = [BIN, "edit", "harbor.ts", "--nvim", editor.path, "--", ...HEADLESS];
    const command = spawn(process.execPath, args, { cwd: dir, env: environment(dir), stdio: "ignore" });
    await new Promise((ended) => command.on("exit", ended));
    await expect.poll(() => isRunning(Number(read(dir, "pid"))), { timeout: 60_000 }).toBe(false);
  });

  it("starts in a running Neovim by the snippet in the docs, and :ThemewrightStop undoes it all", () => {
    const [, snippet] = /```lua\n([^`]+)```/.exec(read(REPOSITORY, "docs/edit.md"));
    const dir = folder({
      "harbor.ts": THEME,
      "init.lua": snippet,
      "bin/themewright": ["#!/bin/sh", `exec ${quote.shell(process.execPath)} ${quote.shell(BIN)} "$@"`],
      "script.lua": scriptOf(`dofile("init.lua")
        vim.cmd("colorscheme desert | silent edit harbor.ts")
        local before, events = fg("Comment"), 0
        api.nvim_create_autocmd("ColorScheme", { pattern = "harbor", callback = function() events = events + 1 end })
        vim.cmd("Themewright")
        await_paint()
        vim.cmd("Themewright")
        await_paint()
        set_line(6, 'Comment: { fg: "#556070" },')
        await_note("contrast")
        result.live, result.events = fg("Comment"), events
        local pid = server()
        vim.cmd("ThemewrightStop")
        await("the server's end", function() return vim.uv.kill(pid, 0) == nil end)
        result.after = { vim.g.colors_name, fg("Comment") == before, #notes(), #marks() }`),
    });
    chmodSync(join(dir, "bin/themewright"), 0o755);
    const env = environment(dir, { PATH: join(dir, "bin") + delimiter + process.env.PATH });
    const seen = outcome(dir, spawnSync(editor.path, HEADLESS, { cwd: dir, env, input: "", timeout: 170_000 }));
    expect(seen).toEqual({ live: "#556070", events: 3, after: ["desert", true, 0, 0], messages: "" });
  });
});

describeWith(["current/nvim", LUALINE], "edit beside the built plugin and lualine", (nvim, lualine) => {
  it.each(["auto", "harbor"])("keeps the draft in the editor and in a lualine whose theme is %s", async (theme) => {
    const built = extend(standard, { name: "harbor", palette: { bg: "#000010", fg: "#ffffff", accent: "#ff00ff" } });
    const dir = await pluginOf(
      built,
      {},
      {
        "harbor.ts": THEME.with(3, 'palette: { bg: "#101820", fg: "#d0d8e0", coral: "#ff8080" },').with(
          9,
          '}), statusline: { normal: { a: { bg: "#70c0a0" } } },',
        ),
        "script.lua": scriptOf(`vim.opt.runtimepath:prepend({ ".", ${quote.lua(lualine)} })
          vim.cmd("colorscheme harbor | hi SetOnce guifg=#020202")
          require("lualine").setup({ options = { theme = "${theme}" } })
          local function mode()
            require("lualine").refresh({ force = true })
            return cell("NORMAL").bg
          end
          local function state() return { vim.g.colors_name, vim.o.background, fg("Normal", "bg"), mode(), fg("SetOnce") } end
          result.built = state()
          await_fg("Comment", "#8899aa")
          set_line(10, '}), statusline: { normal: { a: { bg: "#a0c070" } } },')
          await("lualine", function() return mode() == "#a0c070" end)
          for _, command in ipairs({ "set background=light", "colorscheme harbor" }) do
            vim.cmd(command)
            await_fg("Comment", "#8899aa")
            result[command] = state()
          end
          local groups = api.nvim_get_hl(0, {})
          vim.cmd("syntax off | new | setfiletype css")
          vim.cmd("bwipeout")
          result.changed_by_language = vim.tbl_filter(function(name)
            return name:find("css") and not vim.deep_equal(groups[name], api.nvim_get_hl(0, { name = name }))
          end, vim.tbl_keys(groups))
          vim.cmd("ThemewrightStop")
          result.stopped = state()`),
      },
    );
    const seen = outcome(dir, themewright(dir, ["edit", "harbor.ts", "--nvim", nvim, "--", ...HEADLESS]));
    const draft = ["harbor", "dark", "#101820", "#a0c070", "#020202"];
    expect(seen.built).toEqual(["harbor", "dark", "#000010", expect.not.stringMatching("#a0c070"), "#020202"]);
    expect(seen).toEqual({
      built: seen.built,
      "set background=light": draft,
      "colorscheme harbor": draft,
      changed_by_language: [],
      stopped: seen.built,
      messages: "",
    });
  });
});

describeEditors(["nvim"], "edit with a Neovim that is too old", (editor) => {
  it.skipIf(editor.version >= 10)("says so, on the command line and in the editor", () => {
    const dir = folder({ "harbor.ts": THEME });
    const { status, stderr } = themewright(dir, ["edit", "harbor.ts", "--nvim", editor.path]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/Neovim 0\.\d is too old.*\n.*0\.10 or later/);
    const lua = themewright(dir, ["edit", "--lua"]).stdout.trim();
    const args = ["--clean", "--headless", "-n", "harbor.ts", "-c", `lua ${lua}`, "-c", "qall!"];
    const inside = spawnSync(editor.path, args, { cwd: dir, env: environment(dir), input: "", encoding: "utf8" });
    expect(inside.stderr).toContain("the live preview needs Neovim 0.10 or later");
  });
});

describe("edit, given bad input", () => {
  const dir = folder({ "harbor.ts": THEME, "old.vim": "hi Normal guifg=#ffffff", "themes/keep": "" });
  it.each([
    [["harbor.ts"], "Neovim was not found"],
    [["harbor.ts", "--nvim", process.execPath], "is not Neovim"],
    [["absent.ts"], "There is no theme file at absent.ts"],
    [["themes"], "it is a folder"],
    [["old.vim"], "themewright import"],
    [[], "edit needs a theme file"],
  ])("explains %j", (args, message) => {
    const { status, stderr } = themewright(dir, ["edit", ...args], { PATH: dir });
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  });
});
