import { type Color, color, tryColor } from "../../../core/color/color.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import type { Data } from "../../syntax.ts";

// The notation: https://www.sublimetext.com/docs/color_schemes.html

/** More than any colour's expression takes. */
const LONGEST = 1000;

/** A text's words, of which brackets keep their contents: `var(a) l(+ 10%)` has two. */
function wordsOf(text: string): string[] {
  const words = [""];
  let depth = 0;
  for (const character of text) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (depth === 0 && /\s/.test(character)) words.push("");
    else words[words.length - 1] += character;
  }
  return words.filter(Boolean);
}

/** A share from 0 to 1, after `50%`, `0.5`, `+ 10%`, `- 10%` or `* 2`. */
function adjusted(share: number, change: string): number | undefined {
  const [, sign, digits, percent] = /^([+*-]?)\s*(\d*\.?\d+)(%?)$/.exec(change) ?? [];
  if (digits === undefined) return undefined;
  const amount = Number(digits) / (percent ? 100 : 1);
  const result = { "+": share + amount, "-": share - amount, "*": share * amount }[sign ?? ""] ?? amount;
  return Math.min(1, Math.max(0, result));
}

function withAlpha({ hex }: Color, alpha: number): Color {
  const byte = Math.round(alpha * 255);
  return color(hex.slice(0, 7) + byte.toString(16).padStart(2, "0"));
}

/** Works out Sublime Text's colours, with their `var()` and `color()`. */
export class SublimeColors {
  /** Adjusters that were met, and whose result is near to Sublime Text's and not the same. */
  readonly approximated = new Set<string>();
  readonly #variables: Data;
  /** Each variable is worked out once, or a few lines could ask for billions. */
  readonly #known = new Map<string, Color | undefined>();

  constructor(variables: Data) {
    this.#variables = variables;
  }

  /** The colour that a value stands for, if it is one. */
  of(value: unknown, depth = 0): Color | undefined {
    if (typeof value !== "string" || value.length > LONGEST || depth > LIMITS.referenceDepth) return undefined;
    const [, name, inside = ""] = /^(var|color)\((.*)\)$/is.exec(value.trim()) ?? [];
    if (!name) return tryColor(value);
    if (name.toLowerCase() === "var") return this.variable(inside.trim(), depth);
    const [first, ...adjusters] = wordsOf(inside);
    return adjusters.reduce((base, word) => base && this.#adjust(base, word, depth), this.of(first, depth + 1));
  }

  /** The colour of a variable. One that refers to itself has none. */
  variable(name: string, depth = 0): Color | undefined {
    if (!this.#known.has(name)) this.#known.set(name, undefined).set(name, this.of(this.#variables[name], depth + 1));
    return this.#known.get(name);
  }

  #adjust(base: Color, adjuster: string, depth: number): Color | undefined {
    const [, name = "", inside = ""] = /^([a-z-]+)\((.*)\)$/s.exec(adjuster) ?? [];
    const scale = (share: number, set: (share: number) => Color): Color | undefined => {
      const result = adjusted(share, inside.trim());
      return result === undefined ? undefined : set(result);
    };
    const hsl = color(base.hex.slice(0, 7)).in("hsl");
    if (/^a(?:lpha)?$/.test(name)) return scale(base.alpha, (share) => withAlpha(base, share));
    if (/^l(?:ightness)?$/.test(name)) return scale(hsl.l / 100, (l) => withAlpha(hsl.lightness(l * 100), base.alpha));
    if (/^s(?:aturation)?$/.test(name))
      return scale(hsl.s / 100, (s) => withAlpha(hsl.saturation(s * 100), base.alpha));
    const [second, amount = "", space = "rgb"] = wordsOf(inside);
    const other = this.of(second, depth + 1);
    if (other && name === "min-contrast" && Number(amount) >= 1 && Number(amount) <= 21) {
      if (base.contrast(other) >= Number(amount)) return base;
      this.approximated.add("min-contrast()");
      return withAlpha(hsl.withContrast(other, Number(amount)), base.alpha);
    }
    // The amount is the share of the base colour.
    const kept = adjusted(0, amount);
    if (!other || !/^blenda?$/.test(name) || kept === undefined) return undefined;
    if (space !== "rgb") this.approximated.add("blend() outside RGB");
    const mixed = space === "rgb" ? hsl.blend(other, 1 - kept) : hsl.mix(other, (1 - kept) * 100);
    return withAlpha(mixed, name === "blend" ? base.alpha : base.alpha * kept + other.alpha * (1 - kept));
  }
}
