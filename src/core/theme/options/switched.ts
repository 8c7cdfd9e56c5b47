import { shapeAs, shapeOf } from "../group-table.ts";
import { linkChain } from "../lookup.ts";
import { pick } from "../records.ts";
import type { Groups, ResolvedTheme } from "../resolved.ts";
import type { Shape } from "../shape.ts";
import { applyOptions } from "./apply.ts";
import { clearableGroups } from "./backgrounds.ts";
import { mergedOptions } from "./read.ts";
import type { ThemeOptions } from "./types.ts";

// biome-ignore format: one list
const NAMED = [
  "Normal", "NormalNC", "WinBarNC", "SignColumn", "LineNr", "NormalFloat", "MatchParen", "Visual", "VisualNOS", "Search",
];

/** For a shape, the part of it that the last theme's switches concerned, and the groups that this was found from. */
const latest = new WeakMap<Shape, { readonly starts: string; readonly shape: Shape }>();

/** The groups that `transparent`, `dimInactive` and `inverse` may read or redefine, in their order. */
function switchedGroups(theme: ResolvedTheme): Groups {
  const { groups } = theme;
  const whole = shapeOf(groups);
  const starts = [...NAMED, ...clearableGroups(theme).map(({ name }) => name)];
  const known = latest.get(whole);
  if (known?.starts === starts.join()) {
    const some = pick(groups, known.shape.names.given);
    shapeAs(some, known.shape);
    return some;
  }
  const wanted = new Set(starts.flatMap((name) => linkChain(groups, name)));
  const some = pick(
    groups,
    whole.names.given.filter((name) => wanted.has(name)),
  );
  latest.set(whole, { starts: starts.join(), shape: shapeAs(some, whole.part(some)) });
  return some;
}

/** Applies those three options, with some changes, to no more of an opaque theme's groups than they concern. */
export function turningOf(opaque: ResolvedTheme, built: ThemeOptions): (changes: object) => ResolvedTheme {
  const some = { ...opaque, groups: switchedGroups(opaque) };
  // `transparent` acts first and does most of the work, and a plugin asks for each of its values several times.
  const cleared = new Map<string | undefined, ResolvedTheme>();
  return (changes) => {
    const options = mergedOptions(built, changes) as ResolvedTheme["options"];
    const { transparent = false } = options;
    const key = JSON.stringify(transparent);
    const theme = cleared.get(key) ?? applyOptions({ ...some, options: { transparent } });
    cleared.set(key, theme);
    return applyOptions({ ...theme, options }, ["transparent"]);
  };
}
