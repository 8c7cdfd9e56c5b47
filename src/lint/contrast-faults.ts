import type { Color } from "../core/color/color.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";
import { clusters } from "./clusters.ts";
import type { Shortfall } from "./legibility.ts";
import { groupPlace } from "./places.ts";
import type { Fault } from "./rule.ts";

/** A shortfall, with the one of its two colours that should change. */
interface Blame extends Shortfall {
  readonly key: "fg" | "bg";
  readonly culprit: Color;
  readonly partner: Color;
}

/** A fill on which this many colours fail is itself the fault. */
const CROWD = 3;
/** Up to this contrast with the background, a colour is a shade of it. */
const LIKE_THE_PAGE = 1.15;

/** A contrast ratio for people to read. Rounded down, so that one which fails never looks like the limit. */
export const shownRatio = (ratio: number): string => `${(Math.floor(ratio * 10 + 1e-9) / 10).toFixed(1)}:1`;

const distinct = (colors: readonly Color[]): Color[] => clusters(colors, String).map(([first]) => first);

/** The nearest colour that has the contrast with every partner, if there is one. */
function passing(culprit: Color, needs: readonly Blame[]): Color | undefined {
  const moved = needs.reduce((color, { partner, goal }) => color.withContrast(partner, goal), culprit.in("okhsl"));
  return needs.every(({ partner, goal }) => moved.contrast(partner) >= goal) ? moved : undefined;
}

const isLighter = (one: Color, other: Color): boolean => one.contrast("#000000") > other.contrast("#000000");

/** Whether a colour can reach a contrast by moving away from its partner, and so keep its part in the design. */
function hasRoom(culprit: Color, partner: Color, goal: number): boolean {
  return partner.contrast(isLighter(culprit, partner) ? "#ffffff" : "#000000") >= goal;
}

/** The text is blamed, unless it is not the group's own, is one of Normal's colours, fails in a crowd, or cannot move. */
function blame({ ui }: ResolvedTheme, shortfall: Shortfall, isCrowded: boolean): Blame {
  const { group, fg, bg, reversed, goal } = shortfall;
  const [textKey, fillKey] = reversed ? (["bg", "fg"] as const) : (["fg", "bg"] as const);
  const isPage = (color: Color): boolean => color.contrast(ui.background) < LIKE_THE_PAGE;
  const canFillMove = !isPage(bg) && hasRoom(bg, fg, goal);
  const isInk = isPage(fg) || fg.hex === ui.foreground.hex;
  const isFillAtFault = canFillMove && (isInk || isCrowded || !hasRoom(fg, bg, goal));
  return group[fillKey] && (!group[textKey] || isFillAtFault)
    ? { ...shortfall, key: fillKey, culprit: bg, partner: fg }
    : { ...shortfall, key: textKey, culprit: fg, partner: bg };
}

/** A colour that is too dark in one place and too light in another needs two mends. */
const causeOf = ({ culprit, partner }: Blame): string => `${culprit.hex} ${isLighter(culprit, partner)}`;

function faultsOf(theme: ResolvedTheme, alike: [Blame, ...Blame[]], verdict: (goal: number) => string): Fault[] {
  const [{ name, fg, bg, group, surface, ratio, goal, key, culprit }] = alike;
  const partners = distinct(alike.map(({ partner }) => partner));
  const ground = group.bg || surface === "Normal" ? bg.hex : `${bg.hex} (${surface})`;
  const lowest = shownRatio(Math.min(...alike.map((each) => each.ratio)));
  const others = partners.length === 2 ? "1 other colour" : `${partners.length - 1} other colours`;
  const also = partners.length > 1 ? ` ${culprit.hex} also fails with ${others}; the lowest is ${lowest}.` : "";
  const better = passing(culprit, alike);
  const reached = alike.every((each) => each.goal === goal) ? `reaches ${goal}:1` : "passes for all";
  const shared = {
    cause: causeOf(alike[0]),
    message: `${fg.hex} on ${ground} has a contrast of ${shownRatio(ratio)}, ${verdict(goal)}.${also}`,
    hint: better && `The nearest colour to ${culprit.hex} that ${reached} is ${better.hex}.`,
    fix: better && { name, key, value: better.hex },
    place: groupPlace(theme, name, culprit),
  };
  return alike.map((each) => ({ ...shared, name: each.name }));
}

/** Shortfalls as faults. Those that one new colour would mend have one cause. */
export function contrastFaults(
  theme: ResolvedTheme,
  shortfalls: readonly Shortfall[],
  verdict: (goal: number) => string,
): Fault[] {
  const onFills = shortfalls.filter(({ group }) => group.fg && group.bg);
  const crowds = clusters(onFills, ({ fg, bg }) => `${bg.hex} ${isLighter(bg, fg)}`).filter(
    (crowd) => distinct(crowd.map(({ fg }) => fg)).length >= CROWD,
  );
  const crowded = new Set(crowds.flat());
  const blames = shortfalls.map((shortfall) => blame(theme, shortfall, crowded.has(shortfall)));
  return clusters(blames, causeOf).flatMap((alike) => faultsOf(theme, alike, verdict));
}
