/** The modules of version 0.1.0. This list never grows. */
// biome-ignore format: one list
const FIRST_MODULES = [
  "aerial", "ale", "barbar", "blink", "bqf", "bufferline", "cmp", "coc", "copilot", "dap_ui", "dashboard", "diffview",
  "easymotion", "flash", "fugitive", "fzf_lua", "gitgutter", "gitsigns", "grug_far", "hop", "illuminate",
  "indent_blankline", "lazy", "leap", "mason", "matchup", "mini", "navic", "neo_tree", "neogit", "neotest", "nerdtree",
  "noice", "notify", "nvim_tree", "oil", "rainbow_delimiters", "render_markdown", "signify", "snacks", "sneak",
  "startify", "surround", "telescope", "treesitter_context", "trouble", "ufo", "undotree", "which_key",
  "c", "css", "diff", "gitcommit", "go", "help", "html", "java", "javascript", "json", "lua", "make", "markdown",
  "python", "qf", "ruby", "rust", "sh", "tex", "toml", "typescript", "vim", "xml", "yaml",
];

/** The groups that joined those modules later. A group that is added to one of them has to be listed here. */
// biome-ignore format: one list
const LATER_GROUPS = [
  "MiniAnimateCursor", "MiniCmdlinePeekLineNr", "MiniCompletionInfoBorderOutdated", "MiniDepsTitleSame",
  "MiniDepsTitleUpdate", "MiniMapNormal", "MiniMapSymbolView", "MiniNotifyLspProgress",
  "htmlBold", "htmlItalic", "htmlUnderline", "htmlStrike", "htmlBoldItalic", "htmlBoldUnderline", "htmlUnderlineItalic",
  "htmlBoldUnderlineItalic", "texBoldStyle", "texItalStyle", "texBoldItalStyle", "texItalBoldStyle",
];

/**
 * Whether a theme's own definition of a group is switched off with the group's module. A theme may have had its group
 * before `standard` did, and must not lose it to a module that it has never switched on.
 */
export const keepsGroup = (module: string, group: string): boolean =>
  FIRST_MODULES.includes(module) && !LATER_GROUPS.includes(group);
