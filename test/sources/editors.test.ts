import { readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { importAsTypeScript } from "../../src/sources/write/to-typescript.ts";
import { describeEditors, editorAt, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { APPS, describeWith } from "../support/programs.ts";
import { folder, themewright, tree, writeFiles } from "../support/project.ts";

const pathWith = (editor: string) => ({ PATH: dirname(editor) + delimiter + process.env.PATH });

/** What `import` writes as JSON, with each reference to the palette replaced by its colour. */
function imported(dir: string, editor: string, ...args: string[]) {
  const result = themewright(dir, ["import", ...args, "--out", "out.json", "--force"], pathWith(editor));
  expect(result).toMatchObject({ status: 0 });
  const text = tree(dir)["out.json"];
  const { palette } = JSON.parse(text);
  return { ...JSON.parse(text.replace(/palette\.(\w+)/g, (_, name) => palette[name])), notes: result.stderr };
}

const TIDE = `" Author: Zoë
hi clear
let g:colors_name = 'tide'
if &background ==# 'dark'
  hi Normal guifg=#D8DEE9 guibg=#101828 ctermfg=253 ctermbg=234
else
  hi Normal guifg=#101828 guibg=#fafafa ctermfg=234 ctermbg=231
endif
hi Comment guifg=SteelBlue gui=italic ctermfg=67 cterm=NONE
hi TideReverse guifg=bg guibg=fg guisp=#ff0001 gui=bold,undercurl cterm=bold,undercurl ctermbg=253
hi! link TideNote Comment
hi! link Number NONE
hi! link TideQuiet NONE
hi! link TideOutside TideElsewhere
hi! link TideOne TideTwo
hi! link TideTwo TideOne
let g:terminal_ansi_colors = map(range(16), 'printf("#0000%02x", v:val)')
`;

describeEditors([...VIMS, ...NEOVIMS], "a colourscheme", ({ path, isNeovim }) => {
  const name = `${isNeovim ? "nvim" : "vim"}:tide`;
  const dir = folder({ "my, plugins/tide/colors/tide.vim": TIDE });
  const rtp = ["--rtp", "my, plugins/tide"];

  it("keeps links, styles, cterm and terminal colours, and none of the editor's defaults", () => {
    const theme = imported(dir, path, name, ...rtp);
    expect(theme.groups).toEqual({
      Normal: { fg: "#d8dee9", bg: "#101828", ctermfg: 253, ctermbg: 234 },
      Comment: { fg: "#4682b4", italic: true, ctermfg: 67, cterm: "NONE" },
      TideReverse: {
        fg: "bg",
        bg: "fg",
        sp: "#ff0001",
        bold: true,
        undercurl: true,
        ctermfg: "NONE",
        ctermbg: 253,
      },
      TideNote: { link: "Comment" },
      TideOutside: { link: "TideElsewhere" },
      ...{ Number: {}, TideQuiet: {}, TideOne: {}, TideTwo: {} },
    });
    expect(theme).toMatchObject({ name: "tide", background: "dark", meta: { author: "Zoë" } });
    expect(theme.terminal.ansi).toMatchObject({ black: "#000000", brightWhite: "#00000f" });
    expect(theme.notes).toContain("link in a circle, and are cleared: TideOne, TideTwo");
  });

  it("gives the half and the groups that are asked for", () => {
    const theme = imported(
      dir,
      path,
      name,
      ...rtp,
      "--background",
      "light",
      "--group",
      "normal",
      "--group",
      "TideNote",
    );
    expect(theme.background).toBe("light");
    expect(theme.groups).toMatchObject({ Normal: { bg: "#fafafa" }, TideNote: { fg: "#4682b4", italic: true } });
    expect(Object.keys(theme.groups)).toHaveLength(2);
  });
});

describeWith("current/nvim", "in Neovim", (nvim) => {
  const failing = (files, ...args) => {
    const { status, stderr } = themewright(folder(files), ["import", ...args], pathWith(nvim));
    expect(status).toBe(2);
    return stderr;
  };

  it("a Lua file finds the modules of its own plugin and of --rtp, and leaves no cache behind", () => {
    const dir = folder({
      "tide/colors/tide.lua": [
        'vim.api.nvim_set_hl(0, "Normal", { fg = require("tide").fg, bg = require("library").bg })',
        'vim.api.nvim_set_hl(0, "@lsp.type.comment", {})',
        'vim.api.nvim_set_hl(0, "@keyword.return", {})',
        'vim.fn.mkdir(vim.fn.stdpath("cache"), "p")',
        'vim.fn.writefile({}, vim.fn.stdpath("cache") .. "/tide")',
      ],
      "tide/lua/tide.lua": 'return { fg = "#101828" }',
      "library/lua/library.lua": 'return { bg = "#fafafa" }',
    });
    const theme = imported(dir, nvim, "tide/colors/tide.lua", "--rtp", "library");
    expect(theme.groups).toEqual({
      Normal: { fg: "#101828", bg: "#fafafa" },
      "@lsp.type.comment": {},
      "@keyword.return": {},
    });
    expect(theme.background).toBe("light");
    expect(Object.keys(tree(dir))).toHaveLength(4);
  });

  it("a file in UTF-16 with CRLF and no ending is the same, once --format says to run it", () => {
    const dir = folder({ "tide.vim": TIDE, tide: Buffer.from(`\ufeff${TIDE.replaceAll("\n", "\r\n")}`, "utf16le") });
    expect(imported(dir, nvim, "tide", "--format", "nvim")).toEqual(imported(dir, nvim, "tide.vim"));
  });

  it("a colourscheme of 256 colours gets xterm's true colours", () => {
    const theme = imported(folder({ "old.vim": "hi Normal ctermfg=253 ctermbg=234" }), nvim, "old.vim");
    expect(theme.groups).toEqual({ Normal: { fg: "#dadada", bg: "#1c1c1c", ctermfg: 253, ctermbg: 234 } });
  });

  it("a colourscheme that fails, hangs, quits or is not there each has its own error", () => {
    expect(failing({ "a.vim": "hi clear\r\nhi Normal guifoo=1\r\n" }, "a.vim")).toMatch(
      /fails in Neovim: E423.*\n {2}at a.vim:2/,
    );
    expect(failing({ "a.lua": 'require("lush")' }, "a.lua")).toMatch(/module 'lush' not found[\s\S]*--rtp/);
    expect(failing({ "a.lua": "while true do end" }, "a.lua", "--timeout", "1")).toContain("did not finish within 1 s");
    expect(failing({ "a.vim": "cquit 3" }, "a.vim")).toContain("ended (exit code 3)");
    expect(failing({}, "nvim:habamx")).toMatch(/finds no colourscheme "habamx"[\s\S]*Did you mean "habamax"/);
    expect(failing({}, "nvim:habamax", "--group", "Coment")).toContain('Did you mean "Comment"');
  });

  it("a colourscheme is a spec and a parent, and its groups follow its palette", () => {
    const dir = folder({
      "tide.vim": TIDE,
      "child.yaml": "extends: nvim:habamax\npalette: { bg: '#000002' }",
      "themewright.config.ts": `import { extend, importTheme, overwrite, run, toLua } from "themewright";
        const child = importTheme("child.yaml", { allowScripts: true });
        const specs = ["nvim:habamax", child, extend("./tide.vim", { name: "deep", palette: { bg: "#000001" } })];
        export default run(specs, toLua(), overwrite("out/{name}.lua"));`,
    });
    expect(themewright(dir, ["build"], pathWith(nvim))).toMatchObject({ status: 0 });
    const normals = Object.values(tree(join(dir, "out"))).map((text) => /Normal = .*?\bbg = "(#\w+)"/.exec(text)[1]);
    expect(normals).toEqual(["#000002", "#000001", "#1c1c1c"]);
  });

  it("every colourscheme that it ships shows the same highlights after import and convert", () => {
    const names = readdirSync(join(APPS, "current/root/usr/share/nvim/runtime/colors"))
      .filter((file) => /\.(?:vim|lua)$/.test(file))
      .map((file) => file.slice(0, -4));
    expect(names.length).toBeGreaterThan(25);
    const dir = folder();
    vi.stubEnv("PATH", pathWith(nvim).PATH);
    onTestFinished(() => vi.unstubAllEnvs());
    for (const name of names)
      writeFiles(dir, { [`${name}.ts`]: importAsTypeScript(`nvim:${name}`, dir, { name: `our-${name}` }).lines });
    expect(themewright(dir, ["convert", "*.ts", "--to", "vim", "--out", "."])).toMatchObject({ status: 0 });
    const shown = (name: string) =>
      inEditor(
        editorAt(nvim),
        `colorscheme ${name}
        lua << END
local all = { background = vim.o.background }
for name in pairs(vim.api.nvim_get_hl(0, {})) do
  local looks = vim.api.nvim_get_hl(0, { name = name, link = false })
  looks.link = vim.api.nvim_get_hl(0, { name = name }).link
  if next(looks) then all[name] = looks end
end
vim.g.result = { groups = all, terminal = vim.fn.map(vim.fn.range(16), 'get(g:, "terminal_color_" . v:val, "")') }
END`,
        dir,
      );
    for (const name of names) {
      const [original, ours] = [shown(name), shown(`our-${name}`)];
      expect(ours.messages).toBe("");
      expect.soft(ours.result.groups, name).toEqual(original.result.groups);
      const terminal = original.result.terminal.map((hex, index) => hex.toLowerCase() || ours.result.terminal[index]);
      expect.soft(ours.result.terminal, name).toEqual(terminal);
    }
  });
});

describe("without an editor", () => {
  it("the error names the one that is missing", () => {
    const dir = folder({ "a.vim": TIDE });
    expect(themewright(dir, ["import", "nvim:habamax"], { PATH: dir }).stderr).toContain(
      "needs Neovim, but there is no nvim",
    );
    expect(themewright(dir, ["import", "a.vim"], { PATH: dir }).stderr).toContain("needs Neovim or Vim");
  });

  it("a name cannot carry a command", () => {
    expect(themewright(folder(), ["import", "nvim:blue|echo"]).stderr).toContain("does not name a colourscheme");
  });
});
