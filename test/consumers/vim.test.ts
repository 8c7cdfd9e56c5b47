import { defineTheme, family, luaColorscheme, toLua, toVimscript, vimColorscheme, vimCompatible } from "themewright";
import { beforeAll, expect, it } from "vitest";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { folder } from "../support/project.ts";
import { dawn, dusk } from "../support/themes.ts";

/** One group for each thing that some editor rejects or takes in its own way. */
const awkward = defineTheme({
  name: "awkward-one",
  groups: {
    Normal: { fg: "#d0d0d0", bg: "#1c1c1c" },
    "@keyword.return": { fg: "#ff8700", italic: true },
    "@keyword.exit": { link: "@keyword.return" },
    ToCapture: { link: "@keyword.exit" },
    "with-hyphen": { fg: "#5f87af" },
    ToHyphen: { link: "with-hyphen" },
    Blended: { bg: "#303030", blend: 30 },
    Double: { underdouble: true, sp: "#f00" },
    Dotted: { underdotted: true },
    Curly: { undercurl: true },
    OwnCurl: { undercurl: true, cterm: ["bold", "undercurl"] },
    Modern: { bold: true, altfont: true, dim: true, blink: true, conceal: true, overline: true },
    Spelt: { fg: "green", bg: "none", sp: "#ff000080" },
    Reversed: { ctermfg: "bg", ctermbg: "fg" },
    Search: { bg: "#5f5f00" },
    Number: {},
    PluginOwn: { fg: "#87af87" },
    PluginCleared: {},
    PluginLinked: { link: "PluginOwn" },
    Weak: { fg: "#af87af", default: true },
    link: { bold: true },
    end: { italic: true },
    [`L${"o".repeat(199)}`]: { bold: true },
    CursorLine: { bg: "#1e1e1e" },
    Visual: { bg: "#1f1d20" },
    Whitespace: { fg: "#202020" },
    Close: { fg: "#5f0000", bg: "#5c0202" },
  },
  terminal: { ansi: { red: "#aa1122", brightWhite: "#fefefe" } },
});

const EXPECTED = {
  Normal: { fg: "#d0d0d0", bg: "#1c1c1c", ctermfg: 252, ctermbg: 234 },
  ToCapture: { fg: "#ff8700", ctermfg: 208, italic: true },
  ToHyphen: { fg: "#5f87af", ctermfg: 67 },
  Blended: { bg: "#303030", ctermbg: 236 },
  Modern: { bold: true },
  Spelt: { fg: "#008000", sp: "#8e0e0e", ctermfg: 28 },
  Reversed: { ctermfg: 234, ctermbg: 252 },
  Search: { bg: "#5f5f00", ctermbg: 58 },
  Number: {},
  Weak: { fg: "#af87af", ctermfg: 139 },
  end: { italic: true },
};
const SHOW_EXPECTED = `let g:result = AllShown(${JSON.stringify(Object.keys(EXPECTED))})`;

const SHOW_CURLS = `let g:result = map([['Curly', 'gui'], ['Curly', 'cterm'], ['OwnCurl', 'cterm']], 'matchstr(execute("hi " . v:val[0]), v:val[1] . "=\\\\zs\\\\S*")')`;
const VIM_CURLS = ["undercurl", "underline", "bold,undercurl"];
const NEOVIM_CURLS = VIM_CURLS.with(1, "undercurl");

function colorschemeSuite(transform, ending) {
  return (editor) => {
    let runtime: string;
    const ask = (script) => inEditor(editor, script, runtime);
    const load = "colorscheme awkward-one\n";
    beforeAll(async () => {
      runtime = folder({
        [`colors/awkward-one.${ending}`]: await emit(awkward, transform()),
        [`colors/dawn-test.${ending}`]: await emit(dawn, transform()),
        [`colors/day.${ending}`]: await emit(family("day", [dawn, dusk]), transform()),
      });
    });

    it("loads in silence, and replaces what the editor had", () => {
      expect(ask(load + SHOW_EXPECTED)).toEqual({ messages: "", result: EXPECTED });
    });

    it("uses what this editor has of captures, hyphens, blend and the newer styles", () => {
      const { result } = ask(`${load}let g:result = execute('highlight')`);
      const lineOf = (name) => result.match(new RegExp(`^${name} +xxx .*(?:\\n +.*)*`, "m"))?.[0] ?? "";
      const since = (version) => editor.isNeovim && editor.version >= version;
      expect({
        capture: lineOf("@keyword.return").includes("#ff8700"),
        hyphen: lineOf("with-hyphen").includes("#5f87af"),
        blend: lineOf("Blended").includes("blend=30"),
        double: /underdouble|underlineline/.test(lineOf("Double")),
        altfont: lineOf("Modern").includes("altfont"),
        overline: lineOf("Modern").includes("overline"),
      }).toEqual({
        capture: since(8),
        hyphen: since(10) || editor.version >= 902,
        blend: editor.isNeovim,
        double: true,
        altfont: since(9),
        overline: since(12),
      });
    });

    it("gives Vim alone a plain underline for a shaped one, unless the author chose the cterm styles", () => {
      expect(ask(load + SHOW_CURLS).result).toEqual(editor.isNeovim ? NEOVIM_CURLS : VIM_CURLS);
    });

    it("sets the colours of the editor's own terminal", () => {
      const read = editor.isNeovim ? "map(range(16), 'g:terminal_color_{v:val}')" : "g:terminal_ansi_colors";
      const { result } = ask(`${load}let g:result = ${read}`);
      expect([result.length, result[1], result[15]]).toEqual([16, "#aa1122", "#fefefe"]);
    });

    it("keeps text, the cursor line and the selection apart in 256 colours", () => {
      const { result } = ask(
        `${load}let g:result = AllShown(['Normal', 'CursorLine', 'Visual', 'Whitespace', 'Close'])`,
      );
      const { Normal, CursorLine, Visual, Whitespace, Close } = result;
      expect(new Set([Normal.ctermbg, CursorLine.ctermbg, Visual.ctermbg, Whitespace.ctermfg]).size).toBe(4);
      expect(Close.ctermfg).not.toBe(Close.ctermbg);
    });

    it("wins over a plugin's default links, whichever loads first, and after a reload", () => {
      const names = ["PluginOwn", "PluginCleared", "PluginLinked"];
      const plugin = names.map((name) => `hi default link ${name} ErrorMsg\n`).join("");
      const own = { fg: "#87af87", ctermfg: 108 };
      for (const order of [plugin + load, load + plugin, load + plugin + load, plugin + load + plugin]) {
        const { result } = ask(`${order}let g:result = AllShown(${JSON.stringify(names)})`);
        expect(result).toEqual({ PluginOwn: own, PluginCleared: {}, PluginLinked: own });
      }
    });

    it("follows background from dark to light and back, given a family", () => {
      const step = (side) =>
        `set background=${side} | call add(g:result, [g:colors_name, &background, Shown('Normal').bg])`;
      const script = [
        "let g:result = []",
        "set background=dark",
        "colorscheme day",
        ...["dark", "light", "dark"].map(step),
      ];
      expect(ask(script.join("\n"))).toEqual({
        messages: "",
        result: [
          ["day", "dark", "#171b24"],
          ["day", "light", "#f8f5ee"],
          ["day", "dark", "#171b24"],
        ],
      });
    });

    it("sets background for a single theme, whose metadata stays a comment", () => {
      const state = "call add(g:result, [g:colors_name, &background, Shown('Normal').bg])\n";
      expect(ask(`let g:result = []\n${load}${state}colorscheme dawn-test\n${state}${load}${state}`)).toEqual({
        messages: "",
        result: [
          ["awkward-one", "dark", "#1c1c1c"],
          ["dawn-test", "light", "#f8f5ee"],
          ["awkward-one", "dark", "#1c1c1c"],
        ],
      });
    });
  };
}

describeEditors([...VIMS, ...NEOVIMS], "vimColorscheme()", colorschemeSuite(vimColorscheme, "vim"));
describeEditors(NEOVIMS, "luaColorscheme()", colorschemeSuite(luaColorscheme, "lua"));

describeEditors(VIMS, "toVimscript() with vimCompatible()", (editor) => {
  it("is silent and right where the lines for Neovim are rejected", async () => {
    const raw = await emit(awkward, toVimscript());
    expect(inEditor(editor, raw.join("\n")).messages).toMatch(/W18|E423/);
    const lines = await emit(awkward, toVimscript(), vimCompatible());
    expect(inEditor(editor, [...lines, SHOW_EXPECTED].join("\n"))).toEqual({ messages: "", result: EXPECTED });
  });

  it("gives Vim a plain underline for a shaped one, and no reverse video for italics", async () => {
    const lines = await emit(awkward, toVimscript(), vimCompatible());
    // Vim fills in t_ZH like this where the terminal has no italics.
    const script = ["set t_mr=reverse t_ZH=reverse", ...lines, SHOW_CURLS, "call add(g:result, &t_ZH)"];
    expect(inEditor(editor, script.join("\n")).result).toEqual([...VIM_CURLS, ""]);
  });

  it("mends lines that a person wrote for Neovim", async () => {
    const written = [
      "hi Mine guifg=#f00 guibg=none gui=bold,altfont blend=10",
      "hi @mine guifg=#00ff00",
      "hi link Other @mine",
    ];
    const lines = await emit(dusk, () => written, vimCompatible());
    expect(inEditor(editor, [...lines, "let g:result = AllShown(['Mine', 'Other'])"].join("\n"))).toEqual({
      messages: "",
      result: { Mine: { fg: "#ff0000", ctermfg: 196, bold: true }, Other: { fg: "#00ff00", ctermfg: 46 } },
    });
  });
});

describeEditors(["trixie/nvim", "current/nvim"], "the fragments", (editor) => {
  it("toVimscript() and toLua() end in the same state", async () => {
    const entries = await emit(awkward, toLua());
    const lua = [
      "lua << END",
      "for name, group in pairs({",
      ...entries,
      "}) do vim.api.nvim_set_hl(0, name, group) end",
      "END",
    ];
    for (const lines of [await emit(awkward, toVimscript()), lua]) {
      expect(inEditor(editor, [...lines, SHOW_EXPECTED].join("\n"))).toEqual({ messages: "", result: EXPECTED });
    }
  });
});

it("adds one line to a colourscheme for one more group, wherever it was defined", async () => {
  const lines = (groups) => emit(defineTheme({ name: "t", groups }), vimColorscheme());
  const groups = {
    Normal: { fg: "#eeeeee", bg: "#111111" },
    b: { bold: true },
    "@c": { italic: true },
    A: { link: "b" },
  };
  const before = await lines(groups);
  const after = await lines({ Added: { bold: true }, ...Object.fromEntries(Object.entries(groups).reverse()) });
  expect(after.filter((line) => !line.startsWith("hi Added "))).toEqual(before);
  expect(after).toHaveLength(before.length + 1);
});
