import { isRecord } from "../../core/theme/records.ts";
import { resolve } from "../../core/theme/resolve.ts";
import { type Layer, layerOf, stack } from "../../core/theme/theme.ts";
import { recordAt } from "../formats/fields.ts";
import type { Data } from "../syntax.ts";
import { commonest, type Leaf, treeOf } from "./tree.ts";

const CHANNELS = ["fg", "bg"] as const;

function statedOnce(definition: Data): Data {
  if (definition.cterm !== undefined || definition.modules !== undefined) return definition;
  const groups = Object.entries(recordAt(definition, "groups"));
  const seen = new Map<string, unknown[]>();
  for (const group of groups.map(([, own]) => own).filter(isRecord)) {
    for (const channel of CHANNELS) {
      const [path, index] = [String(group[channel]), group[`cterm${channel}`]];
      if (path.startsWith("palette.") && !seen.get(path)?.push(index)) seen.set(path, [index]);
    }
  }
  // A group that leaves its index to be derived would get the colour's.
  const stated = [...seen].filter(([, all]) => !all.includes(undefined) && typeof commonest(all) === "number");
  const indexes = new Map(stated.map(([path, all]) => [path, commonest(all)]));
  if (indexes.size === 0) return definition;
  const slim = (group: Data): Data => {
    const isImplied = (key: string): boolean =>
      CHANNELS.some((channel) => key === `cterm${channel}` && indexes.get(String(group[channel])) === group[key]);
    return Object.fromEntries(Object.entries(group).filter(([key]) => !isImplied(key)));
  };
  const order = Object.keys(recordAt(definition, "palette"));
  const leaves = [...indexes].map(([path, index]): Leaf => [path.split(".").slice(1), index]);
  return {
    ...definition,
    cterm: treeOf(leaves.sort(([[a = ""]], [[b = ""]]) => order.indexOf(a) - order.indexOf(b))),
    groups: Object.fromEntries(groups.map(([name, group]) => [name, isRecord(group) ? slim(group) : group])),
  };
}

/**
 * A definition in which the cterm index that goes with a palette colour is stated once. A group keeps one that differs.
 * It stays as it is if an index would reach other groups, as through a role, an alias or the layers `below`.
 */
export function withCtermIndexes(definition: Data, below: readonly Layer[] = []): Data {
  const indexesIn = (top: Data): string =>
    Object.values(resolve(stack([...below, layerOf(top)])).groups)
      .map(({ ctermfg, ctermbg }) => [ctermfg, ctermbg])
      .join();
  const shorter = statedOnce(definition);
  return shorter === definition || indexesIn(shorter) === indexesIn(definition) ? shorter : definition;
}
