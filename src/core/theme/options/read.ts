import { show } from "../../support/errors/error.ts";
import { deepFreeze, isRecord } from "../records.ts";
import { type Report, sectionOf } from "../resolver/report.ts";
import type { Layer } from "../theme.ts";
import { LATE_OPTIONS } from "./apply.ts";
import { optionFaults } from "./check.ts";
import { type ChoiceValue, isChoice } from "./choice.ts";
import type { ThemeOptions } from "./types.ts";

type Options = Readonly<Record<string, unknown>>;

function mergeKeys(below: unknown, above: unknown, path: readonly string[] = []): unknown {
  if (above === undefined) return below;
  // A module's switch and its settings may come from different layers.
  if (path.length === 2 && path[0] === "modules") {
    if (typeof above === "boolean" && isRecord(below)) return { ...below, enable: above };
    if (typeof below === "boolean" && isRecord(above)) return mergeKeys({ enable: below }, above, path);
  }
  if (Array.isArray(above)) return [...above];
  if (!isRecord(above)) return above;
  const merged = new Map(Object.entries(isRecord(below) ? below : {}));
  for (const [key, value] of Object.entries(above)) merged.set(key, mergeKeys(merged.get(key), value, [...path, key]));
  return Object.fromEntries(merged);
}

/** Options with more on top, which are known to be sound. */
export const mergedOptions = (below: ThemeOptions, above: object): Options => mergeKeys(below, above) as Options;

/** The modules of all layers; undefined if a function makes some, which needs the options first. */
function moduleNames(layers: readonly Layer[]): string[] | undefined {
  const sections = layers.map(({ definition }) => definition.modules ?? {});
  return sections.every(isRecord) ? [...new Set(sections.flatMap(Object.keys))] : undefined;
}

/** The values of each option that was declared with `choice()`, by its path. */
export type Choices = Map<string, readonly ChoiceValue[]>;

/** Options with each `choice()` as its default. A later layer's value has to be one of the choices. */
function withPlainValues(
  value: unknown,
  keys: readonly string[],
  choices: Choices,
  refuse: (keys: readonly string[], message: string) => void,
): unknown {
  const path = keys.join(".");
  if (isChoice(value)) {
    choices.set(path, value.values);
    return value.initial;
  }
  const known = choices.get(path);
  if (known && value !== undefined && !known.includes(value as ChoiceValue)) {
    refuse(keys, `takes ${known.map(show).join(" or ")}, not ${show(value)}.`);
  }
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withPlainValues(item, [...keys, key], choices, refuse)]),
  );
}

/** A layer's options without the faulty ones, which go to the report. */
function soundOptions(layer: Layer, layers: readonly Layer[], report: Report, choices: Choices): Options {
  const refuse = (keys: readonly string[], message: string, hint?: string): void =>
    report.within(sectionOf(layer, "options", ...keys), () => report.add(message, hint));
  const given = report.open(sectionOf(layer, "options"), layer.definition.options, {}) ?? {};
  const options = withPlainValues(given, [], choices, refuse) as Options;
  const faults = optionFaults(options, options.modules ? moduleNames(layers) : []);
  for (const { keys, message, hint } of faults) refuse(keys, message, hint);
  return Object.fromEntries(Object.entries(options).filter(([key]) => !faults.some(({ keys }) => keys[0] === key)));
}

/** The options of all layers, checked, and merged key by key over the defaults. */
export function readOptions(layers: readonly Layer[], report: Report, choices: Choices = new Map()): ThemeOptions {
  let options: unknown = { terminalColors: true, modules: {}, moduleDefault: true };
  for (const layer of layers) {
    if (layer.definition.options !== undefined)
      options = mergeKeys(options, soundOptions(layer, layers, report, choices));
  }
  return deepFreeze(options as ThemeOptions);
}

/** The same options, which add the name of each one that is read to a set. */
export function notingReads(options: ThemeOptions, read: Set<PropertyKey>): ThemeOptions {
  const note = (key: PropertyKey): PropertyKey => {
    read.add(key);
    return key;
  };
  return new Proxy(options, {
    get: (target, key) => Reflect.get(target, note(key)),
    has: (target, key) => Reflect.has(target, note(key)),
    // A copy made by spreading is read out of sight.
    ownKeys(target) {
      for (const key of LATE_OPTIONS) read.add(key);
      return Reflect.ownKeys(target);
    },
  });
}

/** Whether options switch a module on or off by name; undefined if they leave it to `moduleDefault`. */
export function moduleSwitch(options: ThemeOptions, name: string): boolean | undefined {
  const setting = options.modules && Object.hasOwn(options.modules, name) ? options.modules[name] : undefined;
  return typeof setting === "object" ? setting.enable : setting;
}

/** Whether options leave a module on. */
export function isModuleEnabled(options: ThemeOptions, name: string): boolean {
  return moduleSwitch(options, name) ?? options.moduleDefault !== false;
}
