import type { Color } from "../../core/color/color.ts";
import type { Place } from "../../core/support/errors/error.ts";
import { CHANNELS } from "../../core/theme/derive.ts";
import { ownColors, ownPlace } from "../places.ts";
import type { Fault, Rule } from "../rule.ts";

function faultOf(name: string, color: Color | undefined, place: Place | undefined, key?: string): Fault[] {
  if (!color?.clipped || !place) return [];
  const message = `the colour lies outside sRGB, and was clipped to ${color.hex}.`;
  const hint = `Lower its chroma, or write ${color.hex}.`;
  return [{ name, cause: color.hex, message, hint, fix: { name, key, value: color.hex }, place }];
}

/** A colour that a screen cannot show as it was written. */
export const clippedColor: Rule = {
  severity: "warning",
  check(theme) {
    const named = ownColors(theme).flatMap(({ path, color, place }) => faultOf(path, color, place));
    const inGroups = Object.entries(theme.groups).flatMap(([name, group]) =>
      CHANNELS.filter((key) => group.link === undefined && group[key]?.clipped).flatMap((key) =>
        faultOf(name, group[key], ownPlace(theme, name), key),
      ),
    );
    // The entry is what to change; the groups that use it would only repeat it.
    const known = new Set(named.map(({ cause }) => cause));
    return [...named, ...inGroups.filter(({ cause }) => !known.has(cause))];
  },
};
