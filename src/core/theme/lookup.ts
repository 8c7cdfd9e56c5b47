import { LIMITS } from "../support/limits.ts";
import { DEFAULT_LINKS } from "./builtin-groups.ts";
import type { Group, Groups } from "./resolved.ts";

/** What follows from a theme's names alone. */
interface Names {
  readonly given: readonly string[];
  /** Each name, by its lower case. */
  readonly spellings: ReadonlyMap<string, string>;
  sorted?: readonly string[];
}

const names = new WeakMap<Groups, Names>();
/** The next theme of a project often has the very same names. */
let last: Names | undefined;

function namesOf(groups: Groups): Names {
  const known = names.get(groups);
  if (known) return known;
  const given = Object.keys(groups);
  if (last?.given.length !== given.length || last.given.some((name, index) => name !== given[index])) {
    last = { given, spellings: new Map(given.map((name) => [name.toLowerCase(), name])) };
  }
  names.set(groups, last);
  return last;
}

/** A group's name as the theme spells it, given in any case. */
export function spellingOf(groups: Groups, name: string): string | undefined {
  return Object.hasOwn(groups, name) ? name : namesOf(groups).spellings.get(name.toLowerCase());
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
  const own = Object.hasOwn(groups, name) ? groups[name] : undefined;
  if (own && own.link === undefined) return own;
  const end = findGroup(groups, linkChain(groups, name).at(-1) ?? name);
  return end?.link === undefined ? end : undefined;
}

/** Names in the order in which they are written: `Normal` first, the rest by code point whatever their case. */
export function sortedNames(groups: Groups): readonly string[] {
  const found = namesOf(groups);
  if (!found.sorted) {
    // A space sorts before every character that a name can hold.
    const byKey = new Map(
      found.given.map((name) => [`${/^normal$/i.test(name) ? "" : name.toLowerCase()} ${name}`, name]),
    );
    found.sorted = [...byKey.keys()].sort().map((key) => byKey.get(key) as string);
  }
  return found.sorted;
}
