import { tryColor } from "../../core/color/color.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import { readBytes } from "../../core/support/files/inputs.ts";
import { LIMITS } from "../../core/support/limits.ts";
import { isNone, isRecord } from "../../core/theme/records.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { SourceFile } from "../source-file.ts";
import { leavesOf } from "./tree.ts";

/** Hex colours by their names; a nested name has dots. */
export type Names = ReadonlyMap<string, string>;

/** The names that an author gave to the colours of a family. */
export interface AuthorNames {
  /** Colours that keep their name in every variant, and from which each variant picks. */
  readonly pool: Names;
  /** For each variant, the names that stand for another colour in each. */
  readonly own: readonly Names[];
  /** The variants that have no table of their colours, though others do. */
  readonly unnamed?: readonly string[];
}

/** What a family has without `--palette`. */
export const NO_NAMES: AuthorNames = { pool: new Map(), own: [] };

function namesIn(table: unknown, file: string, parents: readonly string[]): Names {
  const leaves = leavesOf(table).filter(([, value]) => !isNone(value));
  if (leaves.length > LIMITS.paletteColors) fail(`The file has more than ${LIMITS.paletteColors} colours.`, { file });
  const names = leaves.map(([path, value]): [string, string] => {
    const at = { file, keys: [...parents, ...path] };
    if (path.some((key) => !/^[\p{L}\p{N}_][\p{L}\p{N}_ -]*$/u.test(key) || key in Object.prototype)) {
      fail(`${show(path.join("."))} cannot name a colour.`, { ...at, hint: "Use letters, digits, _ and -." });
    }
    // Vim script palettes keep the cterm index beside each colour.
    const given: unknown = Array.isArray(value) ? value[0] : value;
    const hint = given === null ? "In YAML, # starts a comment: put hex in quotes." : 'Write hex, such as "#1f1f28".';
    const isText = typeof given === "string";
    const found = isText ? (tryColor(given.trim()) ?? tryColor(`#${given.trim()}`)) : tryColor(given);
    if (!found && !isNone(given)) fail(`${path.join(".")}: ${show(value)} is not a colour.`, { ...at, hint });
    return [path.join("."), found?.hex ?? ""];
  });
  return new Map(names.filter(([, hex]) => hex));
}

/** A variant, as far as its names go. */
interface Named {
  readonly name: string;
  readonly theme: ResolvedTheme;
}

/** The key of a variant's table: its name, the end of that (`moon` for `rose-pine-moon`), or else its background. */
function keyFor({ name, theme }: Named, keys: readonly string[]): string | undefined {
  const plain = (text: string): string => `-${text.toLowerCase().replace(/[_. ]/g, "-")}`;
  const [longest] = keys.filter((key) => plain(name).endsWith(plain(key))).sort((a, b) => b.length - a.length);
  return longest ?? keys.find((key) => key.toLowerCase() === theme.background);
}

/** How many of these colours a theme's groups have. */
function countUsed(names: Names, { groups }: ResolvedTheme): number {
  const used = new Set(Object.values(groups).flatMap(({ fg, bg, sp }) => [fg?.hex, bg?.hex, sp?.hex]));
  return [...new Set(names.values())].filter((hex) => used.has(hex)).length;
}

/** Beside the tables of these variants, one that has the same names belongs to a variant that was not asked for. */
function withoutOtherVariants(rest: Names, own: readonly Names[]): Names {
  const split = [...rest.keys()].map((path) => path.split("."));
  const others = split.filter(([, ...inner]) => own.some((names) => names.has(inner.join(".")))).map(([key]) => key);
  return new Map([...rest].filter(([path]) => !others.includes(path.split(".")[0])));
}

/** Reads the file of `--palette`: a table of names, one such table under each variant's name, or both. */
export function readPaletteFile(file: string, variants: readonly Named[]): AuthorNames {
  const data = new SourceFile(file, readBytes(file)).parse();
  if (!isRecord(data)) fail(`--palette takes a table of names and colours, not ${show(data)}.`, { file });
  const tables = Object.keys(data).filter((key) => isRecord(data[key]));
  const keys = variants.map((variant) => keyFor(variant, tables));
  const own = keys.map((key): Names => (key === undefined ? new Map() : namesIn(data[key], file, [key])));
  const rest = Object.fromEntries(Object.entries(data).filter(([key]) => !keys.includes(key)));
  const pool = withoutOtherVariants(namesIn(rest, file, []), own);
  const counts = variants.map(({ theme }, at) => countUsed(pool, theme) + countUsed(own[at] as Names, theme));
  if (Math.max(...counts) === 0) {
    const hint = `Give names to colours, or put such a table under each of ${variants.map(({ name }) => name).join(", ")}.`;
    fail("The file names no colour that the theme uses.", { file, hint });
  }
  if (keys.some((key) => key !== undefined)) {
    return { pool, own, unnamed: variants.filter((_, at) => counts[at] === 0).map(({ name }) => name) };
  }
  // A table that has the backgrounds of several variants is what all pick from. Any other is one variant's.
  const hexes = new Set(pool.values());
  const pages = new Set(variants.map(({ theme }) => theme.ui.background.hex).filter((hex) => hexes.has(hex)));
  if (pages.size > 1) return { pool, own };
  return { pool: new Map(), own: own.with(counts.indexOf(Math.max(...counts)), pool) };
}
