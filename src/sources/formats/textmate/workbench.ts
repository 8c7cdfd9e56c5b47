import type { Color } from "../../../core/color/color.ts";
import { ANSI_NAMES } from "../../../core/theme/definition.ts";
import type { Data } from "../../syntax.ts";
import { defined } from "../fields.ts";
import { noteDerived, noteDropped, type Reading } from "../format.ts";
import { schemeSections } from "../terminals/scheme.ts";

/** For each name, VS Code's keys for its colour, best first. */
type Keys = Readonly<Record<string, readonly string[]>>;

/** `standard` puts ordinary text on these. */
const SURFACES: Keys = {
  bgSunken: ["sideBar.background", "editorGroupHeader.tabsBackground"],
  bgFloat: ["editorHoverWidget.background", "editorWidget.background"],
  bgCursorLine: ["editor.lineHighlightBackground"],
  bgSelection: ["editor.selectionBackground"],
};

const ROLES: Readonly<Record<string, Keys>> = {
  diag: {
    error: ["editorError.foreground", "errorForeground"],
    warn: ["editorWarning.foreground"],
    info: ["editorInfo.foreground"],
    hint: ["editorHint.foreground"],
  },
  git: {
    add: ["gitDecoration.addedResourceForeground", "editorGutter.addedBackground"],
    change: ["gitDecoration.modifiedResourceForeground", "editorGutter.modifiedBackground"],
    delete: ["gitDecoration.deletedResourceForeground", "editorGutter.deletedBackground"],
  },
  diff: {
    add: ["diffEditor.insertedLineBackground", "diffEditor.insertedTextBackground"],
    delete: ["diffEditor.removedLineBackground", "diffEditor.removedTextBackground"],
  },
  ui: {
    faint: ["editorWhitespace.foreground", "editorIndentGuide.background1", "editorIndentGuide.background"],
    border: ["editorGroup.border", "panel.border"],
    link: ["textLink.foreground"],
  },
};

/** Groups of text on the editor's background. */
const TEXTS: Keys = {
  LineNr: ["editorLineNumber.foreground"],
  CursorLineNr: ["editorLineNumber.activeForeground"],
  LspCodeLens: ["editorCodeLens.foreground"],
  LspInlayHint: ["editorInlayHint.foreground"],
};

/** Groups with a fill: its key, and that of the text on it where the text does not keep its colour. */
const FILLS: Keys = {
  Cursor: ["editorCursor.foreground", "editorCursor.background"],
  Visual: ["editor.selectionBackground"],
  Search: ["editor.findMatchHighlightBackground"],
  CurSearch: ["editor.findMatchBackground"],
  MatchParen: ["editorBracketMatch.background"],
  LspReferenceText: ["editor.wordHighlightBackground"],
  StatusLine: ["statusBar.background", "statusBar.foreground"],
  TabLine: ["tab.inactiveBackground", "tab.inactiveForeground"],
  TabLineSel: ["tab.activeBackground", "tab.activeForeground"],
  TabLineFill: ["editorGroupHeader.tabsBackground"],
  Pmenu: ["editorSuggestWidget.background", "editorSuggestWidget.foreground"],
  PmenuSel: ["editorSuggestWidget.selectedBackground", "editorSuggestWidget.selectedForeground"],
};

/** VS Code's key for each of a terminal's colours. */
export const TERMINAL: Readonly<Record<string, string>> = {
  ...Object.fromEntries(ANSI_NAMES.map((name) => [name, `terminal.ansi${name[0]?.toUpperCase()}${name.slice(1)}`])),
  cursor: "terminalCursor.foreground",
  cursorText: "terminalCursor.background",
  selectionBackground: "terminal.selectionBackground",
  selectionForeground: "terminal.selectionForeground",
};
const PAGE = ["editor.background", "editor.foreground", "terminal.background", "terminal.foreground"];

function eachOf<Value, Result>(
  table: Readonly<Record<string, Value>>,
  read: (value: Value) => Result | undefined,
): Record<string, Result> {
  return defined(Object.fromEntries(Object.entries(table).map(([name, value]) => [name, read(value)])));
}

/** The sections of a theme that come from VS Code's `colors`. Translucent ones are laid over what is behind them. */
export function workbenchSections(
  colors: ReadonlyMap<string, Color>,
  { bg, fg }: { readonly bg: Color; readonly fg: Color },
  reading: Reading,
): Record<"palette" | "roles" | "terminal", Data> & { groups: Record<string, Data> } {
  const shown = (key = "", behind = bg): Color | undefined => colors.get(key)?.over(behind);
  // VS Code may draw a border where a theme makes the fill invisible; an editor in a terminal cannot.
  const visible = (keys: readonly string[]): Color | undefined =>
    keys.map((key) => shown(key)).find((value) => value && value.distance(bg) > 0.005);
  const surface = (keys: readonly string[]): string | undefined =>
    [visible(keys)].find((value) => value && value.contrast(fg) >= Math.min(3, bg.contrast(fg) / 2))?.hex;
  const fill = ([key = "", textKey]: readonly string[]): Data | undefined => {
    const back = key.startsWith("editor.") || key.endsWith("Match.background") ? visible([key]) : shown(key);
    if (!back) return undefined;
    if (!textKey && back.contrast(fg) >= 2) return { bg: back.hex };
    const text = [shown(textKey, back), fg, bg].find((value) => value && value.contrast(back) >= 2) ?? back.readable();
    return { fg: text.hex, bg: back.hex };
  };

  const keys = [SURFACES, TEXTS, FILLS, TERMINAL, ...Object.values(ROLES)].flatMap(Object.values).flat();
  const others = [...colors.keys()].filter((key) => !PAGE.includes(key) && !keys.includes(key));
  noteDropped(reading, others, "colours of the window");
  const missing = ANSI_NAMES.filter((name) => !colors.has(TERMINAL[name] as string));
  noteDerived(reading, missing.length === ANSI_NAMES.length ? ["the terminal's colours"] : missing);

  const ground = shown("terminal.background");
  const scheme = schemeSections({
    ...eachOf(TERMINAL, (key) => shown(key, ground)?.hex),
    background: bg.hex,
    foreground: fg.hex,
  });
  const unless = (usual: Color, own: Color | undefined): string | undefined =>
    own?.hex === usual.hex ? undefined : own?.hex;
  const ownPage = { background: unless(bg, ground), foreground: unless(fg, shown("terminal.foreground", ground)) };
  const roles = eachOf(ROLES, (table) => eachOf(table, (own) => visible(own)?.hex));
  const { bgSelection: selection, ...palette } = scheme.palette;
  const surfaces = eachOf(SURFACES, surface);
  return {
    palette: { bg: bg.hex, fg: fg.hex, ...surfaces, ...palette },
    roles: eachOf(roles, (own) => (Object.keys(own).length > 0 ? own : undefined)),
    groups: {
      ...eachOf(TEXTS, (own) => [visible(own)].map((value) => value && { fg: value.hex })[0]),
      ...eachOf(FILLS, fill),
    },
    terminal: {
      ...scheme.terminal,
      ...defined({ selectionBackground: selection, ...ownPage }),
    },
  };
}
