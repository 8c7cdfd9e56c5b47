import type { Color } from "../../color/color.ts";
import { nearestXterm } from "../../color/xterm.ts";
import { findGroup, shownGroup } from "../lookup.ts";
import type { Group, Groups } from "../resolved.ts";

/** A group's colours in a terminal with 256 of them; undefined is none. */
export interface CtermColors {
  readonly fg: number | undefined;
  readonly bg: number | undefined;
}

/** A colour with the index that it is shown in. */
type Shown = readonly [color: Color | undefined, index: number | undefined];

/** The nearest index to a colour that keeps it apart from others. Colours that the author made equal stay equal. */
export function indexApart(color: Color, others: readonly Shown[]): number {
  const differs = ([other, index]: Shown): boolean => index !== undefined && other?.hex !== color.hex;
  if (!others.some((other) => other[1] === color.cterm && differs(other))) return color.cterm;
  return nearestXterm(
    color.hex,
    others.filter(differs).map(([, index]) => index),
  );
}

function indexOf(group: Group, channel: "fg" | "bg", others: readonly Shown[]): number | undefined {
  const chosen = channel === "fg" ? group.ctermfg : group.ctermbg;
  if (chosen !== undefined) return chosen === "NONE" ? undefined : chosen;
  const color = group[channel];
  return color && indexApart(color, others);
}

/**
 * The 256-colour indexes of a theme's groups. The nearest index alone would merge colours that are close: so text is
 * kept apart from what it stands on, and the cursor line and the selection from `Normal` and from each other.
 */
export function ctermModel(groups: Groups, ground: Color): (group: Group) => CtermColors {
  const normal = findGroup(groups, "Normal") ?? {};
  const page: Shown = [normal.bg ?? ground, indexOf(normal, "bg", []) ?? ground.cterm];
  const text: Shown = [normal.fg, indexOf(normal, "fg", [page])];
  // By colour, so that groups which share the cursor line's or the selection's colour share its index too.
  const bands = new Map<string, Shown>();
  for (const name of ["CursorLine", "Visual"]) {
    const group = shownGroup(groups, name);
    if (!group?.bg || bands.has(group.bg.hex)) continue;
    bands.set(group.bg.hex, [group.bg, indexOf(group, "bg", [page, text, ...bands.values()])]);
  }
  const underText = [page, ...bands.values()];
  const underNormalText = [page, text];
  return (group) => {
    if (group === normal) return { fg: text[1], bg: indexOf(normal, "bg", []) };
    const band = group.ctermbg === undefined && group.bg ? bands.get(group.bg.hex)?.[1] : undefined;
    const hasText = group.fg !== undefined || group.ctermfg !== undefined;
    const bg = band ?? indexOf(group, "bg", hasText ? [[group.fg, Number(group.ctermfg)]] : underNormalText);
    return { fg: indexOf(group, "fg", bg === undefined ? underText : [[group.bg, bg]]), bg };
  };
}
