import { type Color, type DerivationContext, lchOf, terminalGreys } from "themewright/kit";
import { ACCENTS, type Accent, accentLike, apartFrom } from "./derive/accents.ts";
import { lenient, required } from "./derive/given.ts";
import {
  between,
  cursorLineOf,
  floatOf,
  legible,
  MUTED,
  marked,
  type Page,
  pageOf,
  plain,
  STEPS,
  stepped,
  surface,
  TEXT,
} from "./derive/page.ts";

/** The palette of `standard`. Give `bg`, `fg` and any others; the rest are derived to suit them. */
export interface StandardPalette {
  /** The editor's background. */
  readonly bg: Color;
  /** Ordinary text. */
  readonly fg: Color;
  /** Sidebars, the tab line and inactive bars. */
  readonly bgSunken: Color;
  /** Floating windows and menus. */
  readonly bgFloat: Color;
  /** The cursor line, the colour column and folds. */
  readonly bgCursorLine: Color;
  /** The status line, buttons and references. */
  readonly bgRaised: Color;
  /** Selected text and the selected item of a menu. */
  readonly bgSelection: Color;
  /** Secondary text, operators and punctuation. */
  readonly fgSubtle: Color;
  /** Comments and other secondary text. */
  readonly fgMuted: Color;
  /** Indent guides, whitespace and borders. */
  readonly fgFaint: Color;
  /** Errors and deletions. */
  readonly red: Color;
  /** Numbers and constants. */
  readonly orange: Color;
  /** Types, warnings and search. */
  readonly yellow: Color;
  /** Strings and additions. */
  readonly green: Color;
  /** Built-ins and hints. */
  readonly cyan: Color;
  /** Functions, changes and information. */
  readonly blue: Color;
  /** Keywords. */
  readonly magenta: Color;
  /** Macros and escapes. */
  readonly pink: Color;
  /** Titles, matches and the selection's tint. `blue` unless given. */
  readonly accent: Color;
  /** The terminal's black. */
  readonly black: Color;
  /** The terminal's white. */
  readonly white: Color;
}

type Entry = (palette: StandardPalette, page: Page, context: DerivationContext) => Color;

/** Of the backgrounds that text stands on, the one that leaves it least contrast. */
export function hardestSurface(palette: StandardPalette, page: Page): Color {
  const { bgSunken, bgFloat, bgCursorLine, bgRaised } = palette;
  let hardest = page.bg;
  let least = hardest.contrast(page.ink);
  for (const given of [bgSunken, bgFloat, bgCursorLine, bgRaised, page.raised]) {
    const surface = given.over(page.bg);
    const contrast = surface.contrast(page.ink);
    // A given surface on which none of this theme's text could be read is left to its author.
    if (contrast < TEXT || contrast >= least) continue;
    hardest = surface;
    least = contrast;
  }
  return hardest;
}

/** Changes a colour no more than it takes to reach a contrast on every surface of a palette. */
export function legibleIn(palette: StandardPalette, page: Page, ratio = TEXT): (text: Color) => Color {
  const hardest = hardestSurface(palette, page);
  return (text) => legible(text, hardest, page.ink, ratio);
}

/** The accents that carry meaning by colour alone, in diffs, diagnostics and a terminal. */
const SIGNALS: readonly Accent[] = ACCENTS.filter((name) => name !== "orange" && name !== "pink");

const accent =
  (name: Accent): Entry =>
  (colors, page, { isOverridden }) => {
    const given = ACCENTS.filter((other) => other !== name && isOverridden(other));
    const wanted = accentLike(
      name,
      new Map(given.map((other) => [other, colors[other].over(page.bg)])),
      page.bg.isDark,
    );
    // Of two derived accents, the later makes room.
    const place = SIGNALS.indexOf(name);
    const rivals = place < 0 ? [] : SIGNALS.filter((other, index) => index < place || given.includes(other));
    return apartFrom(
      rivals.map((other) => colors[other]),
      wanted,
      legibleIn(colors, page),
    );
  };

const DERIVED: Readonly<Record<Exclude<keyof StandardPalette, "bg" | "fg">, Entry>> = {
  bgSunken: (_, page) => {
    const hasRoomBelow = page.bg.isDark && lchOf(page.bg).l >= 0.17;
    return hasRoomBelow ? stepped(page.bg, -STEPS.sunken) : surface(page, STEPS.sunken);
  },
  bgFloat: (_, page) => floatOf(page),
  bgCursorLine: (_, page) => cursorLineOf(page),
  bgRaised: (_, page) => page.raised,
  bgSelection: (colors, page) => marked(page, colors.accent, 0.05),

  fgSubtle: (colors, page) => legibleIn(colors, page)(between(page, 0.76)),
  fgMuted: (colors, page) => legibleIn(colors, page, MUTED)(between(page, page.bg.isDark ? 0.52 : 0.6)),
  fgFaint: (_, page) => legible(between(page, 0.2), page.bg, page.ink, 1.5),

  red: accent("red"),
  orange: accent("orange"),
  yellow: accent("yellow"),
  green: accent("green"),
  cyan: accent("cyan"),
  blue: accent("blue"),
  magenta: accent("magenta"),
  pink: accent("pink"),
  accent: (colors) => colors.blue,

  black: (_, { bg, fg }) => plain(terminalGreys(bg, fg).black),
  white: (_, { bg, fg }) => plain(terminalGreys(bg, fg).white),
};

function entryOf(derive: Entry): (palette: StandardPalette, context: DerivationContext) => Color {
  return (given, context) => {
    const colors = lenient(given);
    return derive(colors, pageOf(colors), context);
  };
}

/** How each entry is derived when no later layer gives it. */
export const palette = {
  bg: required("bg"),
  fg: required("fg"),
  ...Object.fromEntries(Object.entries(DERIVED).map(([name, derive]) => [name, entryOf(derive)])),
};
