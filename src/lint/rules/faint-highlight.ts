import type { Color } from "../../core/color/color.ts";
import { shownGroup } from "../../core/theme/lookup.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { stylesOf } from "../../core/theme/styles.ts";
import { difference, nearestPassing } from "../difference.ts";
import { groupPlace, isChosen, ownPlace } from "../places.ts";
import type { Fault, Rule } from "../rule.ts";

/** How far each must be from `Normal`. A whole line shows at a smaller difference than a word does. */
const LEAST = { CursorLine: 0.012, Visual: 0.035, Search: 0.035 };
const RECOLORED = 0.1;

function faultOf(theme: ResolvedTheme, name: string, least: number): Fault[] {
  const { background, foreground } = theme.ui;
  const group = shownGroup(theme.groups, name);
  if (!group || stylesOf(group).length > 0) return [];
  if (group.fg && difference(group.fg, foreground) >= RECOLORED) return [];
  // Many themes clear the cursor line, and mark only its number.
  if (name === "CursorLine" && !group.bg) return [];
  const shows = (fill: Color): boolean => difference(fill, background) >= least;
  const fill = group.bg ?? background;
  if (shows(fill) || !(ownPlace(theme, name) || isChosen(theme, fill))) return [];
  const better = nearestPassing(fill, shows);
  const message = group.bg
    ? `its background ${fill.hex} is too close to Normal's, ${background.hex}.`
    : "it has no background or style to set it apart from Normal.";
  const advice = better && {
    hint: `The nearest bg that shows is ${better.hex}.`,
    fix: { name, key: "bg", value: better.hex },
  };
  return [{ name, cause: name, message, ...advice, place: groupPlace(theme, name, group.bg) }];
}

/** A cursor line, selection or search match that hardly shows. */
export const faintHighlight: Rule = {
  severity: "warning",
  check: (theme) => Object.entries(LEAST).flatMap(([name, least]) => faultOf(theme, name, least)),
};
