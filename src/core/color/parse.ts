import {
  converter,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as registerMode,
} from "culori/fn";
import type { ColorSpace, Srgb } from "./spaces.ts";
import { vimColor } from "./vim-names.ts";

interface Parsed {
  readonly space: ColorSpace;
  readonly srgb: Srgb;
  readonly alpha?: number | undefined;
}

// biome-ignore format: one list
const CSS_MODES = [
  modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3, modeA98, modeProphoto,
  modeRec2020, modeXyz50, modeXyz65,
];
let isRegistered = false;

const OWN_SPACES: Readonly<Record<string, ColorSpace>> = {
  hsl: "hsl",
  oklab: "oklab",
  oklch: "oklch",
  lrgb: "lrgb",
  xyz65: "xyz",
};
const toRgb = converter("rgb");

function fromNumber(value: number): Parsed | undefined {
  if (!Number.isInteger(value) || value < 0 || value > 0xffffff) return undefined;
  return { space: "rgb", srgb: { r: (value >> 16) / 255, g: ((value >> 8) & 255) / 255, b: (value & 255) / 255 } };
}

/** X11's `rgb:r/g/b`, with one to four hex digits a channel. */
function fromX11(text: string): Parsed | undefined {
  const digits = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/.exec(text)?.slice(1);
  if (!digits) return undefined;
  const [r = 0, g = 0, b = 0] = digits.map((part) => Number.parseInt(part, 16) / (16 ** part.length - 1));
  return { space: "rgb", srgb: { r, g, b } };
}

function fromCss(text: string): Parsed | undefined {
  // culori reads bare hex of any length, so that "bad" and "face" would be colours.
  if (/^[\da-f]+$/.test(text) || text in Object.prototype) return undefined;
  if (!isRegistered) for (const mode of CSS_MODES) registerMode(mode);
  isRegistered = true;
  let parsed: ReturnType<typeof parse>;
  try {
    parsed = parse(text);
  } catch {
    // culori's tokenizer throws on some malformed functions.
    return undefined;
  }
  if (!parsed) return undefined;
  const { r = 0, g = 0, b = 0 } = toRgb(parsed);
  if (!Number.isFinite(r + g + b)) return undefined;
  return { space: OWN_SPACES[parsed.mode] ?? "rgb", srgb: { r, g, b }, alpha: parsed.alpha };
}

/** Reads every way of writing a colour. CSS goes before Vim where both have a name. */
export function parseColor(value: string | number): Parsed | undefined {
  if (typeof value === "number") return fromNumber(value);
  const text = value.trim().toLowerCase();
  if (/^(?:#|0x)?[\da-f]{6}$/.test(text)) return fromNumber(Number.parseInt(text.slice(-6), 16));
  if (text.length > 200) return undefined;
  const name = text.replaceAll(" ", "");
  return fromCss(text) ?? fromX11(text) ?? (/^[a-z\d]+$/.test(name) ? fromCss(vimColor(name) ?? name) : undefined);
}
