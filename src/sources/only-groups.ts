import { fail, show } from "../core/support/errors/error.ts";
import { suggest } from "../core/support/errors/suggest.ts";
import { shownGroup, spellingOf } from "../core/theme/lookup.ts";
import { resolve } from "../core/theme/resolve.ts";
import type { Group, ResolvedTheme } from "../core/theme/resolved.ts";
import { looksOf } from "../core/theme/resolver/attributes.ts";
import { layerOf, stack, type Theme } from "../core/theme/theme.ts";
import { groupDefinition } from "../core/theme/to-definition.ts";
import type { SourceOptions } from "./options.ts";

/** A theme of the named groups alone. A link to a group that stays behind becomes that group's looks. */
export function onlyGroups<Given extends Theme | ResolvedTheme>(
  theme: Given,
  wanted: SourceOptions["group"],
): Given | Theme {
  const asked = [wanted ?? []].flat().flatMap((list) => list.split(/[\s,]+/).filter(Boolean));
  if (asked.length === 0) return theme;
  const { name, background, meta, groups: all } = resolve(theme);
  const names = asked.map(
    (group) =>
      spellingOf(all, group) ??
      fail(`${name} has no group ${show(group)}.`, { hint: suggest(group, Object.keys(all)) }),
  );
  const definitionOf = (own: string): object => {
    const group = all[own] as Group;
    const shown = group.link === undefined || names.includes(group.link) ? undefined : shownGroup(all, own);
    const { linkInVim, ...inNeovim } = group;
    return groupDefinition(shown ? looksOf(shown) : names.includes(linkInVim ?? "") ? group : inNeovim);
  };
  const groups = Object.fromEntries(names.map((own) => [own, definitionOf(own)]));
  return stack([layerOf({ name, background, meta, groups })]);
}
