import type { Color } from "../../color/color.ts";
import { nearestXterm } from "../../color/xterm.ts";
import type { GroupSource } from "../group-table.ts";
import { findGroup, shownGroup } from "../lookup.ts";
import type { Group } from "../resolved.ts";

/** A group's colours in a terminal with 256 of them; undefined is none. */
export interface CtermColors {
  readonly fg: number | undefined;
  readonly bg: number | undefined;
}

/** A colour with the index that it is shown in. */
type Shown = readonly [color: Color | undefined, index: number | undefined];

/** The nearest index to a colour that keeps it apart from others. Colours that the author made equal stay equal. */
export function indexApart(color: Color, others: readonly Shown[]): number {
  const { cterm } = color;
  for (let at = 0; at < others.length; at++) {
    const other = others[at] as Shown;
    if (other[1] === cterm && other[0]?.hex !== color.hex) return nextNearest(color, others);
  }
  return cterm;
}

function nextNearest({ hex }: Color, others: readonly Shown[]): number {
  const taken = others.filter(([other]) => other?.hex !== hex).map(([, index]) => index);
  return nearestXterm(hex, taken);
}

function indexOf(group: Group, channel: "fg" | "bg", others: readonly Shown[]): number | undefined {
  const chosen = channel === "fg" ? group.ctermfg : group.ctermbg;
  if (chosen !== undefined) return chosen === "NONE" ? undefined : chosen;
  const color = group[channel];
  return color && indexApart(color, others);
}

/** Fills that are drawn over other fills, or within them. Each is kept apart from those before it. */
const MARKS = ["CursorLine", "Visual", "Search", "DiffText"];
/** Fills that meet the marks, and not each other. */
const AREAS = ["NormalFloat", "Pmenu", "DiffAdd", "DiffChange", "DiffDelete"];

/**
 * The 256-colour indexes of a theme's groups. The nearest index alone would merge colours that are close: so text is
 * kept apart from what it stands on, and highlights that meet from `Normal` and from each other.
 */
export function ctermModel(groups: GroupSource, ground: Color): (group: Group) => CtermColors {
  const normal = findGroup(groups, "Normal") ?? {};
  const page: Shown = [normal.bg ?? ground, indexOf(normal, "bg", []) ?? ground.cterm];
  const text: Shown = [normal.fg, indexOf(normal, "fg", [page])];
  const fills = [...MARKS, ...AREAS].map((name) => [name, shownGroup(groups, name) ?? {}] as const);
  // An index that the author chose cannot move, so the others make room for it.
  const placed = [page, text];
  for (const [, { bg, ctermbg }] of fills) if (typeof ctermbg === "number") placed.push([bg, ctermbg]);
  // By colour, so that groups which share a fill's colour share its index too.
  const bands = new Map<string, number | undefined>();
  const underText = [page];
  const inactive = shownGroup(groups, "StatusLineNC") ?? {};
  for (const [name, group] of fills) {
    // A menu often has the status line's colour, and so its index, which has to differ from that of other windows' lines.
    if (name === AREAS[0]) placed.push([inactive.bg, indexOf(inactive, "bg", [page, text])]);
    const { bg } = group;
    if (!bg || bg.hex === page[0]?.hex) continue;
    if (!bands.has(bg.hex)) bands.set(bg.hex, indexOf(group, "bg", placed));
    const band: Shown = [bg, bands.get(bg.hex)];
    if (MARKS.includes(name)) placed.push(band);
    if (name === "CursorLine" || name === "Visual") underText.push(band);
  }
  const underNormalText = [page, text];
  return (group) => {
    if (group === normal) return { fg: text[1], bg: indexOf(normal, "bg", []) };
    const band = group.ctermbg === undefined && group.bg ? bands.get(group.bg.hex) : undefined;
    const hasText = group.fg !== undefined || group.ctermfg !== undefined;
    const bg =
      band !== undefined && band !== group.ctermfg
        ? band
        : indexOf(group, "bg", hasText ? [[group.fg, Number(group.ctermfg)]] : underNormalText);
    return { fg: indexOf(group, "fg", bg === undefined ? underText : [[group.bg, bg]]), bg };
  };
}
