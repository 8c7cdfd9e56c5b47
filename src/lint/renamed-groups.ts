/** The captures that Neovim 0.10 renamed, without their `@`. */
// biome-ignore format: a table reads better packed
const CAPTURES: Readonly<Record<string, string>> = {
  conditional: "keyword.conditional", debug: "keyword.debug", define: "keyword.directive.define",
  exception: "keyword.exception", field: "variable.member", float: "number.float", include: "keyword.import",
  method: "function.method", "method.call": "function.method.call", namespace: "module",
  parameter: "variable.parameter", preproc: "keyword.directive", repeat: "keyword.repeat",
  storageclass: "keyword.modifier", "string.regex": "string.regexp", symbol: "string.special.symbol",
  "text.danger": "comment.error", "text.diff.add": "diff.plus", "text.diff.delete": "diff.minus",
  "text.emphasis": "markup.italic", "text.literal": "markup.raw", "text.math": "markup.math",
  "text.note": "comment.note", "text.quote": "markup.quote", "text.reference": "markup.link",
  "text.strike": "markup.strikethrough", "text.strong": "markup.strong", "text.title": "markup.heading",
  "text.todo": "comment.todo", "text.underline": "markup.underline", "text.uri": "markup.link.url",
  "text.warning": "comment.warning",
};

/** nvim-treesitter's groups, before Neovim 0.8, without their `TS`; in lower case, most are a capture's name. */
// biome-ignore format: a table reads better packed
const TREESITTER: Readonly<Record<string, string>> = {
  ConstBuiltin: "constant.builtin", ConstMacro: "constant.macro", FuncBuiltin: "function.builtin",
  FuncMacro: "function.macro", PunctBracket: "punctuation.bracket", PunctDelimiter: "punctuation.delimiter",
  PunctSpecial: "punctuation.special", StorageClass: "storageclass", PreProc: "preproc", TextReference: "text.reference",
  Strong: "text.strong", Emphasis: "text.emphasis", Underline: "text.underline", Strike: "text.strike",
  Title: "text.title", Literal: "text.literal", URI: "text.uri", Math: "text.math", Note: "text.note",
  Warning: "text.warning", Danger: "text.danger", Todo: "text.todo",
};

const LSP_DIAGNOSTICS = /^LspDiagnostics(?:Default|(Sign|Underline|Floating|VirtualText))?(Error|Warn|Info|Hint)/;

const lookUp = (table: Readonly<Record<string, string>>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** What Neovim now calls a group, if it has the form of an old name. */
export function currentName(name: string): string | undefined {
  const diagnostic = LSP_DIAGNOSTICS.exec(name);
  if (diagnostic) return `Diagnostic${diagnostic[1] ?? ""}${diagnostic[2]}`;
  if (/^TS[A-Z]/.test(name)) {
    const rest = name.slice(2);
    const capture = lookUp(TREESITTER, rest) ?? rest.replace(/\B[A-Z]/g, ".$&").toLowerCase();
    return `@${lookUp(CAPTURES, capture) ?? capture}`;
  }
  const capture = name.startsWith("@") ? lookUp(CAPTURES, name.slice(1).toLowerCase()) : undefined;
  return capture && `@${capture}`;
}
