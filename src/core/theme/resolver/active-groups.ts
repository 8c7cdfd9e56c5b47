import type { Problem } from "../../support/errors/error.ts";
import { GroupTable, type Members, shapeAs } from "../group-table.ts";
import { isModuleEnabled, moduleSwitch } from "../options/read.ts";
import type { ThemeOptions } from "../options/types.ts";
import { dictionary } from "../records.ts";
import type { ThemeModule } from "../resolved.ts";
import { outlineOf, Shape } from "../shape.ts";
import type { Base, FilledBase, Roster } from "./base.ts";
import type { GroupGraph } from "./group-graph.ts";
import { entryOf, type GroupEntry, type GroupLayers } from "./group-layers.ts";

/** The groups that the layers above a base define, and those of the base that follow from them, in the theme's order. */
function changedEntries(all: GroupLayers, base: Base | undefined): Map<string, GroupEntry> {
  if (!base) return all.entries;
  const keys = new Set(all.entries.keys());
  for (const key of keys) for (const dependent of base.dependents.get(key) ?? []) keys.add(dependent);
  const places = Array.from(keys, (key) => ({ key, at: base.entries.get(key)?.at ?? base.entries.size }));
  const changed = new Map<string, GroupEntry>();
  for (const { key } of places.sort((one, other) => one.at - other.at))
    changed.set(key, entryOf(all, key) as GroupEntry);
  return changed;
}

/** Text that is the same for two themes on a base if they have the same roster and the same shape. */
function changesTo(base: Base, all: GroupLayers, changed: Iterable<GroupEntry>, options: ThemeOptions): string {
  const outline: string[] = [];
  all.modules.forEach((facts, name) => {
    if (!isModuleEnabled(options, name)) outline.push(name);
    if (facts !== base.modules.get(name)) outline.push(JSON.stringify([name, facts]));
  });
  for (const { label, module, value = {} } of changed) outline.push(label, module ?? "", outlineOf(value));
  return outline.join("\n");
}

function rosterOf(
  all: GroupLayers,
  base: Base | undefined,
  changed: ReadonlyMap<string, GroupEntry>,
  options: ThemeOptions,
): Roster {
  const modules = dictionary<ThemeModule & { groups: string[] }>();
  all.modules.forEach((facts, name) => {
    modules[name] = { enabled: isModuleEnabled(options, name), groups: [], ...facts };
  });
  const names: string[] = [];
  const looks: number[] = [];
  const add = (name: string, owner: string | undefined, look: number): void => {
    const module = owner === undefined ? undefined : modules[owner];
    module?.groups.push(name);
    if (module?.enabled === false) return;
    names.push(name);
    looks.push(look);
  };
  // The values of the changed entries are numbered on from the looks of the base.
  let next = base?.looks.length ?? 0;
  base?.entries.forEach(({ key, label, module, look }) => {
    const entry = changed.get(key);
    if (entry) add(entry.label, entry.module, next++);
    else add(label, module, look);
  });
  changed.forEach((entry, key) => {
    if (!base?.entries.has(key)) add(entry.label, entry.module, next++);
  });
  for (const name in modules) Object.freeze(Object.freeze(modules[name])?.groups);
  return { names, looks, modules: Object.freeze(modules) };
}

/** A warning for each group under `groups` that is left out, though its module was not switched off by name. */
function leftOut(entries: readonly GroupEntry[], { modules }: Roster, options: ThemeOptions): Problem[] {
  const isLeftOut = ({ module, section }: GroupEntry): boolean =>
    module !== undefined &&
    section.keys[0] === "groups" &&
    modules[module]?.enabled === false &&
    moduleSwitch(options, module) === undefined;
  return entries.filter(isLeftOut).map(({ label, module, layer, keys }) => ({
    message: `${label} is left out, since the module ${module} is off.`,
    hint: `Switch it on with options: { modules: { ${module}: true } }.`,
    ...layer.place(),
    keys,
  }));
}

/** Works out every group, and keeps those whose module is on. Of a base, only what the theme changes is resolved again. */
export function activeGroups(
  all: GroupLayers,
  filled: FilledBase | undefined,
  graph: GroupGraph,
  options: ThemeOptions,
): Pick<Members, "groups" | "modules"> & { warnings: Problem[] } {
  const base = filled?.base;
  const changed = changedEntries(all, base);
  const entries = [...changed.values()];
  // A module that is off is still checked.
  const own = entries.map((entry) => (graph.report.isFull ? {} : graph.valueOf(entry)));
  const values = filled ? filled.looks().concat(own) : own;
  const changes = base && changesTo(base, all, entries, options);
  const known = base?.latest?.changes === changes ? base?.latest : undefined;
  const roster = known?.roster ?? rosterOf(all, base, changed, options);
  const groups = new GroupTable(roster, values, known?.shape);
  if (base && changes !== undefined && !known) {
    const shape = shapeAs(groups.all, new Shape(groups.all, new Set(entries.map(({ label }) => label))));
    base.latest = { changes, roster, shape };
  }
  return { groups, modules: roster.modules, warnings: leftOut(entries, roster, options) };
}
