import { fail, type Place } from "../../../core/support/errors/error.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import { matchesOver } from "../../bounds.ts";
import type { SourceFile } from "../../source-file.ts";

/** One value in a terminal's config. */
export interface Setting {
  readonly key: string;
  readonly value: unknown;
  readonly place: Place;
}

/** No line that sets a colour is nearly as long. */
const LONGEST_LINE = 1000;

/** The lines of a config that may set something, trimmed, each with its place. */
export function linesOf({ text, path }: Pick<SourceFile, "text" | "path">): [line: string, place: Place][] {
  if (matchesOver(text, /\n/g, LIMITS.configLines))
    fail(`The file has more than the limit of ${LIMITS.configLines} lines.`, { file: path });
  return text.split("\n").flatMap((whole, index): [string, Place][] => {
    const line = whole.trim();
    return line ? [[line.slice(0, LONGEST_LINE).replace(/\s+/g, " "), { file: path, line: index + 1 }]] : [];
  });
}

/** A value without a comment after it, and without quotation marks around it. */
export function bareValue(text: string): string {
  return text
    .replace(/ #(?![\da-f]{6}$).*/i, "")
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2");
}

/** Nested data as settings with dotted keys: `primary.background`, `ansi.0`. */
export function settingsIn(data: unknown, file: string, above: readonly string[] = [], keys: string[] = []): Setting[] {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data))
    return [{ key: keys.join("."), value: data, place: { file, keys: [...above, ...keys] } }];
  // No terminal has a colour further down.
  if (keys.length > 3) return [];
  return Object.entries(data).flatMap(([key, value]) => settingsIn(value, file, above, [...keys, key]));
}

/** The `key=value` lines of an INI file, each with its section in lower case. */
export function iniEntries(file: SourceFile): (Setting & { readonly section: string; readonly value: string })[] {
  let section = "";
  return linesOf(file).flatMap(([line, place]) => {
    section = /^\[([^\]]*)\]/.exec(line)?.[1]?.trim().toLowerCase() ?? section;
    const [, key, value = ""] = /^([\w-]+) ?= ?(.*)/.exec(line) ?? [];
    return key ? [{ section, key, value, place }] : [];
  });
}
