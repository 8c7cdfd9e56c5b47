import { convertLrgbToRgb, convertOklabToRgb, convertXyz65ToRgb } from "culori/fn";
import { fail, show } from "../support/errors/error.ts";
import { Color, type ColorLike, color } from "./color.ts";
import type { ColorSpace, Srgb, Triple } from "./spaces.ts";

/** Makes a colour from three numbers, or moves an existing colour into this space. */
export interface ColorConstructor {
  (first: number, second: number, third: number, alpha?: number): Color;
  (color: ColorLike): Color;
}

/** Without `toSrgb`, the numbers are the space's own hue, saturation and lightness. */
function constructorOf(space: ColorSpace, toSrgb?: (...channels: Triple) => Srgb): ColorConstructor {
  return (...args: unknown[]): Color => {
    // `["#123456"].map(hsl)` passes an index and the list too.
    if (args.length === 1 || Array.isArray(args[2])) return color(args[0] as ColorLike).in(space);
    // By index, which unlike a list's pattern needs no iterator.
    const { 0: x, 1: y, 2: z, 3: alpha = 1 } = args as [...Triple, number?];
    if (![x, y, z, alpha].every(Number.isFinite)) {
      fail(`${space}() takes three numbers or one colour, not (${args.map(show).join(", ")}).`);
    }
    return toSrgb ? new Color(space, toSrgb(x, y, z), { alpha }) : Color.fromChannels(space, x, y, z, alpha);
  };
}

/** Red, green and blue, from 0 to 255. */
export const rgb: ColorConstructor = constructorOf("rgb", (r, g, b) => ({ r: r / 255, g: g / 255, b: b / 255 }));

/** Linear-light red, green and blue, from 0 to 1. */
export const lrgb: ColorConstructor = constructorOf("lrgb", (r, g, b) => convertLrgbToRgb({ r, g, b }));

/** Hue (0-360), saturation and lightness (0-100). */
export const hsl: ColorConstructor = constructorOf("hsl");

/** Hue (0-360), saturation and value (0-100). */
export const hsv: ColorConstructor = constructorOf("hsv");

/** HSLuv: hue (0-360), saturation and perceived lightness (0-100). */
export const hsluv: ColorConstructor = constructorOf("hsluv");

/** Okhsl: hue (0-360), saturation and perceived lightness (0-100). */
export const okhsl: ColorConstructor = constructorOf("okhsl");

/** Oklab: lightness (0-1), a and b (about -0.4 to 0.4). */
export const oklab: ColorConstructor = constructorOf("oklab", (l, a, b) => convertOklabToRgb({ l, a, b }));

/** OKLCH: lightness (0-1), chroma (0 to about 0.4) and hue (0-360). */
export const oklch: ColorConstructor = constructorOf("oklch", (l, c, h) =>
  convertOklabToRgb({ l, a: c * Math.cos((h * Math.PI) / 180), b: c * Math.sin((h * Math.PI) / 180) }),
);

/** CIE XYZ with a D65 white, Y from 0 to 1. */
export const xyz: ColorConstructor = constructorOf("xyz", (x, y, z) => convertXyz65ToRgb({ x, y, z }));

/** The cone responses that Oklab is built on, each from 0 to 1; white is (1, 1, 1). */
export const lms: ColorConstructor = constructorOf("lms", (l, m, s) =>
  convertLrgbToRgb({
    r: 4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    g: -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    b: -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  }),
);
