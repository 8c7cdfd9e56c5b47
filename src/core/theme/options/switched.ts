import { linkChain } from "../lookup.ts";
import { dictionary } from "../records.ts";
import type { Group, Groups } from "../resolved.ts";
import { shapeOf } from "../shape.ts";
import { clearingsOf } from "./backgrounds.ts";

// biome-ignore format: one list
const NAMED = [
  "Normal", "NormalNC", "WinBarNC", "SignColumn", "LineNr", "NormalFloat", "MatchParen", "Visual", "VisualNOS", "Search",
];

/** The groups that `transparent`, `dimInactive` and `inverse` may read or redefine, in their order. */
export function switchedGroups(groups: Groups): Groups {
  const filled = [...clearingsOf(groups).keys()].filter((name) => (groups[name]?.bg ?? groups[name]?.ctermbg) != null);
  const wanted = new Set([...NAMED, ...filled].flatMap((name) => linkChain(groups, name)));
  const some = dictionary<Group>();
  for (const name of shapeOf(groups).names.given) if (wanted.has(name)) some[name] = groups[name] as Group;
  return Object.freeze(some);
}
