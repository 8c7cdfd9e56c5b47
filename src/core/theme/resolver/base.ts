import { Color, tryColor } from "../../color/color.ts";
import { evaluator, Recorder, Slot } from "../../color/slot.ts";
import type { GroupIndex } from "../group-table.ts";
import type { ThemeOptions } from "../options/types.ts";
import { isNone } from "../records.ts";
import type { Group, ThemeModule } from "../resolved.ts";
import type { Shape } from "../shape.ts";
import type { Layer } from "../theme.ts";
import type { ColorReader, ThemeColors } from "./colors.ts";
import { filledLooks } from "./filled-looks.ts";
import { GroupGraph } from "./group-graph.ts";
import { type GroupEntry, keyOf, type ModuleFacts, type SharedEntry, stackGroups } from "./group-layers.ts";
import { Report } from "./report.ts";

/** Which modules a theme has, and which groups are on. */
export interface Roster extends GroupIndex {
  readonly modules: Readonly<Record<string, ThemeModule>>;
}

/** One group of a base. */
export interface Row extends SharedEntry {
  readonly key: string;
  readonly module: string | undefined;
  /** Its place among the rows. */
  readonly at: number;
  /** Its place among the looks. */
  readonly look: number;
}

/** The groups of a base theme, checked and resolved once, with a slot in place of each colour. */
export interface Base {
  /** Its groups in their order, by their keys. */
  readonly entries: ReadonlyMap<string, Row>;
  readonly modules: ReadonlyMap<string, ModuleFacts>;
  /** Its distinct groups. */
  readonly looks: readonly Group[];
  /** For each name, the groups that link to it or copy from it. */
  readonly dependents: ReadonlyMap<string, readonly string[]>;
  /** The shape and the roster of the last theme on it, and what that theme changed. */
  latest?: { readonly changes: string; readonly shape: Shape; readonly roster: Roster };
}

/** A base with the colours of one theme in its slots. */
export interface FilledBase {
  readonly base: Base;
  looks(): readonly Group[];
  /** A group's definition, with this theme's colours. */
  inputOf(entry: SharedEntry): unknown;
}

function unshareable(): never {
  throw new Error("depends on more than the names of its colours");
}

/** A tree of colours in which each reads as a slot. Anything but reading a colour by its name depends on the theme. */
function slotsOf(tree: object, path: readonly string[], recorder: Recorder, refuse: () => never): object {
  const known = new Map<PropertyKey, unknown>();
  const open = (key: string | symbol): unknown => {
    if (typeof key !== "string" || !Object.hasOwn(tree, key) || Array.isArray(tree)) return refuse();
    const child = Reflect.get(tree, key);
    const keys = [...path, key];
    return Color.is(child) ? recorder.slot("entry", keys) : slotsOf(child, keys, recorder, refuse);
  };
  const get = (_: object, key: string | symbol): unknown => known.get(key) ?? known.set(key, open(key)).get(key);
  return new Proxy({}, { get, has: refuse, ownKeys: refuse, getOwnPropertyDescriptor: refuse });
}

const isWordForNormal = (value: unknown): boolean => typeof value === "string" && /^[fb]g$/i.test(value);

/** The keys of the groups that a definition links to or copies from. */
export function referencesOf(input: Readonly<Record<string, unknown>>): string[] {
  const keys: string[] = [];
  for (const attribute in input) {
    const value = input[attribute];
    if (value === undefined) continue;
    if (attribute !== "link" && attribute !== "linkInVim" && attribute !== "inherit") {
      if (isWordForNormal(value)) keys.push("normal");
    } else if (Array.isArray(value)) keys.push(...value.map(keyOf));
    else keys.push(keyOf(value as string));
  }
  return keys;
}

function dependentsOf(entries: ReadonlyMap<string, GroupEntry>): Map<string, string[]> {
  const dependents = new Map<string, string[]>();
  entries.forEach((entry, key) => {
    const input = entry.input as Readonly<Record<string, unknown>>;
    // A function may read any group, and `meta` may hold colours anywhere.
    if (typeof input !== "object" || input.meta !== undefined) unshareable();
    for (const target of referencesOf(input)) if (!dependents.get(target)?.push(key)) dependents.set(target, [key]);
  });
  return dependents;
}

/** Undefined if the groups have a fault, or if they depend on a colour's value: then each theme resolves them itself. */
function compile(layer: Layer, colors: ThemeColors, options: ThemeOptions): Base | undefined {
  // Noted as well as thrown, since the theme's code may catch the error.
  let isRefused = false;
  const refuse = (): never => {
    isRefused = true;
    return unshareable();
  };
  const recorder = new Recorder(refuse);
  const reader: ColorReader = {
    ctermIndexes: new Map(),
    find: (text) => recorder.slot("text", [text]),
    read(value) {
      if (isNone(value)) return "NONE";
      return typeof value === "string" && !value.startsWith("#")
        ? (this.find(value) as Color)
        : (tryColor(value) ?? refuse());
    },
  };
  const [palette, roles] = (["palette", "roles"] as const).map((name) =>
    slotsOf(colors[name], [name], recorder, refuse),
  );
  const report = new Report(layer);
  const all = stackGroups([layer], Object.freeze({ palette, roles, options }), report);
  const dependents =
    report.count === 0 && report.within({ layer, keys: [], label: "" }, () => dependentsOf(all.entries));
  if (!dependents) return undefined;
  const graph = new GroupGraph(all, reader, report);
  const looks = new Map<Group, number>();
  const entries = new Map<string, Row>();
  all.entries.forEach((entry, key) => {
    const group = graph.valueOf(entry);
    const look = looks.get(group) ?? looks.set(group, looks.size).size - 1;
    const { label, section, input, module } = entry;
    entries.set(key, { key, label, section, input, module, at: entries.size, look });
  });
  if (isRefused || report.count > 0) return undefined;
  return { entries, modules: all.modules, looks: [...looks.keys()], dependents };
}

function fill(base: Base, colors: ThemeColors): FilledBase {
  const named = ({ operation, inputs }: Slot): Color =>
    colors.named(operation === "text" ? (inputs[0] as string) : (inputs as string[])) ?? unshareable();
  const colorOf = evaluator(named);
  const inputOf = ({ input }: SharedEntry): unknown => {
    const copy: Record<string, unknown> = { ...(input as object) };
    for (const key in copy) if (copy[key] instanceof Slot) copy[key] = colorOf(copy[key]);
    return copy;
  };
  let looks: readonly Group[] | undefined;
  return {
    base,
    inputOf,
    looks() {
      looks ??= filledLooks(base.looks, named, colors);
      return looks;
    },
  };
}

/** A base, with the options for which it holds. */
export interface Compiled {
  /** The options that its functions read, with their values. */
  readonly read: readonly (readonly [name: PropertyKey, value: unknown])[];
  readonly base: Base | undefined;
}

const compiled = new WeakMap<Layer, Compiled[]>();
const prepared = new WeakMap<Layer, () => Compiled>();

/** Says where to get a layer's base for its usual options, when a theme first needs it. */
export function prepareBase(layer: Layer, load: () => Compiled): void {
  prepared.set(layer, load);
}

/** A layer's base under some options. Of `colors`, only the names matter. */
export function compileBase(layer: Layer, colors: ThemeColors, options: ThemeOptions): Compiled {
  const read = new Map<PropertyKey, unknown>();
  const get = (_: object, name: PropertyKey): unknown => read.set(name, Reflect.get(options, name)).get(name);
  const traps = { get, has: unshareable, ownKeys: unshareable, getOwnPropertyDescriptor: unshareable };
  const base = compile(layer, colors, new Proxy({}, traps));
  return { read: [...read], base };
}

/** A plugin resolves a theme under several settings, for each of its variants. */
const KEPT_FOR_A_LAYER = 16;

function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain(one) || !isPlain(other)) return false;
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => isSame(one[key], other[key]));
}

/**
 * The lowest layer's groups with a theme's colours. They are compiled once for all the themes that stand on it. If they
 * are known to fit the theme, they are not filled in until they are needed.
 */
export function baseFor(
  layer: Layer,
  colors: ThemeColors,
  options: ThemeOptions,
  fits = false,
): FilledBase | undefined {
  if (!compiled.has(layer)) compiled.set(layer, prepared.has(layer) ? [prepared.get(layer)?.() as Compiled] : []);
  const known = compiled.get(layer) as Compiled[];
  let found = known.find(({ read }) => read.every(([name, value]) => isSame(Reflect.get(options, name), value)));
  if (!found) {
    found = compileBase(layer, colors, options);
    compiled.set(layer, [found, ...known].slice(0, KEPT_FOR_A_LAYER));
  }
  const filled = found.base && fill(found.base, colors);
  try {
    if (!fits) filled?.looks();
    return filled;
  } catch {
    // A slot has no colour in this theme. Resolving it without the base says why.
    return undefined;
  }
}

/**
 * Whether a layer's functions give with a theme's own colours what they gave with slots. A slot notices all that is
 * read from it, but not that it is compared with `===`, or used as a key.
 */
export function agreesWith({ base, inputOf }: FilledBase, layer: Layer, colors: ThemeColors): boolean {
  const report = new Report(layer);
  const real = stackGroups([layer], colors.context, report);
  const rows = (entries: Iterable<SharedEntry & Pick<Row, "module">>, input: (entry: SharedEntry) => unknown) =>
    Array.from(entries, (entry) => [entry.label, entry.module, input(entry)]);
  const isAlike = (): boolean =>
    JSON.stringify([rows(real.entries.values(), ({ input }) => input), [...real.modules]]) ===
    JSON.stringify([rows(base.entries.values(), inputOf), [...base.modules]]);
  return report.count === 0 && report.within({ layer, keys: [], label: "" }, isAlike) === true;
}
