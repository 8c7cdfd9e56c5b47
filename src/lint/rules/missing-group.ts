import type { BuiltinGroup } from "../../core/theme/builtin-groups.ts";
import { findGroup, shownGroup } from "../../core/theme/lookup.ts";
import { themePlace } from "../places.ts";
import type { Rule } from "../rule.ts";

/** The groups in daily sight that Neovim gives colours of its own. The others link to these, or only add a style. */
// biome-ignore format: a list of names reads better packed
const COLORED: readonly BuiltinGroup[] = [
  "Normal", "Comment", "Constant", "String", "Identifier", "Function", "Statement", "Operator", "PreProc", "Type",
  "Special", "Delimiter", "Todo", "Error", "Title", "Directory", "@variable",
  "Visual", "Search", "CurSearch", "MatchParen", "CursorLine", "CursorColumn", "ColorColumn", "LineNr", "CursorLineNr",
  "SignColumn", "Folded", "NonText", "Conceal", "QuickFixLine", "StatusLine", "StatusLineNC", "WinBar", "WinBarNC",
  "NormalFloat", "Pmenu", "PmenuSel", "PmenuThumb", "ErrorMsg", "WarningMsg", "ModeMsg", "MoreMsg", "Question",
  "DiffAdd", "DiffChange", "DiffDelete", "DiffText", "Added", "Changed", "Removed",
  "SpellBad", "SpellCap", "SpellLocal", "SpellRare",
  "DiagnosticError", "DiagnosticWarn", "DiagnosticInfo", "DiagnosticHint", "DiagnosticOk",
  "DiagnosticUnderlineError", "DiagnosticUnderlineWarn", "DiagnosticUnderlineInfo", "DiagnosticUnderlineHint",
];

/** Built-in groups that keep the editor's own colours. */
export const missingGroup: Rule = {
  severity: "warning",
  check: (theme) =>
    COLORED.filter((name) => !findGroup(theme.groups, name) && !shownGroup(theme.groups, name)).map((name) => ({
      name,
      cause: "missing",
      message: "not defined, so the editor's own colours show.",
      hint: "Define each, or extend `standard`, which has them all.",
      place: themePlace(theme, "groups"),
    })),
};
