import { type Color, DEFICIENCIES, lchOf, oklch, simulateVision } from "themewright/kit";
import type { StandardRoles } from "../contract.ts";

/** The name of one of the eight accents. */
export type Accent = keyof StandardRoles["hue"];

type Manner = readonly [angle: number, lighter: number, stronger: number];

/** Each accent's OKLCH hue, and how it differs from the mean: yellow only looks yellow when it is light. */
// biome-ignore format: a table
const MANNERS: Readonly<Record<Accent, { readonly dark: Manner; readonly light: Manner }>> = {
  red:     { dark: [20, -0.05, 1.25], light: [24, 0, 1.3] },
  orange:  { dark: [55, 0.01, 1.05],  light: [48, 0.02, 1.1] },
  yellow:  { dark: [90, 0.07, 0.95],  light: [82, 0.02, 0.82] },
  green:   { dark: [140, 0.02, 1],    light: [143, 0, 0.95] },
  cyan:    { dark: [198, 0.02, 0.8],  light: [205, 0, 0.68] },
  blue:    { dark: [255, -0.03, 0.95], light: [258, -0.02, 1.1] },
  magenta: { dark: [308, -0.03, 1.05], light: [308, -0.02, 1.2] },
  pink:    { dark: [348, 0, 1],       light: [352, 0, 1.2] },
};

/** The accents, in order of hue. */
export const ACCENTS = Object.keys(MANNERS) as readonly Accent[];

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

const mean = (values: readonly number[], otherwise: number): number =>
  values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : otherwise;

/** The turn from one hue to another, from -180 to 180. */
const turn = (from: number, to: number): number => ((to - from + 540) % 360) - 180;

/** A missing accent, as light and as strong as the given ones. Its hue makes room for neighbours that lean its way. */
export function accentLike(name: Accent, given: ReadonlyMap<Accent, Color>, isDark: boolean): Color {
  const side = isDark ? "dark" : "light";
  const [angle, lighter, stronger] = MANNERS[name][side];
  const models = [...given].map(([other, value]) => {
    const { l, c, h } = lchOf(value);
    return { l, c, h, manner: MANNERS[other][side] };
  });
  const lightness = mean(
    models.map(({ l, manner }) => l - manner[1]),
    isDark ? 0.77 : 0.5,
  );
  const chroma = mean(
    models.map(({ c, manner }) => c / manner[2]),
    isDark ? 0.115 : 0.13,
  );
  const leanings = models
    .filter(
      ({ c, h, manner }) => c > 0.03 && Math.abs(turn(angle, manner[0])) <= 60 && Math.abs(turn(manner[0], h)) < 60,
    )
    .map(({ h, manner }) => turn(manner[0], h));
  const hue = angle + clamp(mean(leanings, 0) / 2, -15, 15);
  // Beyond these bounds, hues can no longer be told apart.
  return oklch(clamp(lightness + lighter, 0.35, 0.9), Math.max(chroma, 0.045) * stronger, hue);
}

/** The Oklab distance at which two colours of text are told apart. */
const APART = 0.03;
/** Points of lightness that an accent may move, the least first. */
const NUDGES = [0, 2, -2, 4, -4, 6, -6, 8, -8, 10, -10, 12, -12];

const WORST = DEFICIENCIES.map((kind) => ({ [kind]: 1 }));
const simulations = new WeakMap<Color, readonly Color[]>();

/** A colour as it looks with each colour vision deficiency. */
function appearances(value: Color): readonly Color[] {
  const all = simulations.get(value) ?? WORST.map((severities) => simulateVision(value, severities));
  simulations.set(value, all);
  return all;
}

/**
 * An accent, a little lighter or darker if that keeps it from merging with another for a colourblind reader.
 * `settle` makes a candidate legible.
 */
export function apartFrom(rivals: readonly Color[], start: Color, settle: (candidate: Color) => Color): Color {
  const first = settle(start);
  const others = rivals.map(appearances);
  for (const nudge of NUDGES) {
    const candidate = nudge === 0 ? first : settle(first.in("okhsl").absLighten(nudge));
    // Near white and black there is no hue left to tell.
    if (nudge !== 0 && lchOf(candidate).c < 0.6 * lchOf(first).c) continue;
    const merges = (seen: Color, kind: number): boolean =>
      others.some((other) => seen.distance(other[kind] as Color) < APART);
    if (others.length === 0 || !appearances(candidate).some(merges)) return candidate;
  }
  return first;
}
