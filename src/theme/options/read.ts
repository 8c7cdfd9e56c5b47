import { type Report, sectionOf } from "../parser/report.ts";
import { deepFreeze, isRecord } from "../shape.ts";
import type { Layer } from "../theme.ts";
import type { ThemeOptions } from "./types.ts";

function mergeKeys(below: unknown, above: unknown): unknown {
  if (Array.isArray(above)) return [...above];
  if (!isRecord(above)) return above === undefined ? below : above;
  const merged = new Map(Object.entries(isRecord(below) ? below : {}));
  for (const [key, value] of Object.entries(above)) merged.set(key, mergeKeys(merged.get(key), value));
  return Object.fromEntries(merged);
}

/** The options of all layers, merged key by key over the defaults. */
export function readOptions(layers: readonly Layer[], report: Report): ThemeOptions {
  let options: unknown = { terminalColors: true, modules: {}, moduleDefault: true };
  for (const layer of layers) {
    options = mergeKeys(options, report.open(sectionOf(layer, "options"), layer.definition.options, {}));
  }
  return deepFreeze(options as ThemeOptions);
}

/** Whether options leave a module on. */
export function isModuleEnabled(options: ThemeOptions, name: string): boolean {
  const setting = options.modules && Object.hasOwn(options.modules, name) ? options.modules[name] : undefined;
  return (typeof setting === "object" ? setting.enable : setting) ?? options.moduleDefault ?? true;
}
