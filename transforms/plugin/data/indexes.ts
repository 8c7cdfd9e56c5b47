import { ctermModel, type ResolvedTheme } from "themewright/kit";
import type { Json } from "./json.ts";

/** A row of a part: a look, or false for no group, and then the names that have it. */
type Row = readonly [look: false | Readonly<Record<string, unknown>>, ...names: string[]];

/** The rows of each part. */
export type Parts = Readonly<Record<string, readonly Row[]>>;

/** What a look cannot have if Neovim 0.10 is to take it as it stands. */
const NEEDS_WORK = ["cterm", "dim", "blink", "conceal", "overline"];

/**
 * For each module, the `ctermfg` and the `ctermbg` of each row that has attributes: first of the shared rows, then of
 * the variant's patch. With them, a load without options chooses none. Undefined if a look needs more than that.
 */
export function builtIndexes(
  { groups, ui }: ResolvedTheme,
  shared: Parts,
  patch: Json | undefined,
): Map<string, (number | false)[]> | undefined {
  const indexesOf = ctermModel(groups, ui.background);
  const own: Parts = patch ? JSON.parse(patch.text).groups : {};
  const lists = new Map<string, (number | false)[]>();
  for (const parts of [shared, own]) {
    for (const [part, rows] of Object.entries(parts)) {
      if (part === "") continue;
      const changes = parts === shared && Object.hasOwn(own, part) ? own[part] : undefined;
      const replaced = new Set(changes?.flatMap((row) => row.slice(1)));
      const list = lists.get(part) ?? [];
      for (const [look, ...names] of rows) {
        if (!look || look.link !== undefined) continue;
        if (NEEDS_WORK.some((key) => key in look)) return undefined;
        const group = groups[names.find((name) => !replaced.has(name)) ?? ""];
        const indexes = group && indexesOf(group);
        list.push(indexes?.fg ?? false, indexes?.bg ?? false);
      }
      if (list.length > 0) lists.set(part, list);
    }
  }
  return lists;
}
