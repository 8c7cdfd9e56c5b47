import { linkChain } from "../lookup.ts";
import { dictionary } from "../records.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { shapeOf } from "../shape.ts";
import { applyOptions } from "./apply.ts";
import { clearableGroups } from "./backgrounds.ts";
import { mergedOptions } from "./read.ts";
import type { ThemeOptions } from "./types.ts";

// biome-ignore format: one list
const NAMED = [
  "Normal", "NormalNC", "WinBarNC", "SignColumn", "LineNr", "NormalFloat", "MatchParen", "Visual", "VisualNOS", "Search",
];

/** The groups that `transparent`, `dimInactive` and `inverse` may read or redefine, in their order. */
function switchedGroups(theme: ResolvedTheme): Groups {
  const { groups } = theme;
  const starts = [...NAMED, ...clearableGroups(theme).map(({ name }) => name)];
  const wanted = new Set(starts.flatMap((name) => linkChain(groups, name)));
  const some = dictionary<Group>();
  for (const name of shapeOf(groups).names.given) if (wanted.has(name)) some[name] = groups[name] as Group;
  return Object.freeze(some);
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
