import type { Highlight } from "../vim/highlights.ts";
import { highlightCommands } from "../vim/vimscript.ts";

const oneOf = (...names: string[]): RegExp => new RegExp(`^(?:${names.join("|")})$`, "i");

// What some version of Vim or Neovim sets after `:highlight clear`. A test holds this against the editors.
// biome-ignore format: one table
const SET_BY_DEFAULT: readonly (readonly [groups: RegExp, keys: RegExp])[] = [
  [
    oneOf(
      "Normal(?:Float)?", "Error(?:Msg)?", "(?:Cur)?Search", "StatusLine.*", "Visual(?:NOS)?", "WildMenu", "Folded",
      "(?:Fold|Sign|Color|Cursor)Column", "Diff(?:Add|Change|Delete|Text)", "Conceal", "Spell.*", "Pmenu.*", "Popup.*",
      "Tab(?:Line|Panel).*", "CursorLine", "l?Cursor", "RedrawDebug.*", "FloatShadow.*", "Todo", "MatchParen",
      "NvimInternalError", "WinBar(?:NC)?", "T(?:ool|itle)bar.*", "Menu", "Scrollbar", "Tooltip", "IncSearch",
      "@markup.*vimdoc", "Diagnostic(?:Underline.*|Deprecated)", "Underlined",
    ),
    /./,
  ],
  [
    oneOf(
      "TermCursor", "NonText", "Mo[rd]eMsg", "CursorLineNr", "Question", "VertSplit", "Title", "Identifier", "Statement",
      "Type", "@markup.(?:strong|italic|strikethrough|underline)", "Bold", "(?:Bold)?Italic",
    ),
    /^(?:gui|cterm)(?:fg)?$/,
  ],
  [
    oneOf(
      "SpecialKey", "Directory", "LineNr", "(?:Warning|Ok)Msg", "Constant", "PreProc", "Special", "Comment", "Ignore",
      "Diagnostic(?:Error|Warn|Info|Hint|Ok)", "QuickFixLine", "@variable", "String", "Function", "Operator", "Delimiter",
      "Added", "Removed", "Changed",
    ),
    /fg$/,
  ],
];

/** A highlight's commands for just after `:highlight clear`. Each word costs time, so only what may be set is undone. */
export function commandsAfterClear(highlight: Highlight): string[] {
  const commands = highlightCommands(highlight, "hi");
  if (!highlight.looks || highlight.default) return commands;
  const keys = SET_BY_DEFAULT.find(([groups]) => groups.test(highlight.name))?.[1];
  return commands.map((command) => command.replace(/ (\w+)=NONE/g, (setting, key) => (keys?.test(key) ? setting : "")));
}
