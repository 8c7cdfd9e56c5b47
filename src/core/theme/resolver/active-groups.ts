import type { Problem } from "../../support/errors/error.ts";
import { isModuleEnabled, moduleSwitch } from "../options/read.ts";
import type { ThemeOptions } from "../options/types.ts";
import { dictionary } from "../records.ts";
import type { Group, ResolvedTheme, ThemeModule } from "../resolved.ts";
import { outlineOf, Shape, shapeAs } from "../shape.ts";
import type { Base, FilledBase } from "./base.ts";
import type { GroupGraph } from "./group-graph.ts";
import { entryOf, type GroupEntry, type GroupLayers } from "./group-layers.ts";

/** The groups that the layers above a base define, and those of the base that follow from them. */
function changedEntries(all: GroupLayers, base: Base | undefined): Map<string, GroupEntry> {
  const changed = new Map(all.entries);
  for (const key of base ? changed.keys() : []) {
    for (const dependent of base?.dependents.get(key) ?? []) {
      if (!changed.has(dependent)) changed.set(dependent, entryOf(all, dependent) as GroupEntry);
    }
  }
  return changed;
}

/** Works out every group, and keeps those whose module is on. Of a base, only what the theme changes is resolved again. */
export function activeGroups(
  all: GroupLayers,
  filled: FilledBase | undefined,
  graph: GroupGraph,
  options: ThemeOptions,
): Pick<ResolvedTheme, "groups" | "modules"> & { warnings: Problem[] } {
  const warnings: Problem[] = [];
  const groups = dictionary<Group>();
  const modules = dictionary<ThemeModule & { groups: string[] }>();
  const outline: string[] = [];
  for (const [name, facts] of all.modules) {
    modules[name] = { enabled: isModuleEnabled(options, name), groups: [], ...facts };
    if (!modules[name].enabled) outline.push(name);
    if (filled && facts !== filled.base.modules.get(name)) outline.push(JSON.stringify([name, facts]));
  }
  const add = (name: string, owner: string | undefined, group: Group): void => {
    const module = owner === undefined ? undefined : modules[owner];
    module?.groups.push(name);
    if (module?.enabled !== false) groups[name] = group;
  };
  const resolveEntry = (entry: GroupEntry): void => {
    if (graph.report.isFull) return;
    // A module that is off is still checked.
    const group = graph.valueOf(entry);
    add(entry.label, entry.module, group);
    const { label, module, layer, keys } = entry;
    if (
      keys[0] === "groups" &&
      module !== undefined &&
      !(label in groups) &&
      moduleSwitch(options, module) === undefined
    ) {
      const hint = `Switch it on with options: { modules: { ${module}: true } }.`;
      warnings.push({
        message: `${label} is left out, since the module ${module} is off.`,
        hint,
        ...layer.place(),
        keys,
      });
    }
    if (filled) outline.push(entry.label, entry.module ?? "", outlineOf(group));
  };
  const changed = changedEntries(all, filled?.base);
  filled?.base.rows.forEach(({ key, name, module, look }) => {
    const entry = changed.get(key);
    if (entry) resolveEntry(entry);
    else add(name, module, filled.looks[look] as Group);
  });
  for (const [key, entry] of all.entries) if (!filled?.base.entries.has(key)) resolveEntry(entry);
  for (const name in modules) Object.freeze(Object.freeze(modules[name])?.groups);
  if (filled) {
    const [{ base }, changes] = [filled, outline.join("\n")];
    if (base.latest?.changes !== changes) {
      const shape = new Shape(groups, new Set(Array.from(changed.values(), ({ label }) => label)));
      base.latest = { changes, shape, modules: Object.freeze(modules) };
    }
    shapeAs(groups, base.latest.shape);
  }
  return { groups: Object.freeze(groups), modules: filled?.base.latest?.modules ?? Object.freeze(modules), warnings };
}
