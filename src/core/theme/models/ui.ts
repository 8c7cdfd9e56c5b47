import { Color } from "../../color/color.ts";
import { recorded } from "../../color/slot.ts";
import { ANSI_NAMES } from "../definition.ts";
import type { GroupSource } from "../group-table.ts";
import { findGroup, linkChain, shownGroup } from "../lookup.ts";
import type { ColorTree, UiColors } from "../resolved.ts";
import type { Chosen } from "../resolver/port-colors.ts";
import { deriveHues, hueGap, lchOf, trueTo } from "./hues.ts";
import { type Paint, paintOf } from "./paint.ts";

interface Sources {
  readonly groups: GroupSource;
  readonly palette: ColorTree;
  readonly roles: ColorTree;
  /** The terminal colours that the author chose. */
  readonly terminal: Chosen;
  readonly ground: Color;
}

interface DerivedUi {
  readonly ui: UiColors;
  /** The groups that were looked up for it; undefined if all were searched. */
  readonly asked: readonly string[] | undefined;
}

/** A value if it is a colour. */
export const asColor = (value: unknown): Color | undefined => (Color.is(value) ? value : undefined);

/** By the text. Many roles have the same colour, so over a quarter of the searches for a contrast are repeats. */
const searches = new WeakMap<Color, { background: Color; ratio: number; found: Color }[]>();

function madeLegible(text: Color, background: Color, ratio: number): Color {
  const earlier = searches.get(text) ?? [];
  const known = earlier.find((search) => search.background === background && search.ratio === ratio);
  if (known) return known.found;
  const found = text.in("okhsl").withContrast(background, ratio);
  earlier.push({ background, ratio, found });
  searches.set(text, earlier);
  return found;
}

/** The first colour that reads on a background, or else the best of them, changed until it does. */
export const textOn = recorded(
  "textOn",
  (background: Color, choices: readonly (Color | undefined)[], ratio: number = 4.5): Color => {
    let best: Color | undefined;
    let most = 0;
    for (let at = 0; at < choices.length; at++) {
      const choice = choices[at];
      if (!choice) continue;
      const contrast = choice.contrast(background);
      if (contrast >= ratio) return choice;
      if (contrast <= most) continue;
      best = choice;
      most = contrast;
    }
    return best ? madeLegible(best, background, ratio) : background.readable();
  },
);

/** The ways to take a colour from a theme's groups. Each goes through its names in order. */
function groupReader(groups: GroupSource, background: Color, foreground: Color, asked: string[]) {
  /** The two colours of a group as they appear, `reverse` applied. */
  const seen = (name: string): Paint => {
    asked.push(name);
    const own = findGroup(groups, name);
    if (own && own.link === undefined) return paintOf(own, foreground, background);
    const chain = linkChain(groups, name);
    // Neovim's own link to Normal is no choice of the theme's.
    if (/^normal$/i.test(chain.at(-1) ?? "") && !findGroup(groups, chain.at(-2) ?? name)) return {};
    return paintOf(shownGroup(groups, name) ?? {}, foreground, background);
  };
  const first = (names: readonly string[], order: readonly ("fg" | "bg")[], fits: (color: Color) => boolean) => {
    for (const name of names) {
      const paint = seen(name);
      for (const channel of order) {
        const color = paint[channel];
        if (color && fits(color)) return color;
      }
    }
    return undefined;
  };
  const shows = (color: Color, least: number): boolean => color.contrast(background) >= least;
  return {
    seen,
    /** A colour for text on the background; a badge lends its own background. */
    ink: (names: readonly string[], least = 2) => first(names, ["fg", "bg"], (color) => shows(color, least)),
    /** The same, where grey will not do. */
    vivid: (names: readonly string[], least = 2) =>
      first(names, ["fg", "bg"], (color) => shows(color, least) && lchOf(color).c >= 0.04),
    /** Text that steps back. A red comment does not: in another app it would read as an error. */
    quiet: (names: readonly string[], least: number, most = foreground.contrast(background)) =>
      first(names, ["fg"], (color) => shows(color, least) && !shows(color, most) && lchOf(color).c < 0.1),
    /** The colour of a rule. Where the group fills its cell, the fill is what shows. */
    line: (names: readonly string[]) => first(names, ["bg", "fg"], (color) => shows(color, 1.15)),
    /** A fill and the text on it. One that must stand out is not taken from a group that leaves it as the background. */
    pair(names: readonly string[], fallback: Color, standsOut = false): [Color, Color] {
      const group = names.map(seen).find(({ bg }) => bg && !(standsOut && bg.hex === background.hex));
      const fill = group?.bg ?? fallback;
      return [fill, group?.fg && group.fg.contrast(fill) >= 2.5 ? group.fg : textOn(fill, [foreground, background])];
    },
    /** A background for text that keeps its own colours. Some themes paint solid and recolour the text instead. */
    wash: (name: string) =>
      first(
        [name],
        ["bg"],
        (fill) => fill.hex !== background.hex && !shows(fill, 2.5) && foreground.contrast(fill) >= 3,
      ),
  };
}

/** The colours of an app's chrome. Groups come first, since they are what the editor shows; then roles; then a blend. */
export function deriveUi({ groups, palette, roles, terminal, ground: background }: Sources): DerivedUi {
  const foreground =
    shownGroup(groups, "Normal")?.fg ??
    asColor(terminal.get("foreground")) ??
    asColor(palette.fg) ??
    background.readable().blend(background, 0.15);
  let namesAllHues = true;
  const hues = deriveHues(groups, background, (hue) => {
    const index = (ANSI_NAMES as readonly string[]).indexOf(hue);
    const named = asColor(terminal.get(`ansi.${index}`)) ?? asColor(palette[hue]);
    namesAllHues &&= named !== undefined;
    return named;
  });
  const asked = ["Normal"];
  const { seen, ink, vivid, line, quiet, pair, wash } = groupReader(groups, background, foreground, asked);
  const role = (section: string, key: string): Color | undefined =>
    asColor((roles[section] as ColorTree | undefined)?.[key]);
  const tint = (color: Color, share: number): Color => background.blend(color, share);

  const accent = role("ui", "accent") ?? vivid(["Function", "Directory", "Title"], 3) ?? hues.blue;
  const error =
    vivid(["DiagnosticError", "ErrorMsg", "Error"]) ?? role("diag", "error") ?? trueTo("red", hues, background);
  // Classic colourschemes often paint WarningMsg as red as an error.
  const message = vivid(["WarningMsg"]);
  const warning = vivid(["DiagnosticWarn"]) ?? (message && hueGap(message, lchOf(error).h) >= 20 ? message : undefined);
  const added = vivid(["Added", "GitSignsAdd", "diffAdded"]) ?? role("git", "add") ?? trueTo("green", hues, background);
  const changed = vivid(["Changed", "GitSignsChange", "diffChanged"]) ?? role("git", "change") ?? hues.blue;
  const removed =
    vivid(["Removed", "GitSignsDelete", "diffRemoved"]) ?? role("git", "delete") ?? trueTo("red", hues, background);

  // Apps put any text on a surface, so it has to be one that ordinary text suits.
  const floats = ["NormalFloat", "Pmenu"].filter((name) => wash(name) || seen(name).bg?.hex === background.hex);
  const [surface, surfaceText] = pair(floats, tint(foreground, 0.06));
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

  const ui = {
    ...{ background, foreground, accent, error, added, changed, removed, ...hues },
    ...{ surface, surfaceText, menu, menuText, menuSelection, menuSelectionText, cursor, cursorText },
    ...{ bar, barText, inactiveBar, inactiveBarText, tab, tabText, activeTab, activeTabText },
    ...{ selection, selectionText, search, searchText, currentSearch, currentSearchText },
    muted: quiet(["Comment"], 2) ?? role("ui", "muted") ?? textOn(background, [tint(foreground, 0.6)], 3),
    faint: quiet(["Whitespace", "NonText"], 1.15, 4.5) ?? role("ui", "faint") ?? tint(foreground, 0.25),
    accentText: textOn(accent, [background, foreground]),
    border: line(["WinSeparator", "VertSplit"]) ?? role("ui", "border") ?? tint(foreground, 0.25),
    title: ink(["Title"]) ?? accent,
    link: vivid(["@markup.link.url", "Underlined"]) ?? hues.blue,
    tabBar: seen("TabLineFill").bg ?? inactiveBar,
    cursorLine: wash("CursorLine") ?? tint(foreground, 0.06),
    lineNumber: ink(["LineNr"], 1.15) ?? tint(foreground, 0.45),
    currentLineNumber: ink(["CursorLineNr"]) ?? foreground,
    warning: warning ?? role("diag", "warn") ?? trueTo("yellow", hues, background),
    info: ink(["DiagnosticInfo"]) ?? role("diag", "info") ?? hues.blue,
    hint: ink(["DiagnosticHint"]) ?? role("diag", "hint") ?? hues.cyan,
    ok: vivid(["DiagnosticOk"]) ?? role("diag", "ok") ?? trueTo("green", hues, background),
    addedBackground: wash("DiffAdd") ?? tint(added, 0.18),
    changedBackground: wash("DiffChange") ?? tint(changed, 0.14),
    removedBackground: wash("DiffDelete") ?? tint(removed, 0.18),
    changedTextBackground: wash("DiffText") ?? tint(changed, 0.3),
  };
  return { ui, asked: namesAllHues ? asked : undefined };
}
