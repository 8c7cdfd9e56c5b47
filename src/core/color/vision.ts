import {
  convertLrgbToRgb,
  convertRgbToLrgb,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
} from "culori/fn";
import { Color } from "./color.ts";
import { clamp, type Srgb } from "./spaces.ts";

/** The kinds of colour vision deficiency. */
export const DEFICIENCIES = ["protan", "deutan", "tritan"] as const;

/** A kind of colour vision deficiency. */
export type Deficiency = (typeof DEFICIENCIES)[number];

/** How strong each deficiency is, from 0 (none) to 1 (the cone is missing). */
export type Severities = { readonly [Kind in Deficiency]?: number | undefined };

const FILTERS = { protan: filterDeficiencyProt, deutan: filterDeficiencyDeuter, tritan: filterDeficiencyTrit };

/**
 * The model of Machado, Oliveira and Fernandes (2009). culori has its matrices, but applies them to gamma-encoded
 * values and only at tenths of severity; so it is handed linear values, and the two nearest tenths are interpolated.
 */
function seenAs(linear: Srgb, kind: Deficiency, severity: number): Srgb {
  const { r, g, b } = linear;
  const at = (tenths: number): Srgb => FILTERS[kind](tenths / 10)({ mode: "rgb" as const, r, g, b });
  const tenths = clamp(severity) * 10;
  if (Number.isInteger(tenths)) return at(tenths);
  const [low, high, share] = [at(Math.floor(tenths)), at(Math.ceil(tenths)), tenths % 1];
  const between = (channel: keyof Srgb): number => low[channel] + (high[channel] - low[channel]) * share;
  return { r: between("r"), g: between("g"), b: between("b") };
}

/** Daltonisation: what the eye loses is moved into the channels that it still tells apart. */
function corrected(linear: Srgb, kind: Deficiency, severity: number): Srgb {
  const seen = seenAs(linear, kind, severity);
  const [r, g, b] = [linear.r - seen.r, linear.g - seen.g, linear.b - seen.b];
  return kind === "tritan"
    ? { r: linear.r + r + 0.7 * b, g: linear.g + g + 0.7 * b, b: linear.b }
    : { r: linear.r, g: linear.g + g + 0.7 * r, b: linear.b + b + 0.7 * r };
}

function inLinearRgb(original: Color, severities: Severities, change: typeof seenAs): Color {
  let linear: Srgb = convertRgbToLrgb(original.srgb);
  for (const kind of DEFICIENCIES) {
    const severity = severities[kind];
    if (!severity) continue;
    const { r, g, b } = change(linear, kind, severity);
    linear = { r: clamp(r), g: clamp(g), b: clamp(b) };
  }
  return new Color(original.space, convertLrgbToRgb(linear), { alpha: original.alpha });
}

/** A colour as someone with these deficiencies sees it. */
export function simulateVision(original: Color, severities: Severities): Color {
  return inLinearRgb(original, severities, seenAs);
}

/** A colour shifted so that someone with these deficiencies tells it from others more easily. */
export function correctVision(original: Color, severities: Severities): Color {
  return inLinearRgb(original, severities, corrected);
}
