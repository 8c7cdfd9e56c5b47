// A function can tell slots from colours without reading one, as with `===`. So a recording is held against the same
// layers with plain colours, and whatever came out differently takes its plain value.
import { Color } from "../../color/color.ts";
import { plainOf, Slot } from "../../color/slot.ts";
import { findGroup } from "../lookup.ts";
import { dictionary } from "../records.ts";
import type { Group } from "../resolved.ts";
import type { Leaf } from "./color-tree.ts";
import type { ThemeColors } from "./colors.ts";
import type { Recorded } from "./layers.ts";

/** A recording that gives the built theme. */
export interface Faithful extends Recorded {
  /** Its palette entries and roles. Those of `colors` are as they were recorded. */
  readonly paths: ThemeColors["paths"];
  /** The entries and groups that have their plain values, or are gone, since they were recorded wrongly. */
  readonly keptAsBuilt: readonly string[];
}

type Comparison<Value> = (recorded: Value, plain: Value) => boolean;

const ownEntries = ({ colors }: Recorded): Map<string, Leaf> =>
  new Map(colors.entries.filter(({ layer }) => !layer.derivedInLua).map((leaf) => [leaf.label, leaf]));

const textOf = (value: unknown): string => (Color.is(value) ? plainOf(value).hex : String(value));
const isSameValue = (recorded: unknown, plain: unknown): boolean => textOf(recorded) === textOf(plain);

function isSameLeaf(recorded: Leaf, plain: Leaf): boolean {
  return recorded.layer === plain.layer && (plain.layer.derivedInLua || isSameValue(recorded.value, plain.value));
}

/** `hasIndexes` is whether the palette has 256-colour indexes, which a recording leaves with the palette's entries. */
function isSameGroup(recorded: Group, plain: Group, hasIndexes: boolean): boolean {
  return Object.keys({ ...recorded, ...plain }).every((key) => {
    const [own, other] = [recorded[key as keyof Group] as unknown, plain[key as keyof Group]];
    const isIndex = key === "ctermfg" || key === "ctermbg";
    if (isIndex && (own instanceof Slot || (own === undefined && hasIndexes))) return true;
    return key === "meta" || isSameValue(own, other);
  });
}

/** The plain values by name, with the recorded one wherever that is the same. `differing` gets the other names. */
function merged<Value>(
  recorded: ReadonlyMap<string, Value>,
  plain: ReadonlyMap<string, Value>,
  isSame: Comparison<Value>,
  differing: (name: string) => void,
): Map<string, Value> {
  const values = new Map(plain);
  plain.forEach((value, name) => {
    const own = recorded.get(name);
    if (own !== undefined && isSame(own, value)) values.set(name, own);
    else differing(name);
  });
  for (const name of recorded.keys()) if (!plain.has(name)) differing(name);
  return values;
}

/** A recording, with the plain value in place of each that it got wrong. */
export function faithful(recorded: Recorded, plain: Recorded): Faithful {
  const kept = new Set<string>();
  const isSame = (own: Group, other: Group): boolean => isSameGroup(own, other, plain.colors.ctermIndexes.size > 0);
  const merge = <Value>(part: (of: Recorded) => ReadonlyMap<string, Value>, same: Comparison<Value>, prefix = "") =>
    merged(part(recorded), part(plain), same, (name) => kept.add(prefix + name));
  const terminal = merge((of) => of.terminal, isSameValue, "terminal.");
  const statusline = merge((of) => of.statusline, isSameValue, "statusline.");
  // All else follows from the author's own colours and groups.
  merge(ownEntries, isSameLeaf);
  const isOnSameBase = recorded.isOnBase === plain.isOnBase;
  if (isOnSameBase) merge((of) => of.ownGroups(), isSame);
  if (isOnSameBase && kept.size === 0) return { ...recorded, paths: recorded.colors.paths, keptAsBuilt: [] };

  const paths = merge(
    ({ colors }) => new Map(colors.paths.map((path) => [path[0].join("."), path])),
    ([, own], [, other]) => isSameLeaf(own, other),
  );
  const all = merge(({ whole }) => new Map(Object.entries(whole().groups)), isSame);
  const groups = Object.freeze(Object.assign(dictionary<Group>(), Object.fromEntries(all)));
  return {
    ...{ ...recorded, terminal, statusline, paths: [...paths.values()], keptAsBuilt: [...kept], above: undefined },
    normal: findGroup(groups, "Normal"),
    whole: () => ({ groups, modules: plain.whole().modules }),
  };
}
