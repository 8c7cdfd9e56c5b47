import { convertRgbToOklab, lerp, wcagLuminance } from "culori/fn";
import { fail, show } from "../support/errors/error.ts";
import { parseColor } from "./parse.ts";
import { leastChange } from "./search.ts";
import {
  type ColorSpace,
  CYLINDERS,
  clamp,
  HSV,
  inGamut,
  intoGamut,
  LINEAR,
  type Srgb,
  type Triple,
} from "./spaces.ts";
import { nearestXterm } from "./xterm.ts";

/** A `Color`, a colour string (hex, CSS, or one of Vim's names), or a number such as `0xff8800`. */
export type ColorLike = Color | string | number;

type Shades = readonly [bright: Color | undefined, dim: Color | undefined];

interface Extras {
  readonly alpha?: number | undefined;
  readonly clipped?: boolean | undefined;
  /** The exact channels that the colour was made from: black and greys have no hue to read back. */
  readonly channels?: Triple | undefined;
  readonly shades?: Shades | undefined;
  /** A slot defines `hex`, `space` and `alpha` itself. */
  readonly isSlot?: boolean;
}

/** What follows the operations on a colour. */
export interface Recording {
  call(method: string, inputs: readonly unknown[]): Color;
}

type Oklab = Readonly<Record<"l" | "a" | "b", number>>;

const NO_SHADES: Shades = [undefined, undefined];
const BRAND = Symbol.for("themewright.color");
const BLACK: Srgb = { r: 0, g: 0, b: 0 };
const WHITE: Srgb = { r: 1, g: 1, b: 1 };

/** Keeps an exact half from rounding either way with the last bit of a float. */
const NUDGE = 1e-9;

/** A colour as it is written out: `0xRRGGBB`. */
const bytesOf = ({ r, g, b }: Srgb): number =>
  (Math.round(r * 255 + NUDGE) << 16) | (Math.round(g * 255 + NUDGE) << 8) | Math.round(b * 255 + NUDGE);

const DIGITS = Array.from({ length: 256 }, (_, level) => level.toString(16).padStart(2, "0"));

function amountOf(method: string, value: number): number {
  return Number.isFinite(value) ? value : fail(`${method}() takes a number, not ${show(value)}.`);
}

function towardsEnd(value: number, percent: number): number {
  return value + ((percent > 0 ? 100 - value : value) * percent) / 100;
}

/** The colour that sRGB shows for one that may lie outside it. */
function shown(srgb: Srgb): Srgb {
  const { r, g, b } = srgb;
  const isInside = r >= 0 && r <= 1 && g >= 0 && g <= 1 && b >= 0 && b <= 1;
  const fitted = isInside ? { r, g, b } : clipped(srgb);
  // A grey that has been through Oklab is off in its last bits, which would read as a hue.
  const isGrey = Math.abs(fitted.r - fitted.g) + Math.abs(fitted.b - fitted.g) < 1e-9;
  return isGrey ? { r: fitted.g, g: fitted.g, b: fitted.g } : fitted;
}

function clipped(srgb: Srgb): Srgb {
  const { r, g, b } = inGamut(srgb) ? srgb : intoGamut(srgb);
  return { r: clamp(r), g: clamp(g), b: clamp(b) };
}

/** What each channel adds to a luminance. */
const RED = wcagLuminance({ mode: "lrgb", r: 1, g: 0, b: 0 });
const GREEN = wcagLuminance({ mode: "lrgb", r: 0, g: 1, b: 0 });
const BLUE = wcagLuminance({ mode: "lrgb", r: 0, g: 0, b: 1 });

/** WCAG's relative luminance of `0xRRGGBB`. */
const luminanceOf = (bytes: number): number =>
  RED * (LINEAR[bytes >> 16] as number) +
  GREEN * (LINEAR[(bytes >> 8) & 255] as number) +
  BLUE * (LINEAR[bytes & 255] as number);

const ratioOf = (one: number, other: number): number => (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05);

/** An immutable colour at full precision. Operations work on the `h`, `s` and `l` of its own space. */
export class Color {
  /** `#rrggbb` in lower case; `#rrggbbaa` while the colour is translucent. */
  declare readonly hex: string;
  /** The space that the colour was made in. */
  declare readonly space: ColorSpace;
  /** Opacity, from 0 to 1. */
  declare readonly alpha: number;
  /** @internal Only a slot has one. */
  declare readonly recorder?: Recording;
  readonly #srgb: Srgb;
  readonly #bytes: number;
  readonly #luminance: number;
  readonly #clipped: boolean;
  readonly #shades: Shades;
  #channels: Triple | undefined;
  #bright: Color | undefined;
  #dim: Color | undefined;
  #cterm: number | undefined;
  #oklab: Oklab | undefined;
  #okhsl: Triple | undefined;

  /** @internal */
  constructor(space: ColorSpace, srgb: Srgb, extras: Extras = {}) {
    this.#srgb = shown(srgb);
    const bytes = bytesOf(this.#srgb);
    this.#bytes = bytes;
    this.#luminance = luminanceOf(bytes);
    // Channels of a cylinder are in gamut by design; what spills over there is the model's own error.
    this.#clipped = (!extras.channels && !inGamut(srgb)) || extras.clipped === true;
    this.#channels = extras.channels;
    this.#shades = extras.shades ?? NO_SHADES;
    if (extras.isSlot) return;
    const alpha = extras.alpha === undefined || extras.alpha === 1 ? 1 : clamp(extras.alpha);
    this.hex = `#${DIGITS[bytes >> 16]}${DIGITS[(bytes >> 8) & 255]}${DIGITS[bytes & 255]}${alpha < 1 ? DIGITS[Math.round(alpha * 255 + NUDGE)] : ""}`;
    this.space = space;
    this.alpha = alpha;
    if (new.target === Color) Object.freeze(this);
  }

  /** @internal Holds across two copies of this package. */
  static is(value: unknown): value is Color {
    return typeof value === "object" && value !== null && BRAND in value;
  }

  /** @internal */
  static fromChannels(space: ColorSpace, h: number, s: number, l: number, alpha: number): Color {
    const channels: Triple = [((h % 360) + 360) % 360, clamp(s, 0, 100), clamp(l, 0, 100)];
    return new Color(space, CYLINDERS[space].to(channels[0], channels[1], channels[2]), { channels, alpha });
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal The colour itself, or the one that a slot stands for. */
  get plain(): Color {
    return this;
  }

  /** @internal */
  get srgb(): Srgb {
    return this.#srgb;
  }

  /** @internal */
  get oklab(): Oklab {
    this.#oklab ??= convertRgbToOklab(this.#srgb);
    return this.#oklab;
  }

  /** @internal The `bright` and the `dim` that an author chose. */
  get chosenShades(): Shades {
    return this.#shades;
  }

  /** @internal Whether a chosen `bright` or `dim` differs from the one that would be derived. */
  get hasOwnShades(): boolean {
    if (!this.#shades.some(Boolean)) return false;
    const bare = this.withShades(undefined, undefined);
    return this.bright.hex !== bare.bright.hex || this.dim.hex !== bare.dim.hex;
  }

  /** @internal Whether the colour asked for lay outside sRGB. */
  get clipped(): boolean {
    return this.#clipped;
  }

  /** @internal */
  in(space: ColorSpace): Color {
    if (space === this.space) return this;
    // Shades and contrasts are all worked out in Okhsl, and finding a colour's channels there is slow.
    if (space === "okhsl") this.#okhsl ??= CYLINDERS.okhsl.from(this.#srgb);
    const channels = space === "okhsl" ? this.#okhsl : undefined;
    return new Color(space, this.#srgb, { alpha: this.alpha, clipped: this.#clipped, channels });
  }

  /** @internal The same colour, with the `.bright` and `.dim` that an author chose. */
  withShades(bright: Color | undefined, dim: Color | undefined): Color {
    const shades: Shades = [bright, dim];
    const extras = { alpha: this.alpha, clipped: this.#clipped, channels: this.#channels, shades };
    return new Color(this.space, this.#srgb, extras);
  }

  /** @internal What a translucent colour looks like on a background. */
  over(background: Color): Color {
    if (this.alpha === 1) return this;
    return new Color(this.space, background.plain.#towards(this.srgb, this.alpha), { clipped: this.clipped });
  }

  /** @internal Distance in Oklab: about 0.02 is just noticeable. */
  distance(other: Color): number {
    const one = this.oklab;
    const two = other.oklab;
    return Math.hypot(one.l - two.l, one.a - two.a, one.b - two.b);
  }

  /** Red, green and blue, as whole numbers from 0 to 255. */
  get rgb(): { r: number; g: number; b: number } {
    return { r: this.#bytes >> 16, g: (this.#bytes >> 8) & 255, b: this.#bytes & 255 };
  }

  /** Hue, from 0 to 360. */
  get h(): number {
    return this.#hsl[0];
  }

  /** Saturation, from 0 to 100. */
  get s(): number {
    return this.#hsl[1];
  }

  /** Lightness (in HSV, value), from 0 to 100. */
  get l(): number {
    return this.#hsl[2];
  }

  /** The xterm colour from 16 to 255 that looks nearest. */
  get cterm(): number {
    this.#cterm ??= nearestXterm(this.hex);
    return this.#cterm;
  }

  /** Whether white text reads better on this colour than black. */
  get isDark(): boolean {
    return (this.#luminance + 0.05) ** 2 < 1.05 * 0.05;
  }

  /** The colour itself: a shade stands for its base. */
  get base(): Color {
    return this;
  }

  /** The shade's bright colour, or one a little lighter. */
  get bright(): Color {
    this.#bright ??= this.#shades[0] ?? this.in("okhsl").lighten(20).in(this.space);
    return this.#bright;
  }

  /** The shade's dim colour, or one a little darker. */
  get dim(): Color {
    this.#dim ??= this.#shades[1] ?? this.in("okhsl").darken(15).in(this.space);
    return this.#dim;
  }

  /** Lighter, by a percentage of the way to white. */
  lighten(percent: number): Color {
    return this.lightness(towardsEnd(this.l, amountOf("lighten", percent)));
  }

  /** Darker, by a percentage of the way to black. */
  darken(percent: number): Color {
    return this.lighten(-amountOf("darken", percent));
  }

  /** More saturated, by a percentage of the way to full. */
  saturate(percent: number): Color {
    return this.saturation(towardsEnd(this.s, amountOf("saturate", percent)));
  }

  /** Less saturated, by a percentage of the way to grey. */
  desaturate(percent: number): Color {
    return this.saturate(-amountOf("desaturate", percent));
  }

  /** Short for `lighten`. */
  li(percent: number): Color {
    return this.lighten(percent);
  }

  /** Short for `darken`. */
  da(percent: number): Color {
    return this.darken(percent);
  }

  /** Short for `saturate`. */
  sa(percent: number): Color {
    return this.saturate(percent);
  }

  /** Short for `desaturate`. */
  de(percent: number): Color {
    return this.desaturate(percent);
  }

  /** Adds points of lightness. */
  absLighten(points: number): Color {
    return this.lightness(this.l + amountOf("absLighten", points));
  }

  /** Takes away points of lightness. */
  absDarken(points: number): Color {
    return this.lightness(this.l - amountOf("absDarken", points));
  }

  /** Adds points of saturation. */
  absSaturate(points: number): Color {
    return this.saturation(this.s + amountOf("absSaturate", points));
  }

  /** Takes away points of saturation. */
  absDesaturate(points: number): Color {
    return this.saturation(this.s - amountOf("absDesaturate", points));
  }

  /** Turns the hue by degrees. */
  rotate(degrees: number): Color {
    return this.hue(this.h + amountOf("rotate", degrees));
  }

  /** Short for `rotate`. */
  ro(degrees: number): Color {
    return this.rotate(degrees);
  }

  /** Adds points of HSV value, whatever the colour's space. */
  brighten(points: number): Color {
    const [h, s, v] = this.space === "hsv" ? this.#hsl : HSV.from(this.#srgb);
    return this.#derive(HSV.to(h, s, clamp(v + amountOf("brighten", points), 0, 100)));
  }

  /** The same colour with this hue. */
  hue(degrees: number): Color {
    return this.#withChannels(amountOf("hue", degrees), this.s, this.l);
  }

  /** The same colour with this saturation. */
  saturation(value: number): Color {
    return this.#withChannels(this.h, amountOf("saturation", value), this.l);
  }

  /** The same colour with this lightness. */
  lightness(value: number): Color {
    return this.#withChannels(this.h, this.s, amountOf("lightness", value));
  }

  /** Moves 0 to 100 percent of the way to another colour, with hue and saturation as one vector. */
  mix(other: ColorLike, percent: number): Color {
    const share = clamp(amountOf("mix", percent) / 100);
    if (isSlot(other)) return other.recorder.call("mix", [this, other, percent]);
    const target = color(other).in(this.space);
    if (share === 0 || share === 1) return share === 0 ? this : target;
    const between = (read: (end: Color) => number): number => read(this) * (1 - share) + read(target) * share;
    const x = between(({ h, s }) => Math.cos((h * Math.PI) / 180) * s);
    const y = between(({ h, s }) => Math.sin((h * Math.PI) / 180) * s);
    return this.#withChannels(
      (Math.atan2(y, x) * 180) / Math.PI,
      Math.hypot(x, y),
      between(({ l }) => l),
    );
  }

  /** Moves from 0 to 1 of the way to another colour, in RGB. */
  blend(other: ColorLike, share: number): Color {
    if (isSlot(other)) return other.recorder.call("blend", [this, other, share]);
    return this.#derive(this.#towards(color(other).srgb, clamp(amountOf("blend", share))));
  }

  /** Blends with black (down to -1) or with white (up to 1). */
  shade(amount: number): Color {
    return this.#derive(this.#towards(amountOf("shade", amount) < 0 ? BLACK : WHITE, clamp(Math.abs(amount))));
  }

  /** Black or white, whichever reads better on this colour. */
  readable(): Color {
    return new Color(this.space, this.isDark ? WHITE : BLACK);
  }

  /** The WCAG contrast ratio with another colour, from 1 to 21, as the two are written out. */
  contrast(other: ColorLike): number {
    const that = (other instanceof Color ? other : color(other)).plain;
    const one = this.plain;
    return ratioOf((one.alpha === 1 ? one : one.over(that)).#luminance, that.#luminance);
  }

  /** The least change in lightness that reaches a contrast ratio on a background; black or white if none does. */
  withContrast(background: ColorLike, ratio: number): Color {
    if (isSlot(background)) return background.recorder.call("withContrast", [this, background, ratio]);
    const ground = color(background);
    if (this.contrast(ground) >= amountOf("withContrast", ratio)) return this;
    // HSV's value never reaches white.
    const start = this.over(ground).in(this.space === "hsv" ? "hsl" : this.space);
    // The search runs on plain numbers: making a colour for each step was a quarter of resolving a theme.
    const { to } = CYLINDERS[start.space];
    const hue = start.h;
    const saturation = clamp(start.s, 0, 100);
    const margin = (l: number): number =>
      Math.log(ratioOf(luminanceOf(bytesOf(shown(to(hue, saturation, l)))), ground.#luminance) / ratio);
    const darker = leastChange(start.l, 0, margin);
    const lighter = leastChange(start.l, 100, margin);
    const best =
      darker === undefined || (lighter !== undefined && lighter - start.l < start.l - darker) ? lighter : darker;
    return (best === undefined ? ground.readable() : start.lightness(best)).in(this.space);
  }

  /** The hex. */
  toString(): string {
    return this.hex;
  }

  /** The hex. */
  toJSON(): string {
    return this.hex;
  }

  get #hsl(): Triple {
    this.#channels ??= CYLINDERS[this.space].from(this.#srgb);
    return this.#channels;
  }

  #withChannels(h: number, s: number, l: number): Color {
    const own = this.#hsl;
    // No change must mean no change: Okhsl does not map back exactly at the edge of the gamut.
    if (h === own[0] && s === own[1] && l === own[2]) return this;
    return Color.fromChannels(this.space, h, s, l, this.alpha);
  }

  #derive(srgb: Srgb): Color {
    return new Color(this.space, srgb, { alpha: this.alpha });
  }

  #towards(end: Srgb, share: number): Srgb {
    const { r, g, b } = this.#srgb;
    return { r: lerp(r, end.r, share), g: lerp(g, end.g, share), b: lerp(b, end.b, share) };
  }
}

const isSlot = (value: ColorLike): value is Color & { readonly recorder: Recording } =>
  value instanceof Color && value.recorder !== undefined;

/** A colour, or undefined if the value is none. */
export function tryColor(value: unknown): Color | undefined {
  if (value instanceof Color) return value;
  if (Color.is(value)) return new Color(value.space, value.srgb, { alpha: value.alpha });
  const parsed = typeof value === "string" || typeof value === "number" ? parseColor(value) : undefined;
  return parsed && new Color(parsed.space, parsed.srgb, parsed);
}

/** A colour from hex (3, 6 or 8 digits), `0xRRGGBB`, any CSS colour, or one of Vim's colour names. */
export function color(value: ColorLike): Color {
  return (
    tryColor(value) ??
    fail(`${show(value)} is not a colour.`, { hint: 'Write hex ("#1e2030"), a CSS colour or a colour name.' })
  );
}
