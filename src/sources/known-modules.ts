import { modules as standardModules } from "../../themes/standard/modules/index.ts";
import { isBuiltinGroup } from "../core/theme/known-groups.ts";
import type { Data } from "./syntax.ts";

/** How the groups of each plugin in `standard` begin. */
// biome-ignore format: one table
const PLUGINS: Readonly<Record<string, string>> = {
  aerial: "Aerial", ale: "ALE", alpha: "Alpha", avante: "Avante",
  barbar: "Buffer(?:Current|Inactive|Visible|Alternate|Tabpages?|Offset)", beacon: "Beacon", blink: "BlinkCmp",
  blink_indent: "BlinkIndent", blink_pairs: "BlinkPairs", bqf: "Bqf", bufferline: "BufferLine", cmp: "Cmp", coc: "Coc",
  codeium: "Codeium", colorful_winsep: "ColorfulWin", copilot: "Copilot", coverage: "Coverage", dadbod_ui: "dbui",
  dap: "Dap", dap_ui: "DapUI", dap_view: "NvimDapView", dashboard: "Dashboard", diffview: "Diffview",
  dropbar: "DropBar", easymotion: "EasyMotion", fern: "Fern", flash: "Flash", fugitive: "fugitive", fzf_lua: "FzfLua",
  git_conflict: "GitConflict", git_messenger: "gitmessenger", gitgraph: "GitGraph", gitgutter: "GitGutter",
  gitsigns: "GitSigns", glyph_palette: "GlyphPalette", grug_far: "GrugFar", harpoon: "Harpoon", headlines: "Headline",
  hlslens: "HlSearch", hop: "Hop", illuminate: "[Ii]lluminated", indent_blankline: "Ibl|IndentBlankline",
  indentmini: "IndentLine", lazy: "Lazy(?!Git)", leap: "Leap", lightspeed: "Lightspeed", lir: "Lir",
  lspsaga: "Saga|LspSaga", markview: "Markview", mason: "Mason", matchup: "Match(?:Word|Background|ParenCur)",
  mini: "Mini", modes: "Modes", multicursor: "MultiCursor", navic: "Navic", neo_tree: "NeoTree", neogit: "Neogit",
  neotest: "Neotest", nerdtree: "NERDTree", noice: "Noice", notifier: "Notifier", notify: "Notify",
  nvim_tree: "NvimTree", octo: "Octo", oil: "Oil", outline: "Outline", overseer: "Overseer", pounce: "Pounce",
  quick_scope: "QuickScope", rainbow_delimiters: "RainbowDelimiter", render_markdown: "RenderMarkdown",
  sandwich: "OperatorSandwich", satellite: "Satellite", scrollbar: "Scrollbar", scrollview: "ScrollView",
  sidekick: "Sidekick", signify: "Signify", snacks: "Snacks", sneak: "Sneak", startify: "Startify",
  surround: "NvimSurround", tagbar: "Tagbar", telekasten: "tk", telescope: "Telescope",
  treesitter_context: "TreesitterContext", trouble: "Trouble", ufo: "Ufo", undotree: "Undotree", vimwiki: "Vimwiki",
  which_key: "WhichKey", window_picker: "WindowPicker", yanky: "Yanky",
};

/** How the groups of a language begin, where that is more than its name. */
const LANGUAGE_STARTS: Readonly<Record<string, string>> = {
  c: "c|cpp",
  javascript: "javaScript|javascript|js|jsx",
  markdown: "markdown|mkd",
  typescript: "typescript|tsx",
};

/** Languages that `standard` has no module for. The groups of each begin with its file type. */
// biome-ignore format: one list
const MORE_LANGUAGES = [
  "clojure", "cmake", "coffee", "cs", "dart", "dosini", "elixir", "erlang", "fish", "haskell", "kotlin", "less", "lisp",
  "matlab", "moon", "objc", "ocaml", "octave", "perl", "php", "ps1", "purescript", "rst", "scala", "scss", "sql", "swift",
  "zsh",
];

const factsOf = (module: object): Data =>
  Object.fromEntries(Object.entries(module).filter(([key]) => ["url", "plugins", "filetypes"].includes(key)));

/** The known modules, each with what tells a plugin when it is needed. */
export const MODULE_FACTS: Readonly<Record<string, Data>> = Object.fromEntries([
  ...Object.entries(standardModules).map(([name, module]) => [name, factsOf(module)]),
  ...MORE_LANGUAGES.map((name) => [name, { filetypes: [name] }]),
]);

/** Whether a known module is a language's. */
export const isLanguage = (module: string): boolean =>
  MODULE_FACTS[module]?.filetypes !== undefined && !Object.hasOwn(PLUGINS, module);

let patterns: (readonly [module: string, pattern: RegExp])[] | undefined;

/** The module of the plugin or the language that a group belongs to, if that is a known one. */
export function moduleOf(group: string): string | undefined {
  // The groups of dap_ui would pass for those of dap, so the longer name is tried first.
  patterns ??= Object.keys(MODULE_FACTS)
    .filter((name) => name in PLUGINS || isLanguage(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => [
      name,
      new RegExp(
        `^(?:${PLUGINS[name] ?? LANGUAGE_STARTS[name] ?? name})${isLanguage(name) ? "[A-Z]" : "(?![a-z])|^(?:$)"}`,
      ),
    ]);
  return isBuiltinGroup(group) ? undefined : patterns.find(([, pattern]) => pattern.test(group))?.[0];
}
