import { replaceGroups } from "../derive.ts";
import { spellingOf } from "../lookup.ts";
import { dictionary } from "../records.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { dimmedGroups, transparentGroups } from "./backgrounds.ts";
import { forVision } from "./colorblind.ts";
import { diagnosticGroups } from "./diagnostics.ts";
import { inverseGroups } from "./inverse.ts";
import { plainGroups } from "./plain-text.ts";
import { styledGroups } from "./style-kinds.ts";

/** The options that act first, each on a few groups. */
export const SWITCHES = ["transparent", "dimInactive", "inverse"] as const;

/** Those that act on what the switches leave. */
export const AFTER_SWITCHES = ["styles", "diagnostics", "noItalic", "noBold", "noUnderline", "colorblind"] as const;

/** The options that act on a theme once it is concrete. */
export const LATE_OPTIONS: readonly string[] = [...SWITCHES, "styles", "colorblind"];

const absences = new WeakMap<object, ReadonlySet<string>>();

/** The groups of the modules that are off, in lower case. A plugin asks this for every setting of every variant. */
function absentFrom(modules: ResolvedTheme["modules"]): ReadonlySet<string> {
  if (!absences.has(modules)) {
    const off = Object.values(modules).flatMap((module) => (module.enabled ? [] : module.groups));
    absences.set(modules, new Set(off.map((name) => name.toLowerCase())));
  }
  return absences.get(modules) as ReadonlySet<string>;
}

/** A theme with these groups, spelt as it spells them. A group of a module that is off stays out. */
function withGroups(theme: ResolvedTheme, groups: Groups): ResolvedTheme {
  const absent = absentFrom(theme.modules);
  const names = Object.keys(groups).filter((name) => !absent.has(name.toLowerCase()));
  if (names.length === 0) return theme;
  const present = dictionary<Group>();
  for (const name of names) present[spellingOf(theme.groups, name) ?? name] = groups[name] as Group;
  return Object.freeze({ ...theme, groups: replaceGroups(theme.groups, present) });
}

/**
 * Applies the options that act on concrete groups, but for those in `ignored`. Each is a sparse patch. The models are
 * derived before, from the opaque theme.
 */
export function applyOptions(opaque: ResolvedTheme, ignored: readonly string[] = []): ResolvedTheme {
  const options = { ...opaque.options, ...Object.fromEntries(ignored.map((name) => [name, undefined])) };
  const { transparent, dimInactive, inverse, styles, diagnostics, noItalic, noBold, noUnderline, colorblind } = options;
  let theme = opaque;
  if (transparent) theme = withGroups(theme, transparentGroups(theme));
  if (dimInactive) theme = withGroups(theme, dimmedGroups(theme));
  if (inverse) theme = withGroups(theme, inverseGroups(theme));
  if (styles) theme = withGroups(theme, styledGroups(theme));
  if (diagnostics) theme = withGroups(theme, diagnosticGroups(theme));
  if (noItalic || noBold || noUnderline) theme = withGroups(theme, plainGroups({ ...theme, options }));
  return colorblind ? forVision(theme, colorblind) : theme;
}
