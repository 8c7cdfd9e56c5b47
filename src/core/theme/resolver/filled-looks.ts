import type { Color } from "../../color/color.ts";
import type { Group } from "../resolved.ts";
import { type Draft, indexOfColor } from "./attributes.ts";
import type { ColorReader, ThemeColors } from "./colors.ts";

/** A base's looks without their colours. Each colour is the number of one of the distinct slots, or -1 for none. */
interface Blanks {
  readonly slots: readonly Color[];
  readonly looks: readonly { look: Group; fg: number; bg: number; sp: number; hasSlotIndex: boolean }[];
}

const blanks = new WeakMap<readonly Group[], Blanks>();

function blanksOf(all: readonly Group[]): Blanks {
  const numbers = new Map<Color, number>();
  const numberOf = (slot: Color | undefined): number =>
    slot ? (numbers.get(slot) ?? numbers.set(slot, numbers.size).size - 1) : -1;
  const looks = all.map((look) => {
    const hasSlotIndex = typeof look.ctermfg === "object" || typeof look.ctermbg === "object";
    return { look, fg: numberOf(look.fg), bg: numberOf(look.bg), sp: numberOf(look.sp), hasSlotIndex };
  });
  return { slots: [...numbers.keys()], looks };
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
export function filledLooks(all: readonly Group[], colorOf: ColorOf, colors: ThemeColors): Group[] {
  const known = blanks.get(all) ?? blanksOf(all);
  blanks.set(all, known);
  const values = known.slots.map((slot) => colors.note(colorOf(slot) as Color));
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
