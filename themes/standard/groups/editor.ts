import { type Color, ctermTint, type GroupAttributes, textOn } from "themewright/kit";
import type { StandardGroups } from "../contract.ts";
import { badge } from "../modules/fills.ts";

const tinted = (bg: Color): GroupAttributes => ({ bg, ctermbg: ctermTint(bg) });

/** The buffer, its margins, and what is highlighted in it. */
export const editor: StandardGroups = ({ roles: { ui, diag, diagBg, diff, git, hue } }) => ({
  Normal: { fg: ui.fg, bg: ui.bg },
  NormalNC: {},
  Terminal: { link: "Normal" },
  Conceal: { fg: ui.muted },
  NonText: { fg: ui.faint },
  EndOfBuffer: { link: "NonText" },
  Whitespace: { link: "NonText" },
  SpecialKey: { fg: ui.muted },
  Directory: { fg: ui.directory },
  Title: { fg: ui.title, bold: true },

  Cursor: badge(ui.fg, ui),
  lCursor: badge(ui.accent, ui),
  CursorIM: { link: "lCursor" },
  TermCursor: { link: "Cursor" },
  CursorLine: { bg: ui.cursorLine },
  CursorColumn: { link: "CursorLine" },
  ColorColumn: { bg: ui.cursorLine },
  QuickFixLine: { bg: ui.raised, bold: true },

  LineNr: { fg: ui.gutter },
  LineNrAbove: { link: "LineNr" },
  LineNrBelow: { link: "LineNr" },
  CursorLineNr: { fg: ui.accent, bold: true },
  SignColumn: { fg: ui.muted },
  CursorLineSign: { link: "SignColumn" },
  FoldColumn: { fg: ui.gutter },
  CursorLineFold: { link: "FoldColumn" },
  Folded: { fg: ui.subtle, bg: ui.cursorLine },

  Visual: { bg: ui.selection },
  VisualNOS: { link: "Visual" },
  VisualNC: { link: "Visual" },
  Search: { fg: textOn(ui.search, [ui.fg, ui.bg]), bg: ui.search },
  CurSearch: badge(hue.orange, ui),
  IncSearch: { link: "CurSearch" },
  Substitute: badge(hue.red, ui),
  MatchParen: { fg: hue.orange, bg: ui.raised, bold: true },
  SnippetTabstop: { bg: ui.raised },
  SnippetTabstopActive: { link: "Visual" },

  DiffAdd: tinted(diff.add),
  DiffChange: { bg: diff.change },
  DiffDelete: { fg: git.delete, ...tinted(diff.delete) },
  DiffText: tinted(diff.text),
  DiffTextAdd: { link: "DiffText" },
  Added: { fg: git.add },
  Changed: { fg: git.change },
  Removed: { fg: git.delete },

  // Vim underlines in a terminal that has no curl, so the text keeps its colour.
  SpellBad: { sp: diag.error, undercurl: true },
  SpellCap: { sp: diag.warn, undercurl: true },
  SpellLocal: { sp: diag.info, undercurl: true },
  SpellRare: { sp: diag.hint, undercurl: true },

  debugPC: { bg: diagBg.warn },
  debugBreakpoint: { fg: diag.error, bg: diagBg.error },
  RedrawDebugNormal: { reverse: true },
  RedrawDebugClear: badge(hue.yellow, ui),
  RedrawDebugComposed: badge(hue.green, ui),
  RedrawDebugRecompose: badge(hue.red, ui),
});
