// What each scope is for: https://docs.helix-editor.com/themes.html

/** Helix's scope for the text that each capture, or syntax group, stands for. */
// biome-ignore format: one table
export const CODE = {
  "@attribute": "attribute", "@comment": "comment.line", "@comment.documentation": "comment.block.documentation",
  "@constant": "constant", "@constant.builtin": "constant.builtin", "@constant.macro": "function.special",
  "@boolean": "constant.builtin.boolean", "@character": "constant.character", "@number": "constant.numeric.integer",
  "@number.float": "constant.numeric.float", "@constructor": "constructor", "@function": "function",
  "@function.builtin": "function.builtin", "@function.macro": "function.macro", "@function.method": "function.method",
  "@keyword": "keyword", "@keyword.conditional": "keyword.control.conditional",
  "@keyword.exception": "keyword.control.exception", "@keyword.import": "keyword.control.import",
  "@keyword.repeat": "keyword.control.repeat", "@keyword.return": "keyword.control.return",
  "@keyword.directive": "keyword.directive", "@keyword.function": "keyword.function",
  "@keyword.operator": "keyword.operator", "@keyword.modifier": "keyword.storage.modifier",
  "@keyword.type": "keyword.storage.type", "@label": "label", "@module": "namespace", "@operator": "operator",
  "@punctuation": "punctuation", "@punctuation.bracket": "punctuation.bracket",
  "@punctuation.delimiter": "punctuation.delimiter", "@punctuation.special": "punctuation.special",
  "@string": "string", "@string.escape": "constant.character.escape", "@string.regexp": "string.regexp",
  "@string.special": "string.special", "@string.special.path": "string.special.path",
  "@string.special.symbol": "string.special.symbol", "@string.special.url": "string.special.url", "@tag": "tag",
  "@tag.builtin": "tag.builtin", "@tag.attribute": "attribute", "@tag.delimiter": "punctuation.bracket",
  "@type": "type", "@type.builtin": "type.builtin", "@type.definition": "type.parameter", "@variable": "variable",
  "@variable.builtin": "variable.builtin", "@variable.member": "variable.other.member",
  "@property": "variable.other.member", "@variable.parameter": "variable.parameter", Special: "special",
  "@markup.heading": "markup.heading",
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`@markup.heading.${level}`, `markup.heading.${level}`])),
  "@markup.strong": "markup.bold", "@markup.italic": "markup.italic", "@markup.strikethrough": "markup.strikethrough",
  "@markup.link": "markup.link", "@markup.link.label": "markup.link.text", "@markup.link.url": "markup.link.url",
  "@markup.list": "markup.list.unnumbered", "@markup.list.checked": "markup.list.checked",
  "@markup.list.unchecked": "markup.list.unchecked", "@markup.quote": "markup.quote", "@markup.raw": "markup.raw.inline",
  "@markup.raw.block": "markup.raw.block", "@diff.plus": "diff.plus", "@diff.minus": "diff.minus",
  "@diff.delta": "diff.delta",
};

/** Helix's scope for each group of the window. */
// biome-ignore format: one table
export const GROUPS = {
  Cursor: "ui.cursor.primary.normal", MatchParen: "ui.cursor.match", Visual: "ui.selection.primary",
  CursorLine: "ui.cursorline.primary", CursorColumn: "ui.cursorcolumn.primary", ColorColumn: "ui.virtual.ruler",
  LineNr: "ui.linenr", CursorLineNr: "ui.linenr.selected", StatusLine: "ui.statusline",
  StatusLineNC: "ui.statusline.inactive", TabLine: "ui.bufferline", TabLineSel: "ui.bufferline.active",
  TabLineFill: "ui.bufferline.background", NormalFloat: "ui.popup", Pmenu: "ui.menu", PmenuSel: "ui.menu.selected",
  WinSeparator: "ui.window", Whitespace: "ui.virtual.whitespace", LspInlayHint: "ui.virtual.inlay-hint",
  Directory: "ui.text.directory", DiagnosticUnderlineError: "diagnostic.error",
  DiagnosticUnderlineWarn: "diagnostic.warning", DiagnosticUnderlineInfo: "diagnostic.info",
  DiagnosticUnderlineHint: "diagnostic.hint",
};

/** The colours that `standard` derives more from, under VS Code's keys: a scope, and which of its colours. */
export const WINDOW: Readonly<Record<string, readonly [scope: string, part: "fg" | "bg"]>> = {
  "editorWidget.background": ["ui.popup", "bg"],
  "editor.lineHighlightBackground": ["ui.cursorline.primary", "bg"],
  "editor.selectionBackground": ["ui.selection.primary", "bg"],
  "editorWhitespace.foreground": ["ui.virtual.whitespace", "fg"],
  "editorGroup.border": ["ui.window", "fg"],
  "editorError.foreground": ["error", "fg"],
  "editorWarning.foreground": ["warning", "fg"],
  "editorInfo.foreground": ["info", "fg"],
  "editorHint.foreground": ["hint", "fg"],
  "editorGutter.addedBackground": ["diff.plus.gutter", "fg"],
  "editorGutter.modifiedBackground": ["diff.delta.gutter", "fg"],
  "editorGutter.deletedBackground": ["diff.minus.gutter", "fg"],
};

/** Helix's name for each mode of the status line. */
export const MODES = { normal: "normal", insert: "insert", visual: "select" };
