import { isBuiltinGroup } from "../core/theme/known-groups.ts";
import { linkChain } from "../core/theme/lookup.ts";
import { type Appearance, appearanceOf } from "../core/theme/models/appearance.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";
import { isChosen, ownPlace } from "./places.ts";
import { type Prominence, prominenceOf } from "./prominence.ts";

/** The contrast below which text cannot be read, and the contrast that it should have. */
const LEVELS: Readonly<Record<Prominence, { readonly floor: number; readonly goal: number }>> = {
  text: { floor: 2, goal: 4.5 },
  muted: { floor: 1.5, goal: 3 },
  faint: { floor: 1.1, goal: 1 },
  decoration: { floor: 1, goal: 1 },
};

/** A group with less contrast than its kind needs. */
export interface Shortfall extends Appearance {
  readonly name: string;
  readonly ratio: number;
  readonly goal: number;
  readonly isUnreadable: boolean;
}

/** A plugin may draw a sign, a badge or a word in a group, so it is held to AA for graphics and large text alone. */
const isPluginGroup = (name: string): boolean => /^[A-Z]/.test(name) && !isBuiltinGroup(name);

function shortfallOf(theme: ResolvedTheme, name: string): Shortfall[] {
  const seen = appearanceOf(theme, name);
  const { group, fg, bg } = seen;
  const ratio = fg.contrast(bg);
  if (ratio >= LEVELS.text.goal) return [];
  // What a plugin draws on a bare background is unknown; a group without colours is its surface's business.
  if (!group.fg && !(group.bg && isBuiltinGroup(name)) && name.toLowerCase() !== "normal") return [];
  const prominence = prominenceOf(theme, name);
  // One colour for both is how a sidebar's inactive status line is hidden.
  if (prominence === "faint" && group.bg && fg.hex === bg.hex) return [];
  const { floor, goal: fullGoal } = LEVELS[prominence];
  const goal = isPluginGroup(name) ? Math.min(fullGoal, LEVELS.muted.goal) : fullGoal;
  const isUnreadable = ratio < floor;
  // An author answers for their own groups and their own pairs of colours; what `standard` derives is its concern.
  if (!isUnreadable && !ownPlace(theme, name) && !(isChosen(theme, fg) && isChosen(theme, bg))) return [];
  return isUnreadable || ratio < goal ? [{ ...seen, name, ratio, isUnreadable, goal: Math.max(goal, 1.5) }] : [];
}

/** Whether a link only repeats the shortfall of the group that it leads to. */
function isEcho(theme: ResolvedTheme, link: Shortfall, all: ReadonlyMap<string, Shortfall>): boolean {
  return linkChain(theme.groups, link.name)
    .slice(1)
    .map((name) => all.get(name))
    .some((target) => target?.ratio === link.ratio && target.isUnreadable === link.isUnreadable);
}

const measured = new WeakMap<ResolvedTheme, Shortfall[]>();

/** The groups that lack contrast; the editors' own first, then by name. */
export function shortfallsOf(theme: ResolvedTheme): Shortfall[] {
  const known = measured.get(theme);
  if (known) return known;
  const found = Object.keys(theme.groups).flatMap((name) => shortfallOf(theme, name));
  const byName = new Map(found.map((shortfall) => [shortfall.name, shortfall]));
  const rank = ({ name }: Shortfall): string =>
    `${/^normal$/i.test(name) ? 0 : isBuiltinGroup(name) ? (name.startsWith("@") ? 2 : 1) : 3}${name}`;
  const own = found.filter((one) => !isEcho(theme, one, byName)).sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  measured.set(theme, own);
  return own;
}
