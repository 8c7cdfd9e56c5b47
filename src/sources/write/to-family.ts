import { quote } from "../../../transforms/text/quote.ts";
import type { Files } from "../../core/pipeline/types.ts";
import { fail } from "../../core/support/errors/error.ts";
import { isRecord } from "../../core/theme/records.ts";
import { recordAt } from "../formats/fields.ts";
import { isLanguage } from "../known-modules.ts";
import type { Data } from "../syntax.ts";
import { splitOffBase } from "./common-base.ts";
import { definitionLines, moduleLines } from "./definition.ts";
import { flattened, type ImportOptions, withSharedNames } from "./editable.ts";
import { withModules } from "./into-modules.ts";
import { keyOf } from "./literal.ts";
import { callLines } from "./to-typescript.ts";
import { leavesOf, treeOf } from "./tree.ts";
import { notesOf, type Variants } from "./variants.ts";

/** A family as TypeScript files, by their paths in its folder. */
export interface ImportedFamily {
  readonly files: Files;
  readonly notes: readonly string[];
}

/** A module gets a file of its own from this many groups on. */
const MANY_GROUPS = 8;
/** A variant is expected to be shorter than this. */
const LONG_VARIANT = 150;

const importOf = (names: readonly string[], from: string): string =>
  `import { ${names.join(", ")} } from ${quote.toml(from)};`;
const camelCase = (name: string): string => name.replace(/[_-](.)/g, (_, letter: string) => letter.toUpperCase());
const pathOf = (module: string): string =>
  `${isLanguage(module) ? "languages" : "plugins"}/${module.replaceAll("_", "-")}.ts`;
const sizeOf = (definition: Data, key: string): number => Object.keys(recordAt(definition, key)).length;

function typeLines(palette: Data, indent: string): string[] {
  return Object.entries(palette).flatMap(([name, entry]) =>
    isRecord(entry)
      ? [`${indent}${keyOf(name)}{`, ...typeLines(entry, `${indent}  `), `${indent}};`]
      : `${indent}${keyOf(name)}Color;`,
  );
}

/** The entries that the base reads of each variant's palette. */
function paletteRead(base: Data, [first, ...others]: readonly Data[]): Data {
  const texts = new Set(leavesOf(base).map(([, text]) => text));
  const isInAll = (path: readonly string[]): boolean =>
    others.every(({ palette }) => leavesOf(palette).some(([own]) => own.join() === path.join()));
  return treeOf(leavesOf(first?.palette).filter(([path]) => texts.has(`palette.${path.join(".")}`) && isInAll(path)));
}

function baseFiles(base: Data, palette: Data, isOnStandard: boolean, mayHaveFiles: boolean): Files {
  const large = Object.entries(mayHaveFiles ? recordAt(base, "modules") : {})
    .filter(([, module]) => sizeOf(module as Data, "groups") >= MANY_GROUPS)
    .sort(([a], [b]) => (pathOf(a) < pathOf(b) ? -1 : 1));
  const variables = new Map(large.map(([name]) => [name, camelCase(name)]));
  const isTyped = Object.keys(palette).length > 0;
  // A layer's own palette gives it its type, so the variants' is declared on an empty one below.
  const hasOwnLayer = isTyped && (isOnStandard || sizeOf(base, "palette") > 0);
  const parents = [...(isOnStandard ? ["standard"] : []), ...(hasOwnLayer ? ["colors"] : [])];
  const parent = parents.length > 1 ? `[${parents.join(", ")}]` : parents[0];
  const imported = [
    isTyped && "type Color",
    (hasOwnLayer || !parent) && "defineTheme",
    parent && "extend",
    large.length > 0 && "type GroupContext",
    isOnStandard && "standard",
  ];
  const call = parent ? `extend(${parent}, ` : `defineTheme${isTyped ? "<Palette>" : ""}(`;
  const context = isTyped ? "GroupContext<Palette>" : "GroupContext";
  const lines = [
    importOf(
      imported.filter((name) => typeof name === "string"),
      "themewright",
    ),
    ...(large.length > 0 ? ['import type { ModuleDefinition } from "themewright/kit";'] : []),
    ...large.map(([name]) => importOf([camelCase(name)], `./${pathOf(name)}`)),
    ...(isTyped
      ? ["", "/** The colours that every variant gives. */", "type Palette = {", ...typeLines(palette, "  "), "};"]
      : []),
    ...(large.length > 0
      ? ["", "/** The groups of one plugin or language. */", `export type Module = ModuleDefinition<${context}>;`]
      : []),
    ...(hasOwnLayer ? ["", `const colors = defineTheme<Palette>({ name: ${quote.toml(String(base.name))} });`] : []),
    "",
    "/** What the variants share. It is no theme by itself: each of them lays its palette over it. */",
    ...callLines("export const base =", call, definitionLines(base, { palette, variables })),
  ];
  const moduleFile = ([name, module]: [string, unknown]): [string, string[]] => [
    pathOf(name),
    [
      'import type { Module } from "../base.ts";',
      "",
      `export const ${camelCase(name)}: Module = {`,
      ...moduleLines(module as Data, palette, "  "),
      "};",
    ],
  ];
  return { "base.ts": lines, ...Object.fromEntries(large.map(moduleFile)) };
}

function variantLines(definition: Data, needsStandard: boolean, isCompleted: boolean): string[] {
  const imported = [...(isCompleted ? ["complete"] : []), "extend", ...(needsStandard ? ["standard"] : [])];
  const call = `extend(${needsStandard ? "[standard, base]" : "base"}, `;
  return [
    importOf(imported, "themewright"),
    importOf(["base"], "./base.ts"),
    "",
    ...callLines("export default", call, definitionLines(definition), isCompleted ? "complete" : undefined),
  ];
}

function whyLong(definition: Data, lines: number): string {
  const counts = [
    [leavesOf(definition.palette).length, "colours"],
    [leavesOf(definition.cterm).length, "cterm indexes"],
    [sizeOf(definition, "groups"), "groups that differ from the base in more than their colours"],
  ].filter(([count]) => count !== 0);
  return `${definition.name}.ts has ${lines} lines: ${counts.map((count) => count.join(" ")).join(", ")}.`;
}

/** A family as `base.ts`, which has each group once, and a file for each variant. `preset` are options for the base. */
export function familyFiles(
  family: Variants,
  folder: string,
  options: ImportOptions,
  preset: Data = {},
): ImportedFamily {
  const sources = family.variants.map(flattened);
  if (sources.some(({ name }) => name.toLowerCase() === "base")) {
    fail('A variant cannot be named "base", since base.ts holds what they share.', {
      hint: "Give it another with --name.",
    });
  }
  const named = withSharedNames(sources, folder, options.palette);
  const { base: common, variants } = splitOffBase(named.definitions);
  const isOnStandard = sources.map(({ layers }) => layers.length > 1);
  // On `standard`, a group that a theme replaces stays in its module anyway.
  const sorted = isOnStandard.includes(true) ? common : withModules(common, variants);
  const base = {
    ...sorted,
    name: family.name ?? "base",
    palette: named.pool,
    options: { ...preset, ...recordAt(common, "options") },
  };
  const allOnStandard = !isOnStandard.includes(false);
  const own = variants.map((definition, at) => {
    const lines = variantLines(
      definition,
      isOnStandard[at] === true && !allOnStandard,
      options.complete === true && !isOnStandard[at],
    );
    return { definition, lines };
  });
  return {
    files: {
      ...baseFiles(base, paletteRead(base, variants), allOnStandard, sorted !== common),
      ...Object.fromEntries(own.map(({ definition, lines }) => [`${definition.name}.ts`, lines])),
    },
    notes: [
      ...family.notes,
      ...notesOf(sources),
      ...named.notes,
      ...own
        .filter(({ lines }) => lines.length >= LONG_VARIANT)
        .map(({ definition, lines }) => whyLong(definition, lines.length)),
    ],
  };
}
