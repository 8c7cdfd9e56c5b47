import { dirname } from "node:path";
import { fail, show } from "../core/support/errors/error.ts";
import { callSite } from "../core/support/errors/place.ts";
import type { AnyColors, ColorEntries, ThemeDefinition, ThemeTypes } from "../core/theme/definition.ts";
import { asTheme, isResolved } from "../core/theme/resolve.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";
import {
  isTheme,
  type Layer,
  layerOf,
  layersOf,
  type NoEntries,
  type Stacked,
  stack,
  type Theme,
} from "../core/theme/theme.ts";
import { checkOptions, type SourceOptions } from "./options.ts";
import { readSource } from "./source.ts";

/** What a theme can be stacked on: a theme, or a source such as the path of a data theme. */
export type Parent = Theme | ResolvedTheme | string;

/** The types of a theme that is only known once it is read. */
export interface UnknownTypes {
  readonly palette: AnyColors;
  readonly roles: AnyColors;
  readonly options: unknown;
}

type TypesOf<Parents> = Parents extends readonly [infer First, ...infer Rest]
  ? TypesOf<First> & TypesOf<Rest>
  : Parents extends readonly []
    ? ThemeTypes
    : Parents extends Theme<infer Types>
      ? Types
      : UnknownTypes;

/** Reads a theme from a source. A path is relative to the file that calls this. */
export function importTheme(source: string, options: SourceOptions = {}): Theme<UnknownTypes> {
  if (typeof source !== "string") fail(`importTheme() takes a path or a name, not ${show(source)}.`);
  checkOptions(options);
  const { file } = callSite()();
  return readSource(source, file ? dirname(file) : process.cwd(), options).theme as Theme<UnknownTypes>;
}

function layersBelow(parents: readonly unknown[], caller: string): Layer[] {
  const layers: Layer[] = [];
  for (const parent of parents) {
    if (typeof parent === "string") layers.push(...layersOf(importTheme(parent)));
    else if (isTheme(parent) || isResolved(parent)) layers.push(...layersOf(asTheme(parent)));
    else fail(`${caller}() takes themes, not ${show(parent)}.`, { hint: "Make one with defineTheme()." });
  }
  return layers;
}

/** Lays a definition over one or more themes. Binding is late: what they derive follows what it changes. */
export function extend<
  const Parents extends Parent | readonly Parent[],
  Palette extends ColorEntries = NoEntries,
  Roles extends ColorEntries = NoEntries,
  Options extends object = NoEntries,
>(
  parents: Parents,
  definition: ThemeDefinition<Palette, Roles, Options, TypesOf<Parents>>,
): Theme<Stacked<TypesOf<Parents>, Palette, Roles, Options>> {
  const theme = stack([...layersBelow([parents].flat(), "extend"), layerOf(definition)]);
  return theme as Theme<Stacked<TypesOf<Parents>, Palette, Roles, Options>>;
}

/** Stacks themes; the later wins. */
export function merge<const Themes extends readonly Parent[]>(...themes: Themes): Theme<TypesOf<Themes>> {
  if (themes.length === 0) fail("merge() needs at least one theme.");
  return stack(layersBelow(themes.flat(), "merge")) as Theme<TypesOf<Themes>>;
}
