import type { Color } from "../../color/color.ts";
import type { Slot } from "../../color/slot.ts";
import { SlotList } from "../../color/slot-list.ts";
import type { Group } from "../resolved.ts";
import { type Draft, indexOfColor } from "./attributes.ts";
import type { ColorReader, ThemeColors } from "./colors.ts";

/** A base's looks without their colours. Each colour is the number of one of the slots, or -1 for none. */
interface Blanks {
  readonly slots: SlotList;
  /** The slots that are the colour of some look. Others only lead to those, or give an index. */
  readonly shown: readonly number[];
  readonly looks: readonly { look: Group; fg: number; bg: number; sp: number; hasSlotIndex: boolean }[];
}

const blanks = new WeakMap<readonly Group[], Blanks>();

function blanksOf(all: readonly Group[]): Blanks {
  const slots = new SlotList();
  const shown = new Set<number>();
  const numberOf = (slot: Color | undefined): number => {
    if (!slot) return -1;
    const number = slots.numberOf(slot);
    shown.add(number);
    return number;
  };
  const looks = all.map((look) => {
    const indexSlots = [look.ctermfg, look.ctermbg].filter((index) => typeof index === "object");
    for (const slot of indexSlots) slots.numberOf(slot);
    const hasSlotIndex = indexSlots.length > 0;
    return { look, fg: numberOf(look.fg), bg: numberOf(look.bg), sp: numberOf(look.sp), hasSlotIndex };
  });
  return { slots, shown: [...shown], looks };
}

type ColorOf = (slot: Color) => Color | undefined;

function setIndexes(draft: Draft, colorOf: ColorOf, chosen: ColorReader["ctermIndexes"]): void {
  for (const channel of ["fg", "bg"] as const) {
    const key = `cterm${channel}` as const;
    const given = draft[key];
    const color = typeof given === "object" ? colorOf(given) : undefined;
    const own = typeof given === "object" ? color && indexOfColor(color) : given;
    const index = own ?? chosen.get(draft[channel] as Color);
    if (index !== undefined) draft[key] = index;
    else if (given !== undefined) delete draft[key];
  }
}

/** A base's looks with one theme's colours in their slots. Each slot is worked out once. */
export function filledLooks(all: readonly Group[], named: (slot: Slot) => Color, colors: ThemeColors): Group[] {
  const known = blanks.get(all) ?? blanksOf(all);
  blanks.set(all, known);
  const values = known.slots.values(named);
  for (const number of known.shown) colors.note(values[number] as Color);
  const colorOf: ColorOf = (slot) => values[known.slots.numberOf(slot)];
  const hasIndexes = colors.ctermIndexes.size > 0;
  return known.looks.map(({ look, fg, bg, sp, hasSlotIndex }) => {
    const draft: Draft = { ...look };
    if (fg >= 0) draft.fg = values[fg] as Color;
    if (bg >= 0) draft.bg = values[bg] as Color;
    if (sp >= 0) draft.sp = values[sp] as Color;
    if (hasSlotIndex || hasIndexes) setIndexes(draft, colorOf, colors.ctermIndexes);
    return Object.freeze(draft);
  });
}
