import { type Color, oklab } from "themewright/kit";
import { plain } from "./page.ts";

/** The Oklab distance at which one highlight is told from another that it lies on. */
export const APART = 0.04;
/** The distance at which two backgrounds side by side can just be told apart. */
export const NOTICEABLE = 0.02;
/** How far a highlight may move in Oklab, the least first. */
const REACHES = [0.015, 0.03, 0.045, 0.06, 0.08];
/** The ways in which it may move, as shares of lightness and of its tint. More of the tint is tried first. */
// biome-ignore format: a table
const WAYS = [[0, 1], [0.7, 0.7], [-0.7, 0.7], [1, 0], [-1, 0], [0, -1]] as const;

/** A colour, and the distance or the contrast that is enough from it. */
type Floor = readonly [other: Color, enough: number];

/** What a highlight has to keep while it makes room, as far as it had it. */
export interface Bounds {
  /** The colour whose hue it has. */
  readonly tint: Color;
  /** The backgrounds that it has to show on. */
  readonly grounds: readonly Floor[];
  /** The text that stands on it. */
  readonly texts: readonly Floor[];
}

/** A highlight, moved as little as it takes to be told from the selection; undefined if there is no room. */
export function apartFromSelection(
  start: Color,
  selection: Color,
  { tint, grounds, texts }: Bounds,
): Color | undefined {
  if (start.distance(selection) >= APART) return start;
  const suits = (candidate: Color): boolean =>
    candidate.distance(selection) >= APART &&
    grounds.every(([ground, gap]) => candidate.distance(ground) >= Math.min(gap, start.distance(ground))) &&
    texts.every(([text, ratio]) => candidate.contrast(text) >= Math.min(ratio, start.contrast(text)));
  const { l, a, b } = start.oklab;
  // A tint that is nearly grey adds little colour.
  const strength = Math.max(0.05, Math.hypot(tint.oklab.a, tint.oklab.b));
  for (const reach of REACHES) {
    for (const [lighter, stronger] of WAYS) {
      const share = (reach * stronger) / strength;
      const candidate = plain(oklab(l + reach * lighter, a + tint.oklab.a * share, b + tint.oklab.b * share));
      if (suits(candidate)) return candidate;
    }
  }
  return undefined;
}
