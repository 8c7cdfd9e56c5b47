import { isRecord } from "../../core/theme/records.ts";
import type { Data } from "../syntax.ts";

/** A value in nested objects, with the keys that lead to it. */
export type Leaf<Value = unknown> = readonly [path: readonly string[], value: Value];

/** Every value of nested objects that is not itself one. A list is one value. */
export function leavesOf(tree: unknown, path: readonly string[] = []): Leaf[] {
  if (!isRecord(tree)) return tree === undefined ? [] : [[path, tree]];
  return Object.entries(tree).flatMap(([key, value]) => leavesOf(value, [...path, key]));
}

/** The nested objects that hold these values. */
export function treeOf(leaves: readonly Leaf[]): Data {
  const branches = new Map<string, Leaf[]>();
  for (const [[key = "", ...rest], value] of leaves) {
    if (!branches.get(key)?.push([rest, value])) branches.set(key, [[rest, value]]);
  }
  return Object.fromEntries(
    [...branches].map(([key, own]) => [key, own[0]?.[0].length === 0 ? own[0][1] : treeOf(own)]),
  );
}

/** The value that stands most often in a list; of those that tie, the first. */
export function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
