// The public API. Whatever is exported here is supported for good.

export { standard } from "../themes/standard/index.ts";
export * from "../transforms/index.ts";
export { type Color, type ColorLike, color } from "./color/color.ts";
export {
  type ColorConstructor,
  hsl,
  hsluv,
  hsv,
  lms,
  lrgb,
  okhsl,
  oklab,
  oklch,
  rgb,
  xyz,
} from "./color/constructors.ts";
export { type Problem, ThemewrightError } from "./errors/error.ts";
export { extend, importTheme, merge } from "./import/extend.ts";
export type { SourceOptions } from "./import/source.ts";
export type { Pipeline, ThemeSpec } from "./pipeline/chain.ts";
export { type Config, defineConfig, family, run } from "./pipeline/run.ts";
export type { ConfigSettings } from "./pipeline/settings.ts";
export type { Context, Family, Files, Lines, Transform } from "./pipeline/types.ts";
export type { BuiltinGroup } from "./theme/builtin-groups.ts";
export type {
  ColorValue,
  GroupAttributes,
  GroupContext,
  GroupDefinitions,
  ThemeDefinition,
} from "./theme/definition.ts";
export type { ThemeOptions } from "./theme/options/types.ts";
export { resolve } from "./theme/resolve.ts";
export type { Group, ResolvedTheme, StatuslineColors, TerminalColors, ThemeMeta, UiColors } from "./theme/resolved.ts";
export type { Style } from "./theme/styles.ts";
export { defineTheme, type Theme } from "./theme/theme.ts";
