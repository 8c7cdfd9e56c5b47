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

/** Whether a key of the file is a variant's name, or the end of it: `moon` for `rose-pine-moon`. */
const isNameOf = (key: string, name: string): boolean =>
  `-${name}`
    .toLowerCase()
    .replace(/[_.]/g, "-")
    .endsWith(`-${key.toLowerCase().replace(/[_. ]/g, "-")}`);

/** Reads the file of `--palette`: a table of names, one such table under each variant's name, or both. */
export function readPaletteFile(
  file: string,
  variants: readonly { name: string; theme: ResolvedTheme }[],
): AuthorNames {
  const data = new SourceFile(file, readBytes(file)).parse();
  if (!isRecord(data)) fail(`--palette takes a table of names and colours, not ${show(data)}.`, { file });
  const tables = Object.keys(data).filter((key) => isRecord(data[key]));
  const keys = variants.map(
    ({ name }) => tables.filter((key) => isNameOf(key, name)).sort((a, b) => b.length - a.length)[0],
  );
  const own = keys.map((key): Names => (key === undefined ? new Map() : namesIn(data[key], file, [key])));
  const flat = namesIn(Object.fromEntries(Object.entries(data).filter(([key]) => !keys.includes(key))), file, []);
  // Beside the tables of these variants, one that has the same names belongs to a variant that was not asked for.
  const isOthers = (path: string): boolean =>
    own.some((names) => names.has(path.slice(path.indexOf(".") + 1))) && path.includes(".");
  const others = new Set([...flat.keys()].filter(isOthers).map((path) => path.split(".")[0]));
  const pool: Names = new Map([...flat].filter(([path]) => !others.has(path.split(".")[0])));
  if (keys.some((key) => key !== undefined)) return { pool, own };
  const hexes = new Set(pool.values());
  const counts = variants.map(({ theme: { groups } }) => {
    const used = new Set(Object.values(groups).flatMap(({ fg, bg }) => [fg?.hex, bg?.hex]));
    return [...hexes].filter((hex) => used.has(hex)).length;
  });
  if (Math.max(...counts) === 0) {
    const hint = `Give names to colours, or put such a table under each of ${variants.map(({ name }) => name).join(", ")}.`;
    fail("The file names no colour that the theme uses.", { file, hint });
  }
  // A table that has the backgrounds of several variants is what all pick from. Any other is one variant's.
  const pages = new Set(variants.map(({ theme }) => theme.ui.background.hex).filter((hex) => hexes.has(hex)));
  if (pages.size > 1) return { pool, own };
  return { pool: new Map(), own: own.with(counts.indexOf(Math.max(...counts)), pool) };
}
