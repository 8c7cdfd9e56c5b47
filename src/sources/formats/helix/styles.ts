import type { Color } from "../../../core/color/color.ts";
import { xtermHex } from "../../../core/color/xterm.ts";
import { show } from "../../../core/support/errors/error.ts";
import { isRecord } from "../../../core/theme/records.ts";
import type { Data } from "../../syntax.ts";
import { colorIn } from "../color-text.ts";
import type { TokenStyle } from "../textmate/selectors.ts";

/** Helix's names for the terminal's sixteen colours, in order. */
// biome-ignore format: two rows of eight
const ANSI = [
  "black", "red", "green", "yellow", "blue", "magenta", "cyan", "light-gray",
  "gray", "light-red", "light-green", "light-yellow", "light-blue", "light-magenta", "light-cyan", "white",
];
// biome-ignore format: one table
const MODIFIERS = new Map(Object.entries({
  bold: "bold", dim: "dim", italic: "italic", underlined: "underline", reversed: "reverse", hidden: "conceal",
  crossed_out: "strikethrough", slow_blink: "blink", rapid_blink: "blink",
}));
// biome-ignore format: one table
const UNDERLINES = new Map(Object.entries({
  line: "underline", curl: "undercurl", dotted: "underdotted", dashed: "underdashed", double_line: "underdouble",
}));

/** Reads Helix's colours and styles through a theme's palette, and keeps what it could not take as it was meant. */
export class HelixStyles {
  /** Values that Helix does not take. */
  readonly invalid: string[] = [];
  /** The colours that Helix leaves to the terminal, for which xterm's were taken. */
  readonly terminals = new Set<string>();
  readonly #palette: ReadonlyMap<string, unknown>;

  constructor(palette: Data) {
    this.#palette = new Map(Object.entries(palette));
  }

  /** The palette's entries that are written in hex. */
  get names(): Map<string, Color> {
    const entries = [...this.#palette].map(([name, value]) => [name, this.#hex(value)] as const);
    return new Map(entries.filter((entry): entry is [string, Color] => entry[1] !== undefined));
  }

  /** A scope's style: a colour for its text, or a table. */
  style(value: unknown): TokenStyle {
    if (!isRecord(value)) return { fg: this.#color(value) };
    const { fg, bg, underline = {}, modifiers = [], ...others } = value;
    const line = isRecord(underline) ? underline : { style: underline };
    this.invalid.push(...Object.keys(others).map(show));
    const styles = [
      ...this.#words([modifiers].flat(), MODIFIERS),
      ...this.#words([line.style ?? []].flat(), UNDERLINES),
    ];
    // Of two kinds of underline, the later counts.
    const last = styles.findLast((style) => style.startsWith("under"));
    const kept = styles.filter((style) => !style.startsWith("under") || style === last);
    return { fg: this.#color(fg), bg: this.#color(bg), sp: this.#color(line.color), styles: kept };
  }

  #words(words: readonly unknown[], known: ReadonlyMap<unknown, string>): string[] {
    this.invalid.push(...words.filter((word) => !known.has(word)).map(show));
    return words.flatMap((word) => known.get(word) ?? []);
  }

  #hex(value: unknown): Color | undefined {
    return typeof value === "string" && /^(?:#|0x|rgb:)/i.test(value) ? colorIn(value) : undefined;
  }

  #color(given: unknown): string | undefined {
    const isNamed = typeof given === "string" && this.#palette.has(given);
    if (given === undefined || (given === "default" && !isNamed)) return undefined;
    const value = isNamed ? this.#palette.get(given) : given;
    const hex = this.#hex(value)?.hex.slice(0, 7);
    if (hex) return hex;
    const index = typeof value !== "string" ? -1 : /^\d+$/.test(value) ? Number(value) : ANSI.indexOf(value);
    if (index < 0 || index > 255) return void this.invalid.push(show(value));
    if (index < ANSI.length) this.terminals.add(ANSI[index] as string);
    return xtermHex(index);
  }
}
