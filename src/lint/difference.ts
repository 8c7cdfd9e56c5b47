import type { Color } from "../core/color/color.ts";

/** How different two colours look; about 0.02 is just noticeable. */
export function difference(one: Color, other: Color): number {
  // Oklab finds #000000 and #020202 far apart. On a screen, stray light lifts both.
  return one.shade(0.05).distance(other.shade(0.05));
}

/** The colour of the nearest lightness that passes a test. */
export function nearestPassing(color: Color, passes: (candidate: Color) => boolean): Color | undefined {
  const start = color.in("okhsl");
  for (let step = 1; step <= 100; step++) {
    const found = [start.absLighten(step), start.absDarken(step)].find(passes);
    if (found) return found;
  }
  return undefined;
}
