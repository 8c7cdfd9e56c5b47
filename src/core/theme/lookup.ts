import { LIMITS } from "../support/limits.ts";
import { DEFAULT_LINKS } from "./builtin-groups.ts";
import { type GroupSource, ownGroup, shapeOf } from "./group-table.ts";
import type { Group, ResolvedTheme } from "./resolved.ts";

/** A group's name as the theme spells it, given in any case. */
export function spellingOf(groups: GroupSource, name: string): string | undefined {
  return ownGroup(groups, name) ? name : shapeOf(groups).names.spellings.get(name.toLowerCase());
}

/** A group by its name in any case. */
export function findGroup(groups: GroupSource, name: string): Group | undefined {
  return ownGroup(groups, name) ?? ownGroup(groups, spellingOf(groups, name) ?? name);
}

/** Where Neovim looks when a theme has no such group: its default link, or `@a` for `@a.b`. */
function fallbackOf(name: string): string | undefined {
  if (Object.hasOwn(DEFAULT_LINKS, name)) return DEFAULT_LINKS[name];
  return name.startsWith("@") && name.includes(".") ? name.slice(0, name.lastIndexOf(".")) : undefined;
}

/** The names that Neovim passes on its way from a group to its attributes, the group itself first. */
export function linkChain(groups: GroupSource, name: string): string[] {
  const chain: string[] = [];
  let next: string | undefined = name;
  while (next !== undefined && chain.length <= LIMITS.referenceDepth) {
    const spelling: string = spellingOf(groups, next) ?? next;
    if (chain.includes(spelling)) break;
    chain.push(spelling);
    const group = ownGroup(groups, spelling);
    next = group ? group.link : fallbackOf(spelling);
  }
  return chain;
}

/** The attributes that a group shows with in Neovim, through links and fallbacks; undefined if the theme has no say. */
export function shownGroup(groups: GroupSource, name: string): Group | undefined {
  const own = ownGroup(groups, name);
  if (own && own.link === undefined) return own;
  const end = findGroup(groups, linkChain(groups, name).at(-1) ?? name);
  return end?.link === undefined ? end : undefined;
}

/** Names in the order in which they are written: `Normal` first, the rest by code point whatever their case. */
export function sortedNames(groups: GroupSource): readonly string[] {
  return shapeOf(groups).names.sorted;
}

const owners = new WeakMap<object, ReadonlyMap<string, string>>();

/** The module of each group that is in one. Themes of one shape get the same object. */
export function modulesByGroup(modules: ResolvedTheme["modules"]): ReadonlyMap<string, string> {
  const known = owners.get(modules);
  if (known) return known;
  const found = new Map<string, string>();
  for (const module in modules) for (const group of modules[module]?.groups ?? []) found.set(group, module);
  owners.set(modules, found);
  return found;
}
