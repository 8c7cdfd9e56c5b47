import { sortedNames } from "../../core/theme/lookup.ts";
import { isRecord } from "../../core/theme/records.ts";
import type { Groups } from "../../core/theme/resolved.ts";
import { THEME_KEYS } from "../../core/theme/resolver/header.ts";
import type { Data } from "../syntax.ts";
import { underHeadings } from "./headings.ts";
import { access, keyOf, memberLines } from "./literal.ts";

/** The sections that may be functions of the palette. */
const LATE = ["roles", "groups", "terminal", "statusline"];
/** Keys of a group whose text is never a colour. */
const NOT_COLORS = ["link", "linkInVim", "inherit", "meta"];

/** Whether the type checker will know a path in a palette. */
function isKnown(palette: unknown, [key = "", ...rest]: readonly string[]): boolean {
  if (!isRecord(palette) || !Object.hasOwn(palette, key)) return false;
  return rest.length === 0 || isKnown(palette[key], rest);
}

/** How a definition is written where it does not stand alone. */
export interface Surroundings {
  /** The palette that its references are checked against; by default its own. */
  readonly palette?: unknown;
  /** The variable that holds each module which has a file of its own. */
  readonly variables?: ReadonlyMap<string, string>;
}

function groupLines(groups: Data, indent: string, hasHeadings: boolean): string[] {
  const names = sortedNames(groups as Groups);
  const sections = hasHeadings ? underHeadings(names) : [["", names] as const];
  return sections.flatMap(([heading, own], index) => [
    ...(index > 0 ? [""] : []),
    ...(sections.length > 1 ? [`${indent}// ${heading}`] : []),
    ...memberLines(Object.fromEntries(own.map((name) => [name, groups[name]])), indent),
  ]);
}

function sectionLines(key: string, section: Data, palette: unknown, indent = "  ", hasHeadings = true): string[] {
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
  const inner = `${indent}  `;
  const lines = key === "groups" ? groupLines(content, inner, hasHeadings) : memberLines(content, inner);
  return [`${indent}${keyOf(key)}${open}`, ...lines, `${indent}${close},`];
}

/** The inside of a module's object. */
export function moduleLines({ groups, ...facts }: Data, palette: unknown, indent: string): string[] {
  return [...memberLines(facts, indent), ...sectionLines("groups", groups as Data, palette, indent, false)];
}

function modulesLines(modules: Data, { palette, variables }: Surroundings): string[] {
  const lines = Object.entries(modules).flatMap(([name, module]) => {
    const variable = variables?.get(name);
    if (variable) return `    ${variable === name ? "" : keyOf(name)}${variable},`;
    if (!isRecord(module) || !isRecord(module.groups)) return memberLines({ [name]: module }, "    ");
    return [`    ${keyOf(name)}{`, ...moduleLines(module, palette, "      "), "    },"];
  });
  return ["  modules: {", ...lines, "  },"];
}

/** The inside of the object that `defineTheme` or `extend` takes. A path into the palette becomes a checked reference. */
export function definitionLines(definition: Data, surroundings: Surroundings = {}): string[] {
  const { palette = definition.palette } = surroundings;
  return THEME_KEYS.flatMap((key) => {
    const section = definition[key];
    if (section === undefined || section === null) return [];
    if (!isRecord(section)) return memberLines({ [key]: section }, "  ");
    if (Object.keys(section).length === 0) return [];
    return key === "modules"
      ? modulesLines(section, { ...surroundings, palette })
      : sectionLines(key, section, palette);
  });
}
