import { join } from "node:path";
import { expect, it } from "vitest";
import { importTheme } from "../../src/index.ts";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { pluginOf, setupLine } from "../support/plugins.ts";
import { REPOSITORY, tree } from "../support/project.ts";

/** A theme, and the plugin that version 0.1.0 built from it. */
const RELEASED = join(REPOSITORY, "test/fixtures/plugin-0.1.0");

const SETUPS = [
  {},
  { transparent: true },
  { dim_inactive: true },
  { transparent: 1, dim_inactive: 1, terminal_colors: 0 },
  { inverse: { match_paren: true, visual: true, search: true } },
  {
    styles: { comments: "NONE", keywords: ["italic", "underline"], conditionals: { bold: true }, functions: "inverse" },
  },
  { modules: { tree: false } },
  { module_default: false, modules: { tree: { enable: true } }, transparent: true },
  { load_on_filetype: true },
  { transparent: true, overrides: { Normal: { bg: "#101010" }, Quote: { bold: true }, Function: {} } },
  {
    overrides: {
      comment: { fg: "syntax.keyword", italic: false },
      Mine: { fg: "bright.blue", bg: "ui.selection", sp: 255 },
    },
  },
  { overrides: { Title: { italic: true }, Todo: { link: "Statement", bg: "#f00" }, Visual: { link: "Search" } } },
  {
    overrides: { all: { TreeFile: { style: "bold" } }, tide: { Search: { fg: "palette.red", bg: "NONE" } } },
    modules: { python: false },
  },
  {
    overrides: {
      Function: { link: "NONE" },
      Quote: { link: "NONE" },
      Title: { link: "NONE" },
      Search: { link: "NONE", bold: true },
    },
  },
  { overrides: { Normal: { link: "Todo" } } },
  { overrides: { all: { Quote: { link: "Mine", fg: "blue" } }, tide: { quote: { italic: true } } } },
  { inverse: { visual: true }, overrides: { visualnos: {} } },
];

// biome-ignore format: one list
const GROUPS = [
  "Normal", "NormalNC", "Comment", "Statement", "Conditional", "Function", "Quote", "SignColumn", "WinBarNC", "MatchParen",
  "Visual", "VisualNOS", "Search", "NormalFloat", "NeoTreeNormal", "TreeFile", "pythonBuiltin", "Mine", "Title", "Todo",
];

describeEditors([...NEOVIMS, ...VIMS], "A setup() call that worked in 0.1.0", (editor) => {
  it("gives the same colours, styles, terminal colours and palette", async () => {
    const rounds = SETUPS.map(
      (options) => `${setupLine(editor, "tide", options)}
        colorscheme tide
        let s:shown = map(AllShown(${JSON.stringify(GROUPS)}), 'filter(v:val, "v:key !~# \\"^cterm\\"")')
        call add(g:result, [s:shown, get(g:, 'terminal_color_1', get(g:, 'terminal_ansi_colors', [0, 0])[1]), tide#palette()])
        colorscheme default`,
    );
    const script = `let g:result = []\n${rounds.join("\n")}`;
    const now = inEditor(editor, script, await pluginOf(importTheme(join(RELEASED, "tide.json"))));
    expect(now).toEqual(inEditor(editor, script, join(RELEASED, "plugin")));
    expect([now.messages, now.result.length]).toEqual(["", SETUPS.length]);
  });
});

it("every path of a 0.1.0 plugin that users name is still there", async () => {
  const named = Object.keys(tree(join(RELEASED, "plugin"))).filter((path) => !path.startsWith("autoload/tide/"));
  expect(Object.keys(tree(await pluginOf(importTheme(join(RELEASED, "tide.json")))))).toEqual(
    expect.arrayContaining(named),
  );
});
