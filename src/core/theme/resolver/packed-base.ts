// A base as plain data, so that it can be compiled when the package is made. `{ slot: 3 }` stands for a colour.
import { Color } from "../../color/color.ts";
import { Recorder, Slot } from "../../color/slot.ts";
import { fail } from "../../support/errors/error.ts";
import { ctermTint } from "../models/cterm-tint.ts";
import { textOn } from "../models/ui.ts";
import { deepFreeze } from "../records.ts";
import type { Layer } from "../theme.ts";
import type { Compiled, Row } from "./base.ts";
import type { ModuleFacts } from "./group-layers.ts";
import { sectionOf } from "./report.ts";

type Attributes = Record<string, unknown>;

/** A compiled base as JSON can hold it. */
export interface PackedBase {
  readonly read: Compiled["read"];
  /** Each comes after those that are its inputs. */
  readonly slots: readonly (readonly [operation: string, inputs: readonly unknown[]])[];
  readonly inputs: readonly Attributes[];
  readonly looks: readonly Attributes[];
  /** The groups of each module, or of none, with the numbers of their inputs and their looks. */
  readonly sections: readonly { module?: string; names: string[]; inputs: number[]; looks: number[] }[];
  readonly modules: [name: string, facts: ModuleFacts][];
  readonly dependents: [key: string, dependents: readonly string[]][];
}

/** The functions that are recorded as one step. Any other operation is a name or a method of `Color`. */
const STEPS: Readonly<Record<string, (...inputs: never[]) => unknown>> = { textOn, ctermTint };

/** A base as data. All of its colours have to follow from the palette and the roles. */
export function packBase({ read, base = fail("The base cannot be shared.") }: Compiled): PackedBase {
  const slots: [string, unknown[]][] = [];
  const numbers = new Map<Slot, number>();
  const packed = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(packed);
    if (!Color.is(value)) return value;
    if (!(value instanceof Slot)) fail(`The base has the fixed colour ${value}.`);
    if (!numbers.has(value)) numbers.set(value, slots.push([value.operation, value.inputs.map(packed)]) - 1);
    return { slot: numbers.get(value) };
  };
  const attributes = (group: unknown): Attributes =>
    Object.fromEntries(Object.entries(group as object).map(([key, value]) => [key, packed(value)]));
  const inputs = new Map<unknown, number>();
  const sections: PackedBase["sections"][number][] = [];
  for (const { module, label, input, look } of base.entries.values()) {
    if (!inputs.has(input)) inputs.set(input, inputs.size);
    if (sections.length === 0 || sections.at(-1)?.module !== module)
      sections.push({ ...(module && { module }), names: [], inputs: [], looks: [] });
    sections.at(-1)?.names.push(label);
    sections.at(-1)?.inputs.push(inputs.get(input) as number);
    sections.at(-1)?.looks.push(look);
  }
  return {
    ...{ read, slots, sections, modules: [...base.modules], dependents: [...base.dependents] },
    ...{ inputs: Array.from(inputs.keys(), attributes), looks: base.looks.map(attributes) },
  };
}

/** The base that was packed. The data is used up. */
export function unpackBase(layer: Layer, packed: PackedBase): Compiled {
  const recorder = new Recorder(() => fail("A slot of a base has no value."));
  const slots: unknown[] = [];
  const unpacked = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value ?? undefined;
    return Array.isArray(value) ? value.map(unpacked) : slots[(value as { slot: number }).slot];
  };
  for (const [operation, given] of packed.slots) {
    const inputs = given.map(unpacked) as never[];
    const isName = operation === "entry" || operation === "text";
    slots.push(
      isName ? recorder.slot(operation, inputs) : (STEPS[operation]?.(...inputs) ?? recorder.call(operation, inputs)),
    );
  }
  const { inputs, looks } = packed;
  for (const group of inputs.concat(looks)) {
    for (const key in group) {
      const value = group[key];
      if (typeof value === "object") group[key] = Array.isArray(value) ? Object.freeze(value) : unpacked(value);
    }
  }
  const entries = new Map<string, Row>();
  for (const { module, names, inputs: own, looks: shown } of packed.sections) {
    const section = module ? sectionOf(layer, "modules", module) : sectionOf(layer, "groups");
    names.forEach((label, index) => {
      const key = label.toLowerCase();
      const input = inputs[own[index] as number];
      entries.set(key, { key, label, section, input, module, at: entries.size, look: shown[index] as number });
    });
  }
  const modules = new Map(packed.modules);
  modules.forEach(deepFreeze);
  return { read: packed.read, base: { entries, modules, looks, dependents: new Map(packed.dependents) } };
}
