import { LIMITS } from "../limits.ts";
import { DEFAULT_LINKS } from "./builtin-groups.ts";
import type { Group, Groups } from "./resolved.ts";

const spellings = new WeakMap<Groups, Map<string, string>>();

/** A group's name as the theme spells it, given in any case. */
export function spellingOf(groups: Groups, name: string): string | undefined {
  if (Object.hasOwn(groups, name)) return name;
  let index = spellings.get(groups);
  if (!index) {
    index = new Map();
    for (const key in groups) index.set(key.toLowerCase(), key);
    spellings.set(groups, index);
  }
  return index.get(name.toLowerCase());
}

/** A group by its name in any case. */
export function findGroup(groups: Groups, name: string): Group | undefined {
  const spelling = spellingOf(groups, name);
  return spelling === undefined ? undefined : groups[spelling];
}

/** Where Neovim looks when a theme has no such group: its default link, or `@a` for `@a.b`. */
function fallbackOf(name: string): string | undefined {
  if (Object.hasOwn(DEFAULT_LINKS, name)) return DEFAULT_LINKS[name];
  return name.startsWith("@") && name.includes(".") ? name.slice(0, name.lastIndexOf(".")) : undefined;
}

/** The names that Neovim passes on its way from a group to its attributes, the group itself first. */
export function linkChain(groups: Groups, name: string): string[] {
  const chain: string[] = [];
  let next: string | undefined = name;
  while (next !== undefined && chain.length <= LIMITS.referenceDepth) {
    const spelling: string = spellingOf(groups, next) ?? next;
    if (chain.includes(spelling)) break;
    chain.push(spelling);
    next = Object.hasOwn(groups, spelling) ? groups[spelling]?.link : fallbackOf(spelling);
  }
  return chain;
}

/** The attributes that a group shows with in Neovim, through links and fallbacks; undefined if the theme has no say. */
export function shownGroup(groups: Groups, name: string): Group | undefined {
  const end = findGroup(groups, linkChain(groups, name).at(-1) ?? name);
  return end?.link === undefined ? end : undefined;
}

/** The last names that were sorted. The next theme often has the very same. */
let last: { readonly given: readonly string[]; readonly sorted: readonly string[] } | undefined;

/** Names in the order in which they are written: `Normal` first, the rest by code point whatever their case. */
export function sortedNames(groups: Groups): readonly string[] {
  const given = Object.keys(groups);
  if (last?.given.length === given.length && last.given.every((name, index) => name === given[index]))
    return last.sorted;
  // The names themselves are kept, since looking one up is slower by a piece cut from a longer string.
  const byKey = new Map<string, string>();
  // A space sorts before every character that a name can hold.
  for (const name of given) byKey.set(`${/^normal$/i.test(name) ? "" : name.toLowerCase()} ${name}`, name);
  last = { given, sorted: [...byKey.keys()].sort().map((key) => byKey.get(key) as string) };
  return last.sorted;
}
