import type { Color } from "../../core/color/color.ts";
import { nearestXterm } from "../../core/color/xterm.ts";
import { linkChain, shownGroup } from "../../core/theme/lookup.ts";
import { ctermModel } from "../../core/theme/models/cterm.ts";
import type { Group, ResolvedTheme } from "../../core/theme/resolved.ts";
import { stylesOf } from "../../core/theme/styles.ts";
import { difference, nearestPassing } from "../difference.ts";
import { groupPlace, isChosen, ownPlace } from "../places.ts";
import type { Fault, Rule } from "../rule.ts";

/** The least distances in Oklab. A window's edge shows at a smaller difference than a word does. */
const [WORDS, WINDOWS] = [0.04, 0.012];
const RECOLORED = 0.1;

/** Each group, one that it is drawn over, and how far apart their backgrounds must be. */
const MEETINGS = [
  ["Visual", "DiffText", WORDS],
  ["Visual", "DiffAdd", WORDS],
  ["Visual", "DiffChange", WORDS],
  ["Visual", "DiffDelete", WORDS],
  ["Search", "Visual", WORDS],
  ["NormalFloat", "CursorLine", WINDOWS],
] as const;

/** A group that fills its text's background. */
interface Fill {
  readonly name: string;
  readonly group: Group;
  readonly bg: Color;
  /** Where its link chain ends. */
  readonly source: string;
}

function fillOf({ groups, ui }: ResolvedTheme, name: string): Fill | undefined {
  const group = shownGroup(groups, name);
  if (!group?.bg || group.reverse || group.bg.hex === ui.background.hex) return undefined;
  return { name, group, bg: group.bg, source: linkChain(groups, name).at(-1) ?? name };
}

/** The lower group's text colour and styles show through the upper one, so only the upper one's own can mark it. */
function isMarked({ ui }: ResolvedTheme, { group }: Fill, under: Fill): boolean {
  if (stylesOf(group).some((style) => !under.group[style])) return true;
  return group.fg !== undefined && difference(group.fg, under.group.fg ?? ui.foreground) >= RECOLORED;
}

/** The backgrounds that a group must keep away from, and by how much. */
function rivalsOf(theme: ResolvedTheme, name: string): [Fill, number][] {
  return MEETINGS.flatMap(([upper, lower, least]): [Fill, number][] => {
    const rival = name === upper ? fillOf(theme, lower) : name === lower ? fillOf(theme, upper) : undefined;
    return rival ? [[rival, least]] : [];
  });
}

function faultsOf(theme: ResolvedTheme, [upperName, lowerName, least]: (typeof MEETINGS)[number]): Fault[] {
  const [upper, lower] = [fillOf(theme, upperName), fillOf(theme, lowerName)];
  if (!upper || !lower || isMarked(theme, upper, lower)) return [];
  const mine =
    [upper, lower].find(({ source }) => ownPlace(theme, source)) ??
    [upper, lower].find(({ bg }) => isChosen(theme, bg));
  if (!mine) return [];
  const { name, bg } = mine;
  const fault = (message: string, key: string, value: string | number | undefined): Fault => ({
    ...{ name: upperName, other: lowerName, cause: `${upperName} ${lowerName}`, message },
    hint: value === undefined ? undefined : `The nearest ${key} for ${name} that stays apart is ${value}.`,
    fix: value === undefined ? undefined : { name, key, value },
    place: groupPlace(theme, mine.source, bg),
  });
  const rivals = rivalsOf(theme, name);
  const model = ctermModel(theme.groups, theme.ui.background);
  const apart = upper.bg.distance(lower.bg);
  if (apart < least) {
    const text = mine.group.fg ?? theme.ui.foreground;
    const passes = (fill: Color): boolean =>
      rivals.every(([rival, distance]) => fill.distance(rival.bg) >= distance) &&
      rivals.every(([{ group }]) => model({ ...mine.group, bg: fill }).bg !== model(group).bg) &&
      difference(fill, theme.ui.background) >= least &&
      text.contrast(fill) >= Math.min(4.5, text.contrast(bg));
    const shown = (Math.floor(apart * 1000) / 1000).toFixed(3);
    const message = `where they meet, ${upper.bg.hex} and ${lower.bg.hex} are ${shown} apart in Oklab, below ${least}.`;
    return [fault(message, "bg", nearestPassing(bg, passes)?.hex)];
  }
  const index = model(upper.group).bg;
  if (index === undefined || index !== model(lower.group).bg) return [];
  const taken = [theme.ui.background.cterm, model(mine.group).fg, ...rivals.map(([{ group }]) => model(group).bg)];
  const message = `where they meet, ${upper.bg.hex} and ${lower.bg.hex} both become ${index} in 256 colours.`;
  return [fault(message, "ctermbg", nearestXterm(bg.hex, taken))];
}

/** A selection over a diff, a search match over a selection or a float over the cursor line that cannot be made out. */
export const highlightClash: Rule = {
  severity: "warning",
  check: (theme) => MEETINGS.flatMap((meeting) => faultsOf(theme, meeting)),
};
