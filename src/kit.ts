// "themewright/kit": all that a transform or a base theme may use. Whatever is exported here is supported for good.

export { Color, type ColorLike, color, tryColor } from "./core/color/color.ts";
export { oklab, oklch } from "./core/color/constructors.ts";
export { leastChange } from "./core/color/search.ts";
export { clamp } from "./core/color/spaces.ts";
export { DEFICIENCIES, simulateVision } from "./core/color/vision.ts";
export { xtermHex } from "./core/color/xterm.ts";
export { builtin, checkOptions, fileEntries, kindOf, toLines } from "./core/pipeline/builtin.ts";
export type { Branch } from "./core/pipeline/chain.ts";
export { withThemes } from "./core/pipeline/context.ts";
export { runSteps } from "./core/pipeline/steps.ts";
export type { Context, Family, Files, Lines, Output, PassThrough, Transform } from "./core/pipeline/types.ts";
export { fail, type Problem, show, ThemewrightError } from "./core/support/errors/error.ts";
export { suggest } from "./core/support/errors/suggest.ts";
export { readText } from "./core/support/files/inputs.ts";
export { isInside, userPath } from "./core/support/files/paths.ts";
export { LIMITS } from "./core/support/limits.ts";
export { packageRoot } from "./core/support/package.ts";
export { type BuiltinGroup, SHARED_GROUPS } from "./core/theme/builtin-groups.ts";
export {
  ANSI_NAMES,
  type ColorValue,
  type DerivationContext,
  type GroupAttributes,
  type GroupDefinitions,
  type ModuleDefinition,
} from "./core/theme/definition.ts";
export { CHANNELS, type Channel, deriveTheme, mapThemeColors } from "./core/theme/derive.ts";
export { findGroup, linkChain, shownGroup, sortedNames, spellingOf } from "./core/theme/lookup.ts";
export { appearanceOf } from "./core/theme/models/appearance.ts";
export { type CtermColors, ctermModel, indexApart } from "./core/theme/models/cterm.ts";
export { ctermTint } from "./core/theme/models/cterm-tint.ts";
export { behindText, seeThrough } from "./core/theme/models/fills.ts";
export { lchOf } from "./core/theme/models/hues.ts";
export { TEXTMATE_SCOPES } from "./core/theme/models/scopes.ts";
export { textStyle } from "./core/theme/models/syntax.ts";
export { dimmed, terminalGreys } from "./core/theme/models/terminal.ts";
export { textOn } from "./core/theme/models/ui.ts";
export { identifier } from "./core/theme/name.ts";
export { STRUCTURAL_GROUPS } from "./core/theme/options/backgrounds.ts";
export { colorblindFaults } from "./core/theme/options/check.ts";
export { forVision } from "./core/theme/options/colorblind.ts";
export { INVERSE_KINDS } from "./core/theme/options/inverse.ts";
export { moduleSwitch } from "./core/theme/options/read.ts";
export { STYLE_KINDS, styleTargets } from "./core/theme/options/style-kinds.ts";
export type { ColorblindOptions, StyleKind, ThemeOptions } from "./core/theme/options/types.ts";
export { type Formula, type Recording, recordTheme } from "./core/theme/record.ts";
export { deepFreeze, dictionary, isNone, isRecord, mapNestedColors } from "./core/theme/records.ts";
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
  type ThemeModule,
} from "./core/theme/resolved.ts";
export { looksOf } from "./core/theme/resolver/attributes.ts";
export { groupNameFault } from "./core/theme/resolver/group-layers.ts";
export { PLACEHOLDER } from "./core/theme/resolver/report.ts";
export { type Shape, shapeOf } from "./core/theme/shape.ts";
export { STYLES, type Style, styleNamed, stylesOf, styleWords, UNDERLINES } from "./core/theme/styles.ts";
export { layerOf, stack, type Theme } from "./core/theme/theme.ts";
export { toDefinition } from "./core/theme/to-definition.ts";
export { traces } from "./core/theme/trace.ts";
