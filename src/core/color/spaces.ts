import {
  convertHslToRgb,
  convertHsvToRgb,
  convertOkhslToOklab,
  convertOklabToLrgb,
  convertOklabToOkhsl,
  convertOklabToRgb,
  convertRgbToHsl,
  convertRgbToHsv,
  convertRgbToLrgb,
  convertRgbToOklab,
} from "culori/fn";
import { Hsluv } from "hsluv";

/** Three channels of a colour. */
export type Triple = readonly [number, number, number];

/** sRGB, each channel from 0 to 1. */
export interface Srgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

/** A space that a colour can be in. */
export type ColorSpace = "rgb" | "lrgb" | "hsl" | "hsv" | "hsluv" | "okhsl" | "oklab" | "oklch" | "xyz" | "lms";

/** A hue (0-360), saturation and lightness (0-100) model, in which operations are done. */
interface Cylinder {
  from(rgb: Srgb): Triple;
  to(h: number, s: number, l: number): Srgb;
}

const converter = new Hsluv();

const HSL: Cylinder = {
  from(rgb) {
    const { h = 0, s, l } = convertRgbToHsl(rgb);
    return [h, s * 100, l * 100];
  },
  to: (h, s, l) => convertHslToRgb({ h, s: s / 100, l: l / 100 }),
};

export const HSV: Cylinder = {
  from(rgb) {
    const { h = 0, s, v } = convertRgbToHsv(rgb);
    return [h, s * 100, v * 100];
  },
  to: (h, s, v) => convertHsvToRgb({ h, s: s / 100, v: v / 100 }),
};

const HSLUV: Cylinder = {
  from({ r, g, b }) {
    [converter.rgb_r, converter.rgb_g, converter.rgb_b] = [r, g, b];
    converter.rgbToHsluv();
    return [converter.hsluv_h, converter.hsluv_s, converter.hsluv_l];
  },
  to(h, s, l) {
    [converter.hsluv_h, converter.hsluv_s, converter.hsluv_l] = [h, s, l];
    converter.hsluvToRgb();
    return { r: converter.rgb_r, g: converter.rgb_g, b: converter.rgb_b };
  },
};

const OKHSL: Cylinder = {
  from(rgb) {
    const { h = 0, s, l } = convertOklabToOkhsl(convertRgbToOklab(rgb));
    return [h, (s || 0) * 100, l * 100];
  },
  to(h, s, l) {
    // The model divides by zero at its poles.
    if (l <= 0 || l >= 100 - 1e-9) return l <= 0 ? { r: 0, g: 0, b: 0 } : { r: 1, g: 1, b: 1 };
    return convertOklabToRgb(convertOkhslToOklab({ h, s: s / 100, l: l / 100 }));
  },
};

/** The model in which each space's operations are done. */
export const CYLINDERS: Readonly<Record<ColorSpace, Cylinder>> = {
  rgb: HSL,
  lrgb: HSL,
  xyz: HSL,
  lms: HSL,
  hsl: HSL,
  hsv: HSV,
  hsluv: HSLUV,
  okhsl: OKHSL,
  oklab: OKHSL,
  oklch: OKHSL,
};

/** Each byte of sRGB in linear light. */
export const LINEAR: readonly number[] = Array.from(
  { length: 256 },
  (_, level) => convertRgbToLrgb({ r: level / 255, g: 0, b: 0 }).r,
);

/** `value`, held between `low` and `high`. */
export function clamp(value: number, low = 0, high = 1): number {
  return Math.min(high, Math.max(low, value));
}

/** Whether sRGB can show a colour, give or take an error that 8 bits cannot hold. */
export function inGamut({ r, g, b }: Srgb, least = -0.5 / 255, most = 1 + 0.5 / 255): boolean {
  return Math.min(r, g, b) >= least && Math.max(r, g, b) <= most;
}

/** The ends of the gamut in linear light, with a little slack. A search there needs no powers. */
const { r: LEAST_LIGHT, g: MOST_LIGHT } = convertRgbToLrgb({ r: -1e-6, g: 1 + 1e-6, b: 0 });

/** The colour with the same OKLCH hue and lightness, and as much of the chroma as sRGB can show. */
export function intoGamut(rgb: Srgb): Srgb {
  const { l, a, b } = convertRgbToOklab(rgb);
  if (!(l > 0 && l < 1)) return l >= 1 ? { r: 1, g: 1, b: 1 } : { r: 0, g: 0, b: 0 };
  let low = 0;
  let high = 1;
  for (let step = 0; step < 18; step++) {
    const middle = (low + high) / 2;
    if (inGamut(convertOklabToLrgb({ l, a: a * middle, b: b * middle }), LEAST_LIGHT, MOST_LIGHT)) low = middle;
    else high = middle;
  }
  return convertOklabToRgb({ l, a: a * low, b: b * low });
}
