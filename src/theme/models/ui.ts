import { Color } from "../../color/color.ts";
import { ANSI_NAMES } from "../definition.ts";
import { shownGroup } from "../lookup.ts";
import type { Chosen } from "../parser/port-colors.ts";
import type { ColorTree, Groups, UiColors } from "../resolved.ts";
import { deriveHues, lchOf } from "./hues.ts";

interface Sources {
  readonly groups: Groups;
  readonly palette: ColorTree;
  readonly roles: ColorTree;
  /** The terminal colours that the author chose. */
  readonly terminal: Chosen;
  readonly ground: Color;
}

/** A value if it is a colour. */
export const asColor = (value: unknown): Color | undefined => (Color.is(value) ? value : undefined);

/** The first colour that reads on a background, or else the best of them, changed until it does. */
export function textOn(background: Color, choices: readonly (Color | undefined)[], ratio = 4.5): Color {
  const colors = choices.filter((choice) => choice !== undefined);
  const passing = colors.find((choice) => choice.contrast(background) >= ratio);
  if (passing) return passing;
  const best = colors.sort((a, b) => b.contrast(background) - a.contrast(background))[0];
  return best?.in("okhsl").withContrast(background, ratio) ?? background.readable();
}

/** The colours of an app's chrome. Groups come first, since they are what the editor shows; then roles; then a blend. */
export function deriveUi({ groups, palette, roles, terminal, ground }: Sources): UiColors {
  const background = ground;
  const foreground =
    shownGroup(groups, "Normal")?.fg ??
    asColor(terminal.get("foreground")) ??
    asColor(palette.fg) ??
    ground.readable().blend(ground, 0.15);
  const hues = deriveHues(groups, ground, (hue) => {
    const index = (ANSI_NAMES as readonly string[]).indexOf(hue);
    return asColor(terminal.get(`ansi.${index}`)) ?? asColor(palette[hue]);
  });

  /** The two colours of a group as they appear, `reverse` applied. */
  const seen = (name: string): { fg?: Color | undefined; bg?: Color | undefined } => {
    const group = shownGroup(groups, name) ?? {};
    return group.reverse || group.standout ? { fg: group.bg ?? background, bg: group.fg ?? foreground } : group;
  };
  const role = (section: string, key: string): Color | undefined =>
    asColor((roles[section] as ColorTree | undefined)?.[key]);
  const tint = (color: Color, share: number): Color => background.blend(color, share);
  /** A colour for text on the background, from the first group that has one; a badge lends its own background. */
  const ink = (names: readonly string[], least = 2): Color | undefined =>
    names
      .flatMap((name) => [seen(name).fg, seen(name).bg])
      .find((color) => color && color.contrast(background) >= least);
  const vivid = (names: readonly string[]): Color | undefined =>
    names
      .flatMap((name) => [seen(name).fg, seen(name).bg])
      .find((color) => color && color.contrast(background) >= 2 && lchOf(color).c >= 0.04);
  /** A fill and the text on it. A fill that must stand out is not taken from a group that leaves it as the background. */
  const pair = (names: readonly string[], fallback: Color, standsOut = false): [Color, Color] => {
    const group = names.map(seen).find(({ bg }) => bg && !(standsOut && bg.hex === background.hex));
    const fill = group?.bg ?? fallback;
    return [fill, group?.fg && group.fg.contrast(fill) >= 2.5 ? group.fg : textOn(fill, [foreground, background])];
  };
  /** Some themes paint diffs solid and recolour the text; other apps keep the text, so they need a tint. */
  const wash = (name: string, color: Color, share: number): Color => {
    const { bg } = seen(name);
    return bg && bg.hex !== background.hex && foreground.contrast(bg) >= 3 ? bg : tint(color, share);
  };

  const accent =
    role("ui", "accent") ??
    [vivid(["Function"]), vivid(["Directory"]), vivid(["Title"])].find(
      (color) => color && color.contrast(background) >= 3,
    ) ??
    hues.blue;
  const muted = ink(["Comment"]) ?? tint(foreground, 0.6);
  const [surface, surfaceText] = pair(["NormalFloat", "Pmenu"], tint(foreground, 0.06));
  const [menu, menuText] = pair(["Pmenu"], surface);
  const [selection, selectionText] = pair(["Visual"], role("ui", "selection") ?? tint(accent, 0.28), true);
  const [menuSelection, menuSelectionText] = pair(["PmenuSel"], selection, true);
  const [bar, barText] = pair(["StatusLine"], tint(foreground, 0.1));
  const [inactiveBar, inactiveBarText] = pair(["StatusLineNC"], tint(foreground, 0.05));
  const [tab, tabText] = pair(["TabLine"], inactiveBar);
  const [activeTab, activeTabText] = pair(["TabLineSel"], tab.hex === background.hex ? selection : background);
  const [cursor, cursorText] = pair(["Cursor"], foreground, true);
  const [search, searchText] = pair(["Search"], hues.yellow, true);
  const [currentSearch, currentSearchText] = pair(["CurSearch", "IncSearch"], hues.orange, true);
  const added = vivid(["Added", "GitSignsAdd", "diffAdded"]) ?? role("git", "add") ?? hues.green;
  const changed = vivid(["Changed", "GitSignsChange", "diffChanged"]) ?? role("git", "change") ?? hues.blue;
  const removed = vivid(["Removed", "GitSignsDelete", "diffRemoved"]) ?? role("git", "delete") ?? hues.red;
  const line = (name: string): Color | undefined => {
    const { fg } = seen(name);
    return fg && fg.contrast(background) >= 1.15 ? fg : undefined;
  };

  return {
    ...{
      background,
      foreground,
      muted,
      accent,
      surface,
      surfaceText,
      menu,
      menuText,
      menuSelection,
      menuSelectionText,
    },
    ...{ bar, barText, inactiveBar, inactiveBarText, tab, tabText, activeTab, activeTabText, cursor, cursorText },
    ...{ selection, selectionText, search, searchText, currentSearch, currentSearchText, added, changed, removed },
    ...hues,
    faint: line("Whitespace") ?? line("NonText") ?? tint(foreground, 0.25),
    accentText: textOn(accent, [background, foreground]),
    border: line("WinSeparator") ?? line("VertSplit") ?? role("ui", "border") ?? tint(foreground, 0.25),
    title: ink(["Title"]) ?? accent,
    link: vivid(["@markup.link.url", "Underlined"]) ?? hues.blue,
    tabBar: seen("TabLineFill").bg ?? inactiveBar,
    cursorLine: pair(["CursorLine"], tint(foreground, 0.06), true)[0],
    lineNumber: line("LineNr") ?? tint(foreground, 0.45),
    currentLineNumber: ink(["CursorLineNr"]) ?? foreground,
    error: vivid(["DiagnosticError", "ErrorMsg", "Error"]) ?? role("diag", "error") ?? hues.red,
    warning: vivid(["DiagnosticWarn", "WarningMsg"]) ?? role("diag", "warn") ?? hues.yellow,
    info: ink(["DiagnosticInfo"]) ?? role("diag", "info") ?? hues.blue,
    hint: ink(["DiagnosticHint"]) ?? role("diag", "hint") ?? hues.cyan,
    ok: vivid(["DiagnosticOk"]) ?? role("diag", "ok") ?? hues.green,
    addedBackground: wash("DiffAdd", added, 0.18),
    changedBackground: wash("DiffChange", changed, 0.14),
    removedBackground: wash("DiffDelete", removed, 0.18),
    changedTextBackground: wash("DiffText", changed, 0.3),
  };
}
