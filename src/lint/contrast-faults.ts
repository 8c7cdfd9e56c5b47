import type { Color } from "../color/color.ts";
import type { ResolvedTheme } from "../theme/resolved.ts";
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

/** A contrast ratio for people to read. Rounded down, so that one which fails never looks like the limit. */
export const shownRatio = (ratio: number): string => `${(Math.floor(ratio * 10 + 1e-9) / 10).toFixed(1)}:1`;

const distinct = (colors: readonly Color[]): Color[] => clusters(colors, String).map(([first]) => first);

/** The text is blamed, unless it is not the group's own, is the page's colour on a badge, or fails in a crowd. */
function blame({ ui }: ResolvedTheme, shortfall: Shortfall, isCrowded: boolean): Blame {
  const { group, fg, bg, reversed } = shortfall;
  const [textKey, fillKey] = reversed ? (["bg", "fg"] as const) : (["fg", "bg"] as const);
  const isBadge = fg.hex === ui.background.hex;
  return group[fillKey] && (!group[textKey] || (bg.hex !== ui.background.hex && (isBadge || isCrowded)))
    ? { ...shortfall, key: fillKey, culprit: bg, partner: fg }
    : { ...shortfall, key: textKey, culprit: fg, partner: bg };
}

/** The nearest colour that has the contrast with every partner, if there is one. */
function passing(culprit: Color, partners: readonly Color[], goal: number): Color | undefined {
  const moved = partners.reduce((color, partner) => color.withContrast(partner, goal), culprit.in("okhsl"));
  return partners.every((partner) => moved.contrast(partner) >= goal) ? moved : undefined;
}

function faultsOf(theme: ResolvedTheme, alike: [Blame, ...Blame[]], verdict: (goal: number) => string): Fault[] {
  const [{ name, fg, bg, group, surface, ratio, goal, key, culprit }] = alike;
  const partners = distinct(alike.map(({ partner }) => partner));
  const ground = group.bg || surface === "Normal" ? bg.hex : `${bg.hex} (${surface})`;
  const lowest = shownRatio(Math.min(...alike.map((each) => each.ratio)));
  const others = partners.length === 2 ? "1 other colour" : `${partners.length - 1} other colours`;
  const also = partners.length > 1 ? ` ${culprit.hex} also fails with ${others}; the lowest is ${lowest}.` : "";
  const better = passing(culprit, partners, goal);
  const shared = {
    cause: `${culprit.hex} ${goal}`,
    message: `${fg.hex} on ${ground} has a contrast of ${shownRatio(ratio)}, ${verdict(goal)}.${also}`,
    hint: better && `The nearest colour to ${culprit.hex} that reaches ${goal}:1 is ${better.hex}.`,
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
  const crowds = clusters(onFills, ({ bg }) => bg.hex).filter(
    (crowd) => distinct(crowd.map(({ fg }) => fg)).length >= CROWD,
  );
  const crowded = new Set(crowds.flat());
  const blames = shortfalls.map((shortfall) => blame(theme, shortfall, crowded.has(shortfall)));
  return clusters(blames, ({ culprit, goal }) => `${culprit.hex} ${goal}`).flatMap((alike) =>
    faultsOf(theme, alike, verdict),
  );
}
