// "themewright/kit": all that a transform or a base theme may use. Whatever is exported here is supported for good.

export { Color, type ColorLike, color, tryColor } from "./core/color/color.ts";
export { oklab, oklch } from "./core/color/constructors.ts";
export { leastChange } from "./core/color/search.ts";
export { DEFICIENCIES, simulateVision } from "./core/color/vision.ts";
export { xtermHex } from "./core/color/xterm.ts";
export { builtin, checkOptions, kindOf, toLines } from "./core/pipeline/builtin.ts";
export type { Branch } from "./core/pipeline/chain.ts";
export { withThemes } from "./core/pipeline/context.ts";
export { runSteps } from "./core/pipeline/steps.ts";
export type { Context, Family, Files, Lines, Output, PassThrough, Transform } from "./core/pipeline/types.ts";
export { fail, type Problem, show, ThemewrightError } from "./core/support/errors/error.ts";
export { suggest } from "./core/support/errors/suggest.ts";
export { readText } from "./core/support/files/inputs.ts";
export { isInside, userPath } from "./core/support/files/paths.ts";
export { LIMITS } from "./core/support/limits.ts";
export { type BuiltinGroup, SHARED_GROUPS } from "./core/theme/builtin-groups.ts";
export type {
  ColorValue,
  DerivationContext,
  GroupAttributes,
  GroupDefinitions,
  ModuleDefinition,
} from "./core/theme/definition.ts";
export { deriveTheme, mapThemeColors } from "./core/theme/derive.ts";
export { type GroupSource, groupSourceOf, shapeOf } from "./core/theme/group-table.ts";
export { findGroup, linkChain, modulesByGroup, shownGroup, sortedNames } from "./core/theme/lookup.ts";
export { appearanceOf } from "./core/theme/models/appearance.ts";
export { type CtermColors, ctermModel, indexApart } from "./core/theme/models/cterm.ts";
export { ctermTint } from "./core/theme/models/cterm-tint.ts";
export { lchOf } from "./core/theme/models/hues.ts";
export { textStyle } from "./core/theme/models/syntax.ts";
export { terminalGreys } from "./core/theme/models/terminal.ts";
export { textOn } from "./core/theme/models/ui.ts";
export { identifier } from "./core/theme/name.ts";
export { STRUCTURAL_GROUPS } from "./core/theme/options/backgrounds.ts";
export { colorblindFaults } from "./core/theme/options/check.ts";
export { forVision } from "./core/theme/options/colorblind.ts";
export type { ColorblindOptions, ThemeOptions } from "./core/theme/options/types.ts";
export { type Formula, type Recording, recordTheme } from "./core/theme/record.ts";
export { isRecord, mapNestedColors } from "./core/theme/records.ts";
export { withOptions } from "./core/theme/resolve.ts";
export {
  type Background,
  type ColorTree,
  type Group,
  type Groups,
  MODES,
  type Mode,
  type ResolvedTheme,
  type Section,
  type TerminalColors,
  type ThemeModule,
  type UiColors,
} from "./core/theme/resolved.ts";
export { looksOf } from "./core/theme/resolver/attributes.ts";
export { groupNameFault } from "./core/theme/resolver/group-layers.ts";
export type { Shape } from "./core/theme/shape.ts";
export { STYLES, type Style, stylesIn, stylesOf, UNDERLINES } from "./core/theme/styles.ts";
export { defineBase, type Theme } from "./core/theme/theme.ts";
export { toDefinition } from "./core/theme/to-definition.ts";
