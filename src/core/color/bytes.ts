// A colour as it is written out, with a byte for each channel. There are so few levels that each is worked out once.
import { convertLrgbToOklab, convertRgbToLrgb, wcagLuminance } from "culori/fn";
import type { Srgb } from "./spaces.ts";

/** A colour in Oklab. */
export type Oklab = Readonly<Record<"l" | "a" | "b", number>>;

/** A channel from 0 to 255. The nudge keeps an exact half from rounding either way with the last bit of a float. */
export const byte = (channel: number): number => Math.round(channel * 255 + 1e-9);

const DIGITS: string[] = [];

/** The two hex digits of a channel. */
export function digitsOf(channel: number): string {
  const level = byte(channel) || 0;
  DIGITS[level] ??= level.toString(16).padStart(2, "0");
  return DIGITS[level];
}

const LINEAR = new Float64Array(256);

function linear(level: number): number {
  LINEAR[level] ||= convertRgbToLrgb({ r: level / 255, g: 0, b: 0 }).r;
  return LINEAR[level] as number;
}

const [RED, GREEN, BLUE] = [0, 1, 2].map((at) =>
  wcagLuminance({ mode: "lrgb", r: Number(at === 0), g: Number(at === 1), b: Number(at === 2) }),
) as [number, number, number];

/** WCAG's relative luminance. */
export function luminanceOf({ r, g, b }: Srgb): number {
  return RED * linear(byte(r)) + GREEN * linear(byte(g)) + BLUE * linear(byte(b));
}

/** A number such as `0xff8800` in Oklab. A grey has no hue at all. */
export function oklabOfBytes(rgb: number): Oklab {
  const lab = convertLrgbToOklab({ r: linear(rgb >> 16), g: linear((rgb >> 8) & 255), b: linear(rgb & 255) });
  if (rgb % 0x010101 === 0) lab.a = lab.b = 0;
  return lab;
}
