import type { Color } from "../../core/color/color.ts";
import { DEFICIENCIES, type Deficiency, simulateVision } from "../../core/color/vision.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { difference, nearestPassing } from "../difference.ts";
import type { Fault, Rule } from "../rule.ts";
import { type SignalPair, signalPairs } from "../signals.ts";

/** The difference at which two colours merge. Thin letters need more than a filled line does. */
const LEAST = { fg: 0.025, bg: 0.012 };

/** Programs set red, green and yellow against each other. Their other colours only have to be different at all. */
const DECORATIVE = /^terminal\.(?:blue|magenta|cyan)$/;

function mergesFor(kind: Deficiency, least: number, one: Color, other: Color): boolean {
  const [first, second] = [one, other].map((color) => simulateVision(color, { [kind]: 1 })) as [Color, Color];
  return difference(first, second) < least;
}

function faultOf({ ui }: ResolvedTheme, { one, other, rest, channels }: SignalPair): Fault[] {
  const least = (key: "fg" | "bg"): number =>
    DECORATIVE.test(one.name) || DECORATIVE.test(other.name) ? LEAST[key] / 2 : LEAST[key];
  // Colours that are alike for everyone were not meant to be told apart.
  const telling = channels.find(([key, first, second]) => difference(first, second) >= 2 * LEAST[key]);
  const kinds = DEFICIENCIES.filter((kind) => channels.every(([key, ...both]) => mergesFor(kind, least(key), ...both)));
  if (!telling || kinds.length === 0) return [];
  const [key, color, rival] = telling;
  const partner = key === "fg" ? (one.bg ?? ui.background) : (one.fg ?? ui.foreground);
  const rivals = [other, ...rest].flatMap((signal) => signal[key] ?? []).filter(({ hex }) => hex !== color.hex);
  const better = nearestPassing(
    color,
    (candidate) =>
      candidate.contrast(partner) >= Math.min(4.5, color.contrast(partner)) &&
      !rivals.some((each) => DEFICIENCIES.some((kind) => mergesFor(kind, LEAST[key], candidate, each))),
  );
  const advice = better && {
    hint: `The nearest ${one.group ? key : "colour"} for ${one.name} that stays apart is ${better.hex}.`,
    fix: { name: one.name, key: one.group && key, value: better.hex },
  };
  const message = `${color.hex} and ${rival.hex} look the same with ${kinds.join(" or ")} colour vision.`;
  const cause = [color.hex, rival.hex].sort().join();
  return [{ name: one.name, other: other.name, cause, message, ...advice, place: one.place(color) }];
}

/** Diff, diagnostic or terminal colours that merge under a colour vision deficiency. */
export const colorVision: Rule = {
  severity: "warning",
  check: (theme) => signalPairs(theme).flatMap((pair) => faultOf(theme, pair)),
};
