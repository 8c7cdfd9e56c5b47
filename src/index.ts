// The public API. Whatever is exported here is supported for good.

import { usePackedStandard } from "./sources/packed-standard.ts";

export { standard } from "../themes/standard/index.ts";
export * from "../transforms/index.ts";
export { type Color, type ColorLike, color } from "./core/color/color.ts";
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
} from "./core/color/constructors.ts";
export type { Pipeline, ThemeSpec } from "./core/pipeline/chain.ts";
export { type Config, defineConfig, family, run } from "./core/pipeline/run.ts";
export type { ConfigSettings } from "./core/pipeline/settings.ts";
export type { Context, Family, Files, Lines, Transform } from "./core/pipeline/types.ts";
export { type Problem, ThemewrightError } from "./core/support/errors/error.ts";
export type { BuiltinGroup } from "./core/theme/builtin-groups.ts";
export type {
  ColorValue,
  GroupAttributes,
  GroupContext,
  GroupDefinitions,
  ThemeDefinition,
} from "./core/theme/definition.ts";
export { choice } from "./core/theme/options/choice.ts";
export type { ThemeOptions } from "./core/theme/options/types.ts";
export { resolve } from "./core/theme/resolve.ts";
export type {
  Group,
  ResolvedTheme,
  StatuslineColors,
  TerminalColors,
  ThemeMeta,
  UiColors,
} from "./core/theme/resolved.ts";
export type { Style } from "./core/theme/styles.ts";
export { defineTheme, type Theme } from "./core/theme/theme.ts";
export { complete } from "./sources/complete/complete.ts";
export { extend, importTheme, merge } from "./sources/extend.ts";
export { refit } from "./sources/refit/refit.ts";
export type { SourceOptions } from "./sources/source.ts";

usePackedStandard();
