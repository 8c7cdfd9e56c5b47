import { Slot } from "../../color/slot.ts";
import { show } from "../../support/errors/error.ts";
import { nearest } from "../../support/errors/suggest.ts";
import { LIMITS } from "../../support/limits.ts";
import type { GroupReferences } from "../definition.ts";
import { isNone, isRecord } from "../records.ts";
import type { Group } from "../resolved.ts";
import { type AttributeContext, applyAttributes, type Draft, indexOfColor, looksOf, OWN_KEYS } from "./attributes.ts";
import type { MaybeColor } from "./color-tree.ts";
import type { ColorReader } from "./colors.ts";
import { entryOf, GroupEntry, type GroupLayers, groupNameFault, keyOf, namesIn } from "./group-layers.ts";
import { PLACEHOLDER, type Report, returnHint } from "./report.ts";
import { vimLinkFault } from "./vim-link.ts";

const NOTHING: Group = Object.freeze({});
const UNKNOWN = Object.freeze({ fg: PLACEHOLDER, bg: PLACEHOLDER, sp: PLACEHOLDER });

/** Works out groups on demand, so that each may refer to any other, whatever their order and layer. */
export class GroupGraph implements AttributeContext {
  readonly report: Report;
  /** The `g` that a group's function is called with. */
  readonly references: GroupReferences;
  /** Whether a function has looked at a group through `references`. */
  wasConsulted = false;
  readonly #layers: GroupLayers;
  readonly #colors: ColorReader;

  constructor(layers: GroupLayers, colors: ColorReader, report: Report) {
    this.report = report;
    this.#layers = layers;
    this.#colors = colors;
    const isName = (name: string | symbol): name is string => {
      this.wasConsulted = true;
      return typeof name === "string";
    };
    this.references = new Proxy({} as GroupReferences, {
      get: (_, name) => (isName(name) && name !== "then" ? this.#reference(name) : undefined),
      has: (_, name) => isName(name) && this.#entry(name) !== undefined,
    });
  }

  get ctermIndexes(): ColorReader["ctermIndexes"] {
    return this.#colors.ctermIndexes;
  }

  /** The concrete group of an entry. */
  valueOf(entry: GroupEntry): Group {
    if (entry.value) return entry.value;
    const { twins } = entry;
    if (twins?.first) {
      entry.hops = twins.first.hops;
      entry.value = twins.first.value;
    }
    return entry.value ?? this.#resolve(entry);
  }

  #resolve(entry: GroupEntry): Group {
    const before = this.report.count;
    const value = this.report.within(entry, () => this.#evaluate(entry));
    if (this.report.count > before) entry.broken = true;
    entry.value = value ?? NOTHING;
    if (entry.twins && !entry.broken) entry.twins.first = entry;
    return entry.value;
  }

  color(value: unknown, key: string): MaybeColor {
    if (value !== "fg" && value !== "bg") return this.#colors.read(value, key);
    const normal = this.#entry("Normal");
    // `Normal: { fg: "fg" }` can only mean the palette's.
    const found = (normal && this.valueOf(normal)[value]) ?? this.#colors.find(value);
    if (!found && !normal?.broken && this.#layers.complete) {
      this.report.add(`${key} "${value}" means Normal's ${value}, but Normal has none.`, undefined, key);
    }
    return found ?? PLACEHOLDER;
  }

  normalIndex(which: "fg" | "bg"): number | "NONE" {
    const entry = this.#entry("Normal");
    const normal = entry ? this.valueOf(entry) : NOTHING;
    const color = normal[which];
    return normal[`cterm${which}`] ?? (color ? indexOfColor(color) : "NONE");
  }

  /** The entry that a name means from where it is read: inside a group, its own name means the layer below. */
  #entry(name: string): GroupEntry | undefined {
    const entry = entryOf(this.#layers, keyOf(name));
    const reader = this.report.current;
    return reader instanceof GroupEntry && reader.label === entry?.label ? reader.below : entry;
  }

  #missing(name: string): [message: string, hint: string | undefined] {
    if (entryOf(this.#layers, name.toLowerCase())) {
      return [
        `a cycle of references: ${name} -> ${name}.`,
        "Inside a group, its own name refers to the parent theme's group, but no parent defines it.",
      ];
    }
    const best = nearest(name, namesIn(this.#layers));
    return [`reads the group ${name}, which the theme does not define.`, best && `Did you mean "${best}"?`];
  }

  #reference(name: string): Group {
    const entry = this.#entry(name);
    if (!entry) {
      if (this.#layers.complete) this.report.addAtCaller(...this.#missing(name));
      return UNKNOWN;
    }
    const group = this.valueOf(entry);
    const looks = group.meta === undefined ? looksOf(group) : { ...looksOf(group), meta: group.meta };
    return new Proxy(looks, {
      get: (target, key) => {
        const index: unknown = key === "ctermfg" || key === "ctermbg" ? target[key] : undefined;
        if (index instanceof Slot) return index.value && index.cterm;
        if (key in target || (key !== "fg" && key !== "bg" && key !== "sp")) return Reflect.get(target, key);
        const via = group.link === undefined ? "" : ` (it links to ${group.link})`;
        if (!entry.broken) this.report.addAtCaller(`reads ${name}.${key}, but ${name} has no ${key}${via}.`);
        return PLACEHOLDER;
      },
    });
  }

  #evaluate(entry: GroupEntry): Group | undefined {
    const input: unknown = typeof entry.input === "function" ? entry.input(this.references) : entry.input;
    if (!isRecord(input)) {
      const hint = typeof input === "string" ? `Write { link: ${show(input)} } or { fg: ${show(input)} }.` : undefined;
      const message = `a group is an object such as { fg: "#ff8800" }, not ${show(input)}.`;
      return this.report.add(message, hint ?? returnHint(entry.input, input) ?? "To clear it, write {}.");
    }
    const linked = input.link !== undefined && !isNone(input.link);
    const draft = linked ? this.#linked(entry, input) : this.#inherited(entry, input.inherit);
    applyAttributes(draft, input, this);
    if (input.linkInVim !== undefined) {
      const fault = vimLinkFault(this.#layers, entry.label, input.linkInVim);
      if (fault) this.report.add(fault, undefined, "linkInVim");
      else draft.linkInVim = input.linkInVim as string;
    }
    return Object.freeze(draft);
  }

  #linked(entry: GroupEntry, input: Readonly<Record<string, unknown>>): Draft {
    const fault = groupNameFault(input.link);
    if (fault) return this.report.add(fault, undefined, "link") ?? {};
    const name = input.link as string;
    for (const key in input) {
      if (input[key] === undefined || OWN_KEYS.includes(key)) continue;
      const hint = `To copy the group and change it, write inherit: "${name}".`;
      this.report.add(`has both link and ${key}, but the editors ignore the other attributes of a link.`, hint, key);
    }
    const target = this.#entry(name);
    // Real colourschemes link groups to themselves, which the editors show as cleared.
    if (!target) return name.toLowerCase() === entry.label.toLowerCase() ? {} : { link: name };
    const group = this.valueOf(target);
    entry.broken ||= target.broken;
    if (target === entry.below) return { ...group };
    entry.hops = target.hops + 1;
    if (entry.hops === LIMITS.referenceDepth) this.report.add(`references go more than ${LIMITS.referenceDepth} deep.`);
    const draft = looksOf(group);
    draft.link = target.label;
    return draft;
  }

  #inherited(entry: GroupEntry, inherit: unknown): Draft {
    const draft: Draft = {};
    if (inherit === undefined) return draft;
    for (const name of [inherit].flat()) {
      const parent = typeof name === "string" ? this.#entry(name) : undefined;
      if (parent) applyAttributes(draft, looksOf(this.valueOf(parent)), this);
      else if (typeof name !== "string")
        this.report.add(`inherit takes names, not ${show(name)}.`, undefined, "inherit");
      else if (this.#layers.complete) this.report.add(...this.#missing(name), "inherit");
      entry.broken ||= parent?.broken ?? true;
    }
    return draft;
  }
}
