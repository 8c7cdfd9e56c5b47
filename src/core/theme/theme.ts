import { fail, type Place, type Problem, show } from "../support/errors/error.ts";
import { callSite } from "../support/errors/place.ts";
import { LIMITS } from "../support/limits.ts";
import type { ColorEntries, Colors, ThemeDefinition, ThemeTypes } from "./definition.ts";
import { isRecord } from "./records.ts";

/** One definition in a theme's stack, and where it was written. */
export interface Layer {
  readonly definition: Readonly<Record<string, unknown>>;
  readonly place: () => Place;
  /** Why a source that it was read from may not look as it does in its own program. */
  readonly warnings?: readonly Problem[];
  /** Whether a plugin's runtime has the twin of its palette and roles, as it has for `standard`. */
  readonly derivedInLua?: boolean;
  /** The settings that its modules read, with their defaults, where `options` does not declare them. */
  readonly moduleSettings?: Readonly<Record<string, Readonly<Record<string, boolean>>>>;
  /** Whether a group stays in its module when a later layer defines it under `groups`. By default, each does. */
  readonly keepsGroup?: (module: string, group: string) => boolean;
}

declare const TYPES: unique symbol;
const LAYERS = Symbol.for("themewright.layers");

/** A theme that is not yet resolved: a stack of definitions. */
export interface Theme<Types extends ThemeTypes = ThemeTypes> {
  readonly name: string;
  /** For the type checker alone; it tells a theme from any other object. */
  readonly [TYPES]: Types;
}

/** The types of a theme with one more layer. */
export interface Stacked<Below extends ThemeTypes, Palette, Roles, Options> {
  readonly palette: Colors<Palette> & Below["palette"];
  readonly roles: Colors<Roles> & Below["roles"];
  readonly options: Options & Below["options"];
}

/** The default of a section that a layer leaves out. */
export type NoEntries = Record<never, never>;

/** Whether a value came from `defineTheme`, `extend` or `merge`. */
export function isTheme(value: unknown): value is Theme {
  return typeof value === "object" && value !== null && LAYERS in value;
}

/** A theme's definitions, lowest first. */
export function layersOf(theme: Theme): readonly Layer[] {
  return (theme as unknown as { [LAYERS]: readonly Layer[] })[LAYERS];
}

/** A theme of these layers. A layer that two parents share counts once, where it first stands. */
export function stack(layers: readonly Layer[]): Theme {
  const unique = Object.freeze([...new Set(layers)]);
  if (unique.length > LIMITS.layers) fail(`A theme can have ${LIMITS.layers} layers; this one has more.`);
  const name = unique.findLast((layer) => layer.definition.name !== undefined)?.definition.name;
  return Object.freeze({ name, [LAYERS]: unique }) as unknown as Theme;
}

/** A definition as a layer. Its keys are checked when the theme is resolved, so that all errors come at once. */
export function layerOf(definition: unknown, place: () => Place = callSite()): Layer {
  if (isTheme(definition)) {
    fail("This takes a plain object such as { name, groups }, but was given a theme.", {
      hint: "To stack themes, use merge(first, second).",
    });
  }
  if (!isRecord(definition)) fail(`A theme is an object such as { name, groups }, not ${show(definition)}.`, place());
  return { definition, place };
}

/** Defines a theme. Nothing is computed until it is resolved. */
export function defineTheme<
  Palette extends ColorEntries = NoEntries,
  Roles extends ColorEntries = NoEntries,
  Options extends object = NoEntries,
>(
  definition: ThemeDefinition<Palette, Roles, Options> & { readonly name: string },
): Theme<Stacked<ThemeTypes, Palette, Roles, Options>> {
  return stack([layerOf(definition)]) as Theme<Stacked<ThemeTypes, Palette, Roles, Options>>;
}

/** Defines a theme for others to extend. `Types` is what it offers to their functions. */
export function defineBase<Types extends ThemeTypes>(
  definition: { readonly name: string; readonly [section: string]: unknown },
  facts: Pick<Layer, "moduleSettings" | "derivedInLua" | "keepsGroup"> = {},
): Theme<Types> {
  return stack([{ ...layerOf(definition), ...facts }]) as Theme<Types>;
}
