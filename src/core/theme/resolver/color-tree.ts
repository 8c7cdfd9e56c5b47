import { Color } from "../../color/color.ts";
import { plainOf, type Recorder, recorded } from "../../color/slot.ts";
import { show } from "../../support/errors/error.ts";
import { suggest } from "../../support/errors/suggest.ts";
import { LIMITS } from "../../support/limits.ts";
import type { ThemeOptions } from "../options/types.ts";
import { isRecord } from "../records.ts";
import type { ColorTree } from "../resolved.ts";
import type { Layer } from "../theme.ts";
import { PLACEHOLDER, type Report, type Subject, sectionOf } from "./report.ts";

/** A colour, or the absence of one that an author asked for. */
export type MaybeColor = Color | "NONE";

/** One colour of a palette or of roles. */
export interface Leaf extends Subject {
  readonly input: unknown;
  /** What a lower layer had here: inside an entry, its own name means that. */
  readonly below: Node | undefined;
  value: MaybeColor | undefined;
  /** The 256-colour index that its author chose. A layer that replaces the colour drops it. */
  index?: number;
  /** Whether anything read it. */
  used: boolean;
}

interface Branch {
  readonly label: string;
  readonly keys: readonly string[];
  readonly children: Map<string, Node>;
  readonly isList: boolean;
  view?: object;
  shade?: MaybeColor;
  shadeInProgress?: boolean;
}

type Node = Leaf | Branch;

/** An entry with the keys that lead to it. */
type Path = [keys: readonly (string | number)[], leaf: Leaf];

const SECTIONS = ["palette", "roles"];
const SHADE_KEYS = ["base", "bright", "dim"];
const isBranch = (node: Node | undefined): node is Branch => node !== undefined && "children" in node;
const onlyShadeKeys = (keys: Iterable<string>): boolean => [...keys].every((key) => SHADE_KEYS.includes(key));

function leavesOf(node: Node, found: Leaf[] = []): Leaf[] {
  if (!isBranch(node)) found.push(node);
  else for (const child of node.children.values()) leavesOf(child, found);
  return found;
}

const isTable = (input: unknown): input is object =>
  typeof input === "object" && !(input instanceof Color) && (Array.isArray(input) || isRecord(input));

/** The branch that takes a layer's table, given what lower layers had in its place. */
function branchOver(below: Node | undefined, table: object, keys: readonly string[], label: string): Branch {
  const isList = Array.isArray(table);
  if (isBranch(below) && !isList) return below;
  const children = new Map<string, Node>();
  // `red: { bright }` over a plain red keeps that red as its base.
  if (below && !isBranch(below) && !isList && onlyShadeKeys(Object.keys(table))) children.set("base", below);
  return { label, keys, children, isList };
}

const withShades = recorded("withShades", (base: Color, bright?: Color, dim?: Color) => base.withShades(bright, dim));

/** The palette or the roles of all layers, merged key by key and worked out on demand, in any order. */
export class LayeredColors {
  /** The chosen index of each colour that has one. */
  readonly ctermIndexes = new Map<Color, number>();
  readonly #root: Branch;
  readonly #report: Report;
  readonly #options: ThemeOptions;
  readonly #read: (value: unknown) => MaybeColor;
  readonly #recorder: Recorder | undefined;
  #size = 0;
  #leaves: readonly Leaf[] | undefined;

  constructor(
    section: string,
    report: Report,
    options: ThemeOptions,
    read: (value: unknown) => MaybeColor,
    recorder?: Recorder,
  ) {
    this.#root = { label: section, keys: [section], children: new Map(), isList: false };
    this.#recorder = recorder;
    this.#report = report;
    this.#options = options;
    this.#read = read;
  }

  /** Lays a layer's entries over those so far. */
  add(layer: Layer, context: object): void {
    const subject = sectionOf(layer, this.#root.label);
    const entries = this.#report.open(subject, layer.definition[this.#root.label], context);
    if (entries) this.#report.within(subject, () => this.#merge(this.#root, entries, layer, subject.keys));
    this.#leaves = undefined;
  }

  /** Gives entries the indexes of a layer's `cterm` section. */
  addIndexes(layer: Layer, indexes: unknown = layer.definition.cterm, keys: string[] = [], branch = this.#root): void {
    for (const [key, index] of Object.entries(
      this.#report.open(sectionOf(layer, "cterm", ...keys), indexes, {}) ?? {},
    )) {
      const child = branch.children.get(key);
      const node = isBranch(child) && !isRecord(index) ? (child.children.get("base") ?? child) : child;
      this.#report.within(sectionOf(layer, "cterm", ...keys, key), () => {
        if (!node) this.#report.add("is not in the palette.", suggest(key, branch.children.keys()));
        else if (isBranch(node)) this.addIndexes(layer, index, [...keys, key], node);
        else if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index <= 255) node.index = index;
        else this.#report.add(`takes 0 to 255, not ${show(index)}.`);
      });
    }
  }

  /** The colours as a theme's functions read them. */
  get view(): object {
    return this.#viewOf(this.#root);
  }

  /** The same as `find`, by keys that start with the root's. Most such keys lead straight to an entry. */
  at(keys: readonly string[]): MaybeColor | undefined {
    let node: Node | undefined = this.#root;
    for (let depth = 1; depth < keys.length; depth++)
      node = isBranch(node) ? node.children.get(keys[depth] as string) : undefined;
    return (node && this.#known(node)) ?? this.find(keys.slice(1));
  }

  /** The colour at a path below the root, if there is one. */
  find(path: readonly string[]): MaybeColor | undefined {
    let node: Node | undefined = this.#root;
    let depth = 0;
    let isBelow = false;
    while (isBranch(node) && !this.#isShade(node) && depth < path.length) {
      const child: Node | undefined = node.children.get(path[depth++] ?? "");
      node = this.#visible(child);
      isBelow ||= node !== child;
    }
    const rest = path.slice(depth);
    if (!node || (isBranch(node) && !this.#isShade(node)) || !onlyShadeKeys(rest)) return undefined;
    // A shade's own member is read alone, so that its other members may refer to it.
    const named = isBranch(node) ? node.children.get(rest[0] ?? "") : undefined;
    const member = this.#visible(named);
    const keys = [this.#root.label, ...path.slice(0, depth + (member ? 1 : 0))];
    const found = this.#valueOf(member ?? node);
    let value = this.#tagged(found, isBelow || (member && member !== named) ? undefined : keys) as MaybeColor;
    for (const key of rest.slice(member ? 1 : 0)) if (value !== "NONE") value = value[key as "base" | "bright" | "dim"];
    return value;
  }

  /** Every entry that no later layer replaced, with the keys that lead to it now. An item of a list has a number. */
  paths(branch = this.#root, keys: Path[0] = branch.keys, found: Path[] = []): Path[] {
    branch.children.forEach((child, key) => {
      const own = keys.concat(branch.isList ? Number(key) : key);
      if (isBranch(child)) this.paths(child, own, found);
      else found.push([own, child]);
    });
    return found;
  }

  /** Every entry that no later layer replaced. */
  leaves(): readonly Leaf[] {
    this.#leaves ??= leavesOf(this.#root);
    return this.#leaves;
  }

  /** Takes `standard`'s derived colours from the same layers' earlier reading, in place of deriving them again. */
  adopt(earlier: LayeredColors): void {
    const known = earlier.leaves();
    this.leaves().forEach((leaf, at) => {
      const value = known[at]?.value;
      if (leaf.layer.derivedInLua && value) leaf.value = this.#settled(leaf, this.#read(value));
    });
  }

  /** Works out every colour. This does not count as using it. */
  concrete(branch: Branch = this.#root): ColorTree {
    const entries: [string, unknown][] = [];
    branch.children.forEach((child, key) => {
      if (this.#report.isFull) return;
      const value = isBranch(child) && !this.#isShade(child) ? this.concrete(child) : this.#valueOf(child, false);
      if (value !== "NONE") entries.push([key, value]);
    });
    return Object.freeze(branch.isList ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as ColorTree;
  }

  #merge(branch: Branch, entries: object, layer: Layer, parents: readonly string[]): void {
    if (parents.length > LIMITS.nesting) throw new Error(`is nested more than ${LIMITS.nesting} deep.`);
    const prefix = `${parents.join(".")}.`;
    Object.keys(entries).forEach((key) => {
      const input: unknown = Reflect.get(entries, key);
      if (input === undefined) return;
      if (++this.#size > LIMITS.paletteColors) throw new Error(`has more than ${LIMITS.paletteColors} entries.`);
      const keys = [...parents, key];
      const label = prefix + key;
      const below = branch.children.get(key);
      if (isTable(input)) {
        const child = branchOver(below, input, keys, label);
        branch.children.set(key, child);
        this.#merge(child, input, layer, keys);
      } else branch.children.set(key, { layer, keys, label, input, below, value: undefined, used: false });
    });
  }

  #isShade(branch: Branch): boolean {
    const { children } = branch;
    if (branch === this.#root || children.size > 3 || !children.has("base")) return false;
    return onlyShadeKeys(children.keys()) && ![...children.values()].some(isBranch);
  }

  /** The colour of an entry that is worked out and means itself to its reader, as most that are read do. */
  #known(node: Node): MaybeColor | undefined {
    if (isBranch(node) || !node.value || this.#recorder || this.#report.current?.label === node.label) return;
    node.used = true;
    return node.value;
  }

  /** The node that a name means from where it is read. */
  #visible(node: Node | undefined): Node | undefined {
    const reader = this.#report.current;
    return node && reader?.label === node.label && "below" in reader ? (reader as Leaf).below : node;
  }

  #valueOf(node: Node, use = true): MaybeColor | object {
    if (isBranch(node)) return this.#isShade(node) ? this.#shadeOf(node, use) : this.#viewOf(node);
    if (use) node.used = true;
    node.value ??= this.#workOut(node);
    return node.value;
  }

  #workOut(leaf: Leaf): MaybeColor {
    // Nothing can go wrong with a colour that is given as one, and most are.
    if (leaf.input instanceof Color) return this.#settled(leaf, this.#read(leaf.input));
    return this.#settled(leaf, this.#report.within(leaf, () => this.#read(this.#call(leaf))) ?? PLACEHOLDER);
  }

  #settled(leaf: Leaf, value: MaybeColor): MaybeColor {
    if (leaf.index !== undefined && value !== "NONE" && !this.#recorder) {
      // A copy, since other entries may have the very same colour.
      const own = value.withShades(...value.chosenShades);
      this.ctermIndexes.set(own, leaf.index);
      return own;
    }
    const isDerived = leaf.layer.derivedInLua && value !== "NONE";
    return isDerived && this.#recorder ? this.#recorder.slot("derived", leaf.keys, value) : value;
  }

  /** A value as its reader gets it. While recording, that is the slot for its keys; a lower layer's value has none. */
  #tagged(value: MaybeColor | object, keys: readonly string[] | undefined): MaybeColor | object {
    if (!this.#recorder || !(value instanceof Color)) return value;
    // What `standard` derives is derived again in Lua. Its groups need slots like any others.
    const reader = this.#report.current;
    if (reader?.layer.derivedInLua && SECTIONS.includes(reader.keys[0] as string)) return plainOf(value);
    if (!keys) return value;
    // From inside, a shade is its base alone.
    const isInside = reader?.label.startsWith(`${keys.join(".")}.`);
    return this.#recorder.slot("entry", isInside ? [...keys, "base"] : keys, plainOf(value));
  }

  #call({ input, layer }: Leaf): unknown {
    if (typeof input !== "function") return input;
    const isOverridden = (path: string): boolean => {
      if (!layer.derivedInLua) this.#recorder?.onRead(undefined, "isOverridden()");
      let node: Node | undefined = this.#root;
      for (const key of path.split(".")) node = isBranch(node) ? node.children.get(key) : node;
      if (isBranch(node) && this.#isShade(node)) node = node.children.get("base");
      return node !== undefined && leavesOf(node).some((leaf) => leaf.layer !== layer);
    };
    return input(this.view, { options: this.#options, isOverridden });
  }

  #shadeOf(shade: Branch, use: boolean): MaybeColor {
    const member = (key: string): MaybeColor | undefined => {
      const node = shade.children.get(key);
      return node && (this.#valueOf(this.#visible(node) ?? node, use) as MaybeColor);
    };
    const base = member("base") ?? PLACEHOLDER;
    // While its bright and dim are worked out, they may read the shade itself.
    if (shade.shadeInProgress || this.#report.current?.label.startsWith(`${shade.label}.`) || base === "NONE")
      return base;
    shade.shadeInProgress = true;
    const [bright, dim] = [member("bright"), member("dim")].map((value) => (Color.is(value) ? value : undefined));
    shade.shadeInProgress = false;
    shade.shade ??= withShades(base, bright, dim);
    const index = this.ctermIndexes.get(base);
    if (index !== undefined) this.ctermIndexes.set(shade.shade as Color, index);
    return shade.shade;
  }

  #viewOf(branch: Branch): object {
    if (branch.view) return branch.view;
    const keys = [...branch.children.keys()];
    branch.view = new Proxy(branch.isList ? keys : Object.fromEntries(keys.map((key) => [key, null])), {
      get: (target, key) => {
        const child = typeof key === "string" ? branch.children.get(key) : undefined;
        if (!child) return this.#missing(branch, target, key);
        return this.#known(child) ?? this.#member(branch, key as string, child);
      },
      set: () => false,
    });
    return branch.view;
  }

  /** What a view gives for a key that is an entry. */
  #member(branch: Branch, key: string, child: Node): MaybeColor | object {
    const node = this.#visible(child) ?? child;
    const value = this.#valueOf(node);
    return this.#recorder ? this.#tagged(value, node === child ? branch.keys.concat(key) : undefined) : value;
  }

  /** What a view gives for a key that is no entry. */
  #missing(branch: Branch, target: object, key: string | symbol): unknown {
    if (typeof key === "symbol" || key in target || key === "then" || key === "toJSON") return Reflect.get(target, key);
    this.#report.addAtCaller(`${branch.label} has no ${show(key)}.`, suggest(key, branch.children.keys()));
    return PLACEHOLDER;
  }
}
