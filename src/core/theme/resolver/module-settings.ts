import { notingReads, readOptions } from "../options/read.ts";
import type { ThemeOptions } from "../options/types.ts";
import { dictionary, isRecord } from "../records.ts";
import type { Group, ResolvedTheme, ThemeModule } from "../resolved.ts";
import { type Layer, layerOf } from "../theme.ts";
import { referencesOf } from "./base.ts";
import { GroupGraph } from "./group-graph.ts";
import { type GroupEntry, stackGroups } from "./group-layers.ts";
import type { Recorded } from "./layers.ts";
import { Report } from "./report.ts";

/** The modules of `standard` that have settings, and their groups. */
export type SomeModules = Pick<ResolvedTheme, "groups" | "modules">;

/** The keys that some definitions, and those that they replace, refer to. Undefined if a function could name any. */
function mentionedBy(entries: Iterable<GroupEntry>): Set<string> | undefined {
  const keys = new Set<string>();
  for (const top of entries) {
    for (let entry: GroupEntry | undefined = top; entry; entry = entry.below) {
      if (!isRecord(entry.input)) return undefined;
      for (const key of referencesOf(entry.input)) keys.add(key);
    }
  }
  return keys;
}

/**
 * Gives the modules of a recording that have settings, under other settings, without resolving the rest again. Gives
 * undefined wherever the rest could change too: if it redefines one of their groups, or refers to one.
 */
export function settingModules(
  layers: readonly Layer[],
  { above, colors, read, whole }: Recorded,
): (changes: ThemeOptions) => SomeModules | undefined {
  const mentioned = above && mentionedBy(above.all.entries.values());
  if (!above || !mentioned) return () => undefined;
  const { all, filled } = above;
  const standard = layers[0] as Layer;
  const names = Object.keys(standard.moduleSettings ?? {});
  const sections = Object.entries(standard.definition.modules ?? {}).filter(([name]) => names.includes(name));
  const layer = { ...standard, definition: { modules: Object.fromEntries(sections) } };
  const others = new Map(filled.base.entries);
  const builtKeys = [...others.values()].filter(({ module }) => module && names.includes(module)).map(({ key }) => key);
  for (const key of builtKeys) others.delete(key);
  const below = { ...filled, base: { ...filled.base, entries: others } };
  const isApart = (key: string): boolean =>
    !(others.has(key) || all.entries.has(key) || mentioned.has(key)) &&
    !filled.base.dependents.get(key)?.some((dependent) => others.has(dependent));

  return (changes) => {
    if (Object.keys(changes).some((name) => name !== "modules")) return undefined;
    const report = new Report(layer);
    const readNow = new Set<PropertyKey>();
    const options = notingReads(readOptions([...layers, layerOf({ options: changes }, layer.place)], report), readNow);
    const own = stackGroups([layer], Object.freeze({ ...colors.context, options }), report).entries;
    if (![...builtKeys, ...own.keys()].every(isApart)) return undefined;
    const entries = new Map([...all.entries, ...own]);
    const graph = new GroupGraph({ ...all, entries, below, borrowed: new Map() }, colors, report);
    const groups = dictionary<Group>();
    const modules = dictionary<ThemeModule & { groups: string[] }>();
    for (const name of names) modules[name] = { ...(whole().modules[name] as ThemeModule), groups: [] };
    for (const entry of own.values()) {
      groups[entry.label] = graph.valueOf(entry);
      modules[entry.module as string]?.groups.push(entry.label);
    }
    const isSound = report.count + above.report.count === 0 && [...readNow].every((name) => read.has(name));
    return isSound ? { groups, modules } : undefined;
  };
}
