import { convertLrgbToOklab } from "culori/fn";
import { LINEAR } from "./spaces.ts";

const CUBE = [0, 95, 135, 175, 215, 255];
const BASIC = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

function xtermRgb(index: number): number {
  if (index < 16) return BASIC[index] ?? 0;
  if (index >= 232) return (8 + (index - 232) * 10) * 0x010101;
  const level = (place: number): number => CUBE[Math.floor((index - 16) / place) % 6] ?? 0;
  return (level(36) << 16) | (level(6) << 8) | level(1);
}

/** The colour that xterm shows for an index. Users redefine 0 to 15; these are xterm's defaults. */
export function xtermHex(index: number): string {
  return `#${xtermRgb(index).toString(16).padStart(6, "0")}`;
}

/** In whole numbers, which cost nothing to work with before the code is optimised. */
function oklabOf(rgb: number): { l: number; a: number; b: number } {
  const { l, a, b } = convertLrgbToOklab({
    r: LINEAR[rgb >> 16] as number,
    g: LINEAR[(rgb >> 8) & 255] as number,
    b: LINEAR[rgb & 255] as number,
  });
  return { l: (l * 30_000) | 0, a: (a * 30_000) | 0, b: (b * 30_000) | 0 };
}

/** The indexes from 16 up, darkest first. */
let table: { index: number; l: number; a: number; b: number }[] | undefined;

/** The index from 16 to 255 that looks most like a colour (least distance in Oklab), other than those in `taken`. */
export function nearestXterm(hex: string, taken: readonly (number | undefined)[] = []): number {
  table ??= Array.from({ length: 240 }, (_, at) => ({ index: at + 16, ...oklabOf(xtermRgb(at + 16)) })).sort(
    (x, y) => x.l - y.l,
  );
  const { l, a, b } = oklabOf(Number.parseInt(hex.slice(1, 7), 16));
  let start = 0;
  for (let stride = 128; stride > 0; stride >>= 1)
    if (start + stride < 240 && (table[start + stride]?.l as number) < l) start += stride;
  let best = 16;
  let least = 2 ** 31 - 1;
  // Outwards from the same lightness, until that alone is further than the best so far.
  for (let step = 1; step >= -1; step -= 2) {
    for (let at = step > 0 ? start + 1 : start; at >= 0 && at < 240; at += step) {
      const other = table[at] as (typeof table)[number];
      const apart = (l - other.l) * (l - other.l);
      if (apart >= least) break;
      const distance = apart + (a - other.a) * (a - other.a) + (b - other.b) * (b - other.b);
      if (distance < least && !taken.includes(other.index)) {
        best = other.index;
        least = distance;
      }
    }
  }
  return best;
}
