import { sortedNames } from "../../core/theme/lookup.ts";
import { isRecord } from "../../core/theme/records.ts";
import type { Groups } from "../../core/theme/resolved.ts";
import { THEME_KEYS } from "../../core/theme/resolver/header.ts";
import type { Data } from "../syntax.ts";
import { underHeadings } from "./headings.ts";
import { access, keyOf, memberLines } from "./literal.ts";

const INDENT = "    ";
/** The sections that may be functions of the palette. */
const LATE = ["roles", "groups", "terminal", "statusline"];
/** Keys of a group whose text is never a colour. */
const NOT_COLORS = ["link", "inherit", "meta"];

/** Whether the type checker will know a path in a palette. */
function isKnown(palette: unknown, [key = "", ...rest]: readonly string[]): boolean {
  if (!isRecord(palette) || !Object.hasOwn(palette, key)) return false;
  return rest.length === 0 || isKnown(palette[key], rest);
}

function groupLines(groups: Data): string[] {
  const sections = underHeadings(sortedNames(groups as Groups));
  return sections.flatMap(([heading, names], index) => [
    ...(index > 0 ? [""] : []),
    ...(sections.length > 1 ? [`${INDENT}// ${heading}`] : []),
    ...memberLines(Object.fromEntries(names.map((name) => [name, groups[name]])), INDENT),
  ]);
}

function sectionLines(key: string, section: Data, palette: unknown): string[] {
  let readsPalette = false;
  const withCode = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(withCode);
    if (isRecord(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(
        entries.map(([name, item]) => [name, NOT_COLORS.includes(name) ? item : withCode(item)]),
      );
    }
    const [root, ...path] = typeof value === "string" ? value.split(".") : [];
    if (root !== "palette" || !isKnown(palette, path)) return value;
    readsPalette = true;
    return access("palette", path);
  };
  const content = LATE.includes(key) ? (withCode(section) as Data) : section;
  const [open, close] = readsPalette ? ["({ palette }) => ({", "})"] : ["{", "}"];
  const lines = key === "groups" ? groupLines(content) : memberLines(content, INDENT);
  return [`  ${keyOf(key)}${open}`, ...lines, `  ${close},`];
}

/** The inside of the object that `defineTheme` or `extend` takes. A path into the palette becomes a checked reference. */
export function definitionLines(definition: Data): string[] {
  return THEME_KEYS.flatMap((key) => {
    const section = definition[key];
    if (section === undefined || section === null) return [];
    if (!isRecord(section)) return memberLines({ [key]: section }, "  ");
    return Object.keys(section).length > 0 ? sectionLines(key, section, definition.palette) : [];
  });
}
