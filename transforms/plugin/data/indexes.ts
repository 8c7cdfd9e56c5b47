import { type CtermColors, ctermModel, type Group, type ResolvedTheme } from "themewright/kit";
import type { Json } from "./json.ts";

/** A row of a part: a look, or false for no group, and then the names that have it. */
type Row = readonly [look: false | Readonly<Record<string, unknown>>, ...names: string[]];

/** The rows of each part. */
export type Parts = Readonly<Record<string, readonly Row[]>>;

/** What a look cannot have if Neovim 0.10 is to take it as it stands. */
const NEEDS_WORK = ["cterm", "dim", "blink", "conceal", "overline"];

/** For each module, a group for each row that has attributes; undefined for a row whose groups are all replaced. */
type Samples = ReadonlyMap<string, readonly (string | undefined)[]>;

function samplesOf(shared: Parts, own: Parts): Samples | undefined {
  const lists = new Map<string, (string | undefined)[]>();
  for (const parts of [shared, own]) {
    for (const [part, rows] of Object.entries(parts)) {
      if (part === "") continue;
      const changes = parts === shared && Object.hasOwn(own, part) ? own[part] : undefined;
      const replaced = new Set(changes?.flatMap((row) => row.slice(1)));
      const list = lists.get(part) ?? [];
      for (const [look, ...names] of rows) {
        if (!look || look.link !== undefined) continue;
        if (NEEDS_WORK.some((key) => key in look)) return undefined;
        list.push(names.find((name) => !replaced.has(name)));
      }
      if (list.length > 0) lists.set(part, list);
    }
  }
  return lists;
}

/** By a variant's patch, or by the shared rows if it has none. Walking the rows takes longer than choosing the indexes. */
const known = new WeakMap<Json | Parts, Samples | undefined>();

/**
 * For each module, the `ctermfg` and the `ctermbg` of each row that has attributes: first of the shared rows, then of
 * the variant's patch. With them, a load without options chooses none. Undefined if a look needs more than that.
 */
export function builtIndexes(
  { groups, ui }: ResolvedTheme,
  shared: Parts,
  patch: Json | undefined,
): Map<string, (number | false)[]> | undefined {
  const key = patch ?? shared;
  if (!known.has(key)) known.set(key, samplesOf(shared, patch ? JSON.parse(patch.text).groups : {}));
  const samples = known.get(key);
  if (!samples) return undefined;
  const indexesOf = ctermModel(groups, ui.background);
  // Many modules have rows that look alike.
  const chosen = new Map<Group, CtermColors>();
  const lists = new Map<string, (number | false)[]>();
  samples.forEach((names, part) => {
    const list: (number | false)[] = [];
    for (const name of names) {
      const group = name === undefined ? undefined : groups[name];
      const indexes = group && (chosen.get(group) ?? chosen.set(group, indexesOf(group)).get(group));
      list.push(indexes?.fg ?? false, indexes?.bg ?? false);
    }
    lists.set(part, list);
  });
  return lists;
}
