import { type Color, color } from "../../src/color/color.ts";
import { oklch } from "../../src/color/constructors.ts";
import type { DerivationContext } from "../../src/theme/definition.ts";
import { lchOf } from "../../src/theme/models/hues.ts";
import { ACCENTS, type Accent, accentLike } from "./derive/accents.ts";
import {
  groundOf,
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

/** The palette of `standard`. Give any of these; the rest are derived to suit them. */
export interface StandardPalette {
  /** The page. */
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
  /** Comments and line numbers. */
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

type Entry = (palette: StandardPalette, context: DerivationContext) => Color;

/** Of the backgrounds that text stands on, the one that leaves it least contrast. */
export function hardestSurface(palette: StandardPalette, page: Page): Color {
  const { bgSunken, bgFloat, bgCursorLine, bgRaised } = palette;
  const surfaces = [bgSunken, bgFloat, bgCursorLine, bgRaised].map((value) => value.over(page.bg));
  // A given surface on which no text of this page could be read is left to its author.
  return [...surfaces, surface(page, STEPS.raised)]
    .filter((value) => value.contrast(page.ink) >= TEXT)
    .reduce((hardest, value) => (value.contrast(page.ink) < hardest.contrast(page.ink) ? value : hardest), page.bg);
}

/** A colour, changed no more than it takes to reach a contrast on every surface of a palette. */
export function onSurfaces(palette: StandardPalette, text: (page: Page) => Color, ratio = TEXT): Color {
  const page = pageOf(palette);
  return legible(text(page), hardestSurface(palette, page), page.ink, ratio);
}

/** A colour with the cast of another, as text or as a page. */
function withCastOf(other: Color, lightness: number, chroma: number): Color {
  const { c, h } = lchOf(other);
  return plain(oklch(lightness, Math.min(c, chroma), h));
}

const accent =
  (name: Accent): Entry =>
  (palette, { isOverridden }) => {
    const given = ACCENTS.filter((other) => other !== name && isOverridden(other));
    const models = new Map(given.map((other) => [other, palette[other]]));
    return onSurfaces(palette, ({ bg }) => accentLike(name, models, bg.isDark));
  };

const between = ({ bg, fg }: Page, share: number): Color => plain(bg.blend(fg, share));

/** How each entry is derived when no later layer gives it. */
export const palette: Readonly<Record<keyof StandardPalette, Entry>> = {
  bg: (colors, { isOverridden }) => {
    if (isOverridden("bg") || !isOverridden("fg")) return color("#1b1f27");
    return colors.fg.isDark ? withCastOf(colors.fg, 0.98, 0.006) : withCastOf(colors.fg, 0.23, 0.016);
  },
  fg: (colors, { isOverridden }) => {
    const bg = isOverridden("fg") && !isOverridden("bg") ? color("#1b1f27") : groundOf(colors.bg);
    return legible(withCastOf(bg, bg.isDark ? 0.88 : 0.32, 0.025), bg, bg.readable(), 9);
  },

  bgSunken: (colors) => {
    const page = pageOf(colors);
    const hasRoomBelow = page.bg.isDark && lchOf(page.bg).l >= 0.17;
    return hasRoomBelow ? stepped(page.bg, -STEPS.sunken) : surface(page, STEPS.sunken);
  },
  bgFloat: (colors) => surface(pageOf(colors), STEPS.float),
  bgCursorLine: (colors) => surface(pageOf(colors), STEPS.cursorLine),
  bgRaised: (colors) => surface(pageOf(colors), STEPS.raised),
  bgSelection: (colors) => marked(pageOf(colors), colors.accent, 0.05),

  fgSubtle: (colors) => onSurfaces(colors, (page) => between(page, 0.76)),
  fgMuted: (colors) => onSurfaces(colors, (page) => between(page, page.bg.isDark ? 0.52 : 0.6), MUTED),
  fgFaint: (colors) => {
    const page = pageOf(colors);
    return legible(between(page, 0.24), page.bg, page.ink, 1.6);
  },

  red: accent("red"),
  orange: accent("orange"),
  yellow: accent("yellow"),
  green: accent("green"),
  cyan: accent("cyan"),
  blue: accent("blue"),
  magenta: accent("magenta"),
  pink: accent("pink"),
  accent: (colors) => colors.blue,

  // Programs take black to be dark and white to be light, on any background.
  black: (colors) => between(pageOf(colors), colors.bg.isDark ? 0.15 : 1),
  white: (colors) => between(pageOf(colors), colors.bg.isDark ? 0.85 : 0.35),
};
