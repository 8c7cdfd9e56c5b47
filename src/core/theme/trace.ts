import type { Color } from "../color/color.ts";
import type { Place, Problem } from "../support/errors/error.ts";
import { membersOf, themeOf } from "./group-table.ts";
import type { Group, ResolvedTheme } from "./resolved.ts";
import type { ThemeColors } from "./resolver/colors.ts";
import type { Layer } from "./theme.ts";

/** Where a part of a theme was written. */
export interface Origin {
  /** The name of the layer, if it has one. */
  readonly layer: string | undefined;
  /** Without a file for a built-in layer. */
  readonly place: Place;
}

/** A palette entry or a role. */
export interface ColorOrigin extends Origin {
  /** Such as `palette.red.bright`. */
  readonly path: string;
  readonly color: Color | undefined;
  readonly used: boolean;
}

/** What a recording may take over from resolving the same layers with plain colours. */
export interface Earlier {
  /** The layers that were resolved. A recording may have one with other options on top. */
  readonly layers: readonly Layer[];
  /** The palette and the roles, if they are the same under all options and only `standard` has functions among them. */
  readonly colors: ThemeColors | undefined;
  /** Whether the base fitted, nothing was translucent and no group had a fault. */
  readonly isSound: boolean;
}

/** How a resolved theme came about. It is kept beside the theme, which stays plain data. */
export interface Trace {
  /** Where the topmost layer was written. */
  place(): Place;
  /** Those of its layers, and its misspelt palette entries and roles. */
  readonly warnings: readonly Problem[];
  /** The layers that define a group, topmost first. */
  group(name: string): Origin[];
  /** Where a group replaces a lower layer's: its definition as written, and the group that the lower layer gave. */
  replaced(name: string): { readonly input: unknown; readonly below: Group } | undefined;
  colors(): ColorOrigin[];
  /** Where one of the sixteen terminal colours was chosen; undefined if it was derived. */
  ansi(index: number): Origin | undefined;
  /** Whether one of the theme's own functions reads an option. */
  reads(option: string): boolean;
  /** Its definitions, with the options that it was made with on top. */
  readonly layers: readonly Layer[];
  /** The theme as its layers give it, if a step has changed it since. */
  readonly beforeSteps?: ResolvedTheme;
  /** The same theme, resolved and transformed again with these options on top. */
  withOptions(options: object): ResolvedTheme;
  /** What a recording of it need not work out again. */
  earlier(): Earlier;
  /** False if switching modules off, before any step, cannot change its UI, terminal and status line. */
  modelsMayReadModules(): boolean;
  /** `withOptions` for the switches alone and before any step. It may leave out groups that they do not redefine. */
  turning(): (options: object) => ResolvedTheme;
}

/** The trace of each theme that the parser or `deriveTheme` made. */
export const traces = new WeakMap<ResolvedTheme, Trace>();

const sources = new WeakMap<object, ResolvedTheme>();

/** A theme, frozen and with its trace. Its `meta` and `options` are its own, so that a copy made by spreading leads back to it. */
export function traced(theme: ResolvedTheme, trace: Trace | undefined): ResolvedTheme {
  const [meta, options] = [Object.freeze({ ...theme.meta }), Object.freeze({ ...theme.options })];
  const result = themeOf({ ...membersOf(theme), meta, options });
  if (trace) traces.set(result, trace);
  for (const part of trace ? [meta, options] : []) sources.set(part, result);
  return result;
}

/** The theme that a copy was made from, if it still holds its `options` or its `meta`. */
export const sourceOf = (copy: ResolvedTheme): ResolvedTheme | undefined =>
  sources.get(copy.options) ?? sources.get(copy.meta);

/** What the readers of these themes' sources had to warn of, each thing once. */
export function warningsOf(themes: readonly ResolvedTheme[]): Problem[] {
  const all = themes.flatMap((theme) => traces.get(theme)?.warnings ?? []);
  return [...new Map(all.map((warning) => [[warning.file, warning.line, warning.message].join(), warning])).values()];
}
