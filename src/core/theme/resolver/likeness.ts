import { Color } from "../../color/color.ts";
import { Slot } from "../../color/slot.ts";
import { isRecord } from "../records.ts";
import type { GroupEntry } from "./group-layers.ts";
import type { Recorded } from "./layers.ts";

const MOST_NESTING = 200;

/**
 * Text that is the same for two recordings on `standard` if all else that decides their groups is: the definitions
 * above it, the names in their palettes, and the settings of modules. Undefined if more than those could have a say.
 */
export function likenessOf(recorded: Recorded, formulaOf: (color: Color) => object | undefined): string | undefined {
  const { above, colors, options, choices } = recorded;
  if (!above || colors.hasAlpha) return undefined;
  const numbers = new Map<Color, number>();
  let isPlain = true;
  const plain = (value: unknown, depth = 0): unknown => {
    isPlain &&= typeof value !== "function" && typeof value !== "bigint" && depth < MOST_NESTING;
    if (!isPlain) return null;
    if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
    if (isRecord(value)) return { keys: plain(Object.entries(value), depth + 1) };
    if (!Color.is(value)) return value;
    if (numbers.has(value)) return { same: numbers.get(value) };
    numbers.set(value, numbers.size);
    const { operation, inputs } = (formulaOf(value) ?? { inputs: [value.hex] }) as Record<string, unknown>;
    // What `standard` derived for an entry that was replaced has no name by which another theme could give it.
    isPlain &&= operation !== "derived";
    const exact = value instanceof Slot ? undefined : [value.srgb, value.h, value.s, value.l];
    return { operation, inputs: plain(inputs, depth + 1), exact };
  };
  const stacked = (entry: GroupEntry | undefined): unknown[] =>
    entry && !entry.layer.derivedInLua ? [entry.label, entry.module, entry.input, ...stacked(entry.below)] : [];
  const names = colors.paths.map(([keys, { value }]) => `${keys.join(".")}${value === "NONE" ? "!" : ""}`);
  const definitions = plain([Array.from(above.all.entries.values(), stacked), options.modules, [...choices]]);
  return isPlain ? JSON.stringify([definitions, names]) : undefined;
}
