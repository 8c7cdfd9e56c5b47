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

const LIGHTLINE = `let s:edge = [[['#000001', 1], ['#000002', 2], 'bold'], [['#000003', 3], ['#000004', 4]]]
let s:normal = {'left': s:edge, 'middle': s:edge[1:], 'error': [[['#000005', 5], ['#000006', 6]]]}
let g:lightline#colorscheme#tide#palette = lightline#colorscheme#flatten({'normal': s:normal, 'insert': {'left': s:edge}})`;

/** An old colourscheme, whose true colours are for the GUI alone, in a file beside it. */
const OLD = {
  "old, too/colors/old.vim": `hi clear
    if has("gui_running")
      execute 'source' fnameescape(expand('<sfile>:p:h') . '/../gui.vim')
    else
      hi Normal ctermfg=12 ctermbg=8
    endif`,
  "old, too/gui.vim": "hi Normal guifg=#839496 guibg=#002b36",
};

const setHl = (name: string, looks: string) => `vim.api.nvim_set_hl(0, "${name}", ${looks})`;

describeEditors([...VIMS, ...NEOVIMS], "a colourscheme", ({ path, isNeovim }) => {
  const name = `${isNeovim ? "nvim" : "vim"}:tide`;
  const dir = folder({
    "my, plugins/tide/colors/tide.vim": TIDE,
    "my, plugins/tide/autoload/lightline/colorscheme/tide.vim": LIGHTLINE,
    ...OLD,
  });
  const rtp = ["--rtp", "my, plugins/tide"];

  it("keeps links, styles, cterm and terminal colours, and none of the editor's defaults", () => {
    const theme = imported(dir, path, name, ...rtp);
    expect(theme.groups).toEqual({
      Normal: { fg: "#d8dee9", bg: "#101828" },
      Comment: { fg: "#4682b4", italic: true, cterm: "NONE" },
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
    expect(theme.cterm).toEqual({ fg: 253, bg: 234, comment: 67 });
    expect(theme.statusline.terminal).toEqual({
      a: { fg: "#000001", bg: "#000002" },
      b: { fg: "#000003", bg: "#000004" },
    });
    expect(theme.notes).toContain("has a dark and a light half");
    expect(theme).toMatchObject({ name: "tide", background: "dark", meta: { author: "Zoë" } });
    expect(theme.terminal.ansi).toMatchObject({ black: "#000000", brightWhite: "#00000f" });
    expect(theme.notes).toContain("link in a circle, and are cleared: TideOne, TideTwo");
  });

  it("has its GUI's true colours, and its terminal's 256", () => {
    const theme = imported(dir, path, `${isNeovim ? "nvim" : "vim"}:old`, "--rtp", "old, too");
    expect([theme.groups, theme.cterm]).toEqual([{ Normal: { fg: "#839496", bg: "#002b36" } }, { fg: 12, bg: 8 }]);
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
    expect([theme.groups, theme.cterm]).toEqual([{ Normal: { fg: "#dadada", bg: "#1c1c1c" } }, { fg: 253, bg: 234 }]);
  });

  it("one that turns `background` without clearing takes none of the other background's defaults", () => {
    const day = ['vim.g.colors_name = "day"', 'vim.o.background = "light"', setHl("Normal", '{ bg = "#fafafa" }')];
    const theme = imported(folder({ "day.lua": day }), nvim, "day.lua");
    expect([theme.background, theme.groups, theme.notes]).toEqual(["light", { Normal: { bg: "#fafafa" } }, ""]);
  });

  it("a link that is Neovim's default is kept if the colourscheme sets it, since Vim has another", () => {
    const dir = folder({
      "api.lua": ['vim.cmd("highlight clear")', setHl("WildMenu", '{ link = "PmenuSel" }')],
      "command.vim": ["hi clear", "syntax reset", '" hi! link Whitespace NonText', "hi! link WildMenu PmenuSel"],
    });
    for (const file of ["api.lua", "command.vim"]) {
      const { Normal: _, ...groups } = imported(dir, nvim, file).groups;
      expect(groups, file).toEqual({ WildMenu: { link: "PmenuSel" } });
    }
  });

  it("a colour name that Vim reads otherwise is named, and a file that only Vim can load is read there", () => {
    const dir = folder({ "a.vim": "hi Normal guifg=Green", "b.vim": "set ttytype=xterm\nhi Normal guifg=Green" });
    const [inNeovim, inVim] = [imported(dir, nvim, "a.vim"), imported(dir, nvim, "b.vim")];
    expect([inNeovim.groups.Normal.fg, inVim.groups.Normal.fg]).toEqual(["#008000", "#00ff00"]);
    expect(inNeovim.notes).toContain("with --format vim they get Vim's: green.");
  });

  it("its default colourscheme gives the colours that it shows", () => {
    const { stdout } = themewright(folder(), ["convert", "nvim:default", "--to", "kitty"], pathWith(nvim));
    expect(stdout).toMatch(/^foreground +#e0e2ea\nbackground +#14161b$/m);
  });

  it("a colourscheme for both editors keeps the groups that it sets in Vim alone, and its looks there", () => {
    const both = `hi Normal guifg=#dddddd guibg=#101828
      if has('nvim')
        hi SpecialKey guifg=#ff0001
      else
        hi Normal guifg=#eeeeee
        hi SpecialKey guifg=#00ff01
        hi Terminal guibg=#000001
      endif`;
    const theme = imported(folder({ "both.vim": both }), nvim, "both.vim");
    expect(theme.groups).toMatchObject({
      SpecialKey: { fg: "#ff0001", linkInVim: "SpecialKeyInVim" },
      SpecialKeyInVim: { fg: "#00ff01" },
      Terminal: { bg: "#000001" },
    });
    expect(theme.notes).toContain("so they have a linkInVim: SpecialKey.");
    expect(theme.notes).toContain("get Neovim's looks in both: Normal.");
    const plugin = folder({ "colors/both.vim": both, "colors/plain.vim": "hi Normal guifg=#dddddd guibg=#101828" });
    const notesOf = (name: string) => imported(plugin, nvim, `nvim:${name}`, "--rtp", ".").notes;
    expect(notesOf("both")).toContain("both may look different in Vim. To keep that too, import colors/both.vim in");
    expect(notesOf("plain")).not.toContain("Vim");
  });

  it("its lualine theme is the status line, with lualine's fallbacks, and its lightline theme adds the rest", () => {
    const dir = folder({
      "colors/tide.vim": TIDE,
      "autoload/lightline/colorscheme/tide.vim": LIGHTLINE,
      "lua/lualine/themes/tide.lua": `return {
        normal = { a = { fg = "#000011", bg = "#000012" }, b = "Normal", c = { fg = 231, bg = "#000013" } },
        insert = { a = { fg = "#000011", bg = "#000014", gui = "bold" }, y = { fg = "#000015" } },
      }`,
    });
    const { statusline, notes } = imported(dir, nvim, "colors/tide.vim");
    const [a, b] = [
      { fg: "#000011", bg: "#000012", bold: false },
      { fg: "#d8dee9", bg: "#101828" },
    ];
    expect(statusline).toMatchObject({
      normal: { a, b, c: { fg: "#ffffff", bg: "#000013" } },
      visual: { a, b },
      error: { fg: "#000005", bg: "#000006" },
    });
    expect(statusline.insert.a).toEqual({ fg: "#000011", bg: "#000014" });
    expect(notes).toMatch(/lualine's y was left out[\s\S]*where the two differ: normal\.a/);
  });

  it("a status line theme that fails costs only the status line", () => {
    const dir = folder({ "colors/tide.vim": TIDE, "lua/lualine/themes/tide.lua": 'return require("lualine.gone")' });
    const theme = imported(dir, nvim, "colors/tide.vim");
    expect([theme.groups.Normal.bg, theme.statusline]).toEqual(["#101828", {}]);
    expect(theme.notes).toContain("Its lualine theme fails");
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
