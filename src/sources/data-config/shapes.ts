// What data files may hold. scripts/schemas.mjs turns these types into the JSON Schemas, leaving out every function.
import type { standard } from "../../../themes/standard/index.ts";
import type { Color } from "../../core/color/color.ts";
import type { ConfigSettings } from "../../core/pipeline/settings.ts";
import type { ColorEntries, ThemeDefinition } from "../../core/theme/definition.ts";
import type { Theme } from "../../core/theme/theme.ts";

/** A path or a glob of theme files, or a list of those. In a list, `"!glob"` leaves files out. */
export type Themes = string | readonly string[];

/** Themes that go through a pipeline together: for a plugin, or a file with a dark and a light half. */
export interface DataFamily {
  /** The family's name. */
  readonly family: string;
  /** Its themes: a path, a glob, or a list of those. */
  readonly of: Themes;
}

/** A transform's name, or its name with one argument or a list of them. */
export type Step = string | Readonly<Record<string, unknown>>;

/** A pipeline of a data config. */
export interface DataPipeline {
  /** The themes, of which each goes through the steps: a path, a glob, a list of those, or a family. */
  readonly spec: Themes | DataFamily;
  /** The transforms, in order. The last is usually `overwrite` or `patchwrite`. */
  readonly steps: readonly Step[];
}

/** A Themewright config in JSON, YAML or TOML. */
export interface DataConfig extends ConfigSettings {
  /** The schema that an editor checks the file against. */
  readonly $schema?: string;
  /** What to build. */
  readonly pipelines: readonly DataPipeline[];
}

// biome-ignore format: one list
type ColorMethods = Pick<Color,
  | "lighten" | "darken" | "saturate" | "desaturate" | "absLighten" | "absDarken" | "absSaturate" | "absDesaturate"
  | "rotate" | "brighten" | "hue" | "saturation" | "lightness" | "mix" | "blend" | "shade" | "withContrast">;

type Arguments<List> = List extends [infer Only] ? Only : List;

/** Operations on a colour, each with its argument or a list of them. */
export type ColorChange = { readonly [Name in keyof ColorMethods]?: Arguments<Parameters<ColorMethods[Name]>> };

/** The transforms whose arguments differ in data, which holds no function. Each needs at least one. */
export interface DataArguments {
  /** Runs steps on the side, and passes on its own input. */
  branch(...steps: Step[]): unknown;
  /** Keeps the groups of these names, where `*` is any text and `!` leaves out. */
  filterGroups(...names: string[]): unknown;
  /** Changes every colour by these operations, in order. */
  mapColors(...changes: ColorChange[]): unknown;
}

type Standard = typeof standard extends Theme<infer Types> ? Types : never;

/** A Themewright theme in JSON, YAML or TOML. */
export interface DataTheme extends ThemeDefinition<ColorEntries, ColorEntries, Record<string, unknown>, Standard> {
  /** The schema that an editor checks the file against. */
  readonly $schema?: string;
  /** The themes below this one: `"standard"`, a path relative to this file, or a list of those. */
  readonly extends?: "standard" | (string & {}) | readonly string[];
}
