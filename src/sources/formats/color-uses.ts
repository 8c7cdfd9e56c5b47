import { color } from "../../core/color/color.ts";
import { isRecord } from "../../core/theme/records.ts";
import type { Data } from "../syntax.ts";

/** Where a colour stands in a definition: `["groups", "Visual", "bg"]`. */
export type Use = readonly string[];

const SECTIONS = ["groups", "roles", "terminal", "statusline"];
const COLOR_KEYS = ["fg", "bg", "sp", "guifg", "guibg", "guisp"];

/** A definition with each text changed that stands for a colour outside the palette. */
export function mapColorTexts(definition: Data, change: (text: string, use: Use) => string): Data {
  const walk = (value: unknown, use: Use): unknown => {
    const [section, , key] = use;
    if (section && (!SECTIONS.includes(section) || (section === "groups" && key && !COLOR_KEYS.includes(key))))
      return value;
    if (typeof value === "string") return change(value, use);
    if (Array.isArray(value)) return value.map((item, index) => walk(item, [...use, String(index)]));
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, walk(item, [...use, name])]));
  };
  return walk(definition, []) as Data;
}

/** A definition with each hex colour outside the palette changed. */
export function mapHex(definition: Data, change: (hex: string, use: Use) => string): Data {
  return mapColorTexts(definition, (text, use) =>
    /^(?:#|0x)[\da-f]{6}$/i.test(text) ? change(color(text).hex, use) : text,
  );
}

const valuesIn = (data: unknown): unknown[] =>
  typeof data === "object" && data !== null ? Object.values(data).flatMap(valuesIn) : [data];

/** The words that a definition uses. Where it says "red" and means CSS's, a palette colour of that name would take its place. */
export function spokenWords(definition: Data): Set<unknown> {
  const spoken = new Set(valuesIn([...SECTIONS, "modules"].map((section) => definition[section])));
  for (const name of ["fg", "bg"]) spoken.delete(name);
  return spoken;
}

/** The words of a name in lower case: `git`, `signs` and `add` of `GitSignsAdd`. */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}
