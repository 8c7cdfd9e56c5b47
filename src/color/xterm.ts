import { convertRgbToOklab } from "culori/fn";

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

function oklabOf(rgb: number): { l: number; a: number; b: number } {
  return convertRgbToOklab({ r: (rgb >> 16) / 255, g: ((rgb >> 8) & 255) / 255, b: (rgb & 255) / 255 });
}

let table: { l: number; a: number; b: number }[] | undefined;

/** The index from 16 to 255 that looks most like a colour (least distance in Oklab), other than those in `taken`. */
export function nearestXterm(hex: string, taken: readonly (number | undefined)[] = []): number {
  table ??= Array.from({ length: 240 }, (_, offset) => oklabOf(xtermRgb(offset + 16)));
  const { l, a, b } = oklabOf(Number.parseInt(hex.slice(1, 7), 16));
  let best = 16;
  let least = Number.POSITIVE_INFINITY;
  let index = 16;
  for (const other of table) {
    const dl = l - other.l;
    const da = a - other.a;
    const db = b - other.b;
    const distance = dl * dl + da * da + db * db;
    if (distance < least && !taken.includes(index)) {
      best = index;
      least = distance;
    }
    index++;
  }
  return best;
}
