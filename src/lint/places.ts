import type { Color } from "../color/color.ts";
import type { Place } from "../errors/error.ts";
import type { ResolvedTheme } from "../theme/resolved.ts";
import { type ColorOrigin, traces } from "../theme/trace.ts";

const entries = new WeakMap<ResolvedTheme, ColorOrigin[]>();

/** The palette entries and roles that the author wrote, as opposed to those of a built-in layer. */
export function ownColors(theme: ResolvedTheme): ColorOrigin[] {
  const own = entries.get(theme) ?? (traces.get(theme)?.colors() ?? []).filter(({ place }) => place.file);
  entries.set(theme, own);
  return own;
}

/** Where the author defined a group; undefined for one that a built-in layer defines. */
export function ownPlace(theme: ResolvedTheme, group: string): Place | undefined {
  const place = traces.get(theme)?.group(group)[0]?.place;
  return place?.file ? place : undefined;
}

/** The theme's topmost layer, or a section of it. */
export function themePlace(theme: ResolvedTheme, ...keys: string[]): Place {
  return { ...traces.get(theme)?.place(), keys };
}

/** Where the author named a colour. */
export function colorPlace(theme: ResolvedTheme, color: Color | undefined): Place | undefined {
  return color && ownColors(theme).find((entry) => entry.color?.hex === color.hex)?.place;
}

/** Where to change a group: its definition or, if that is built in, the entry that gives it this colour. */
export function groupPlace(theme: ResolvedTheme, group: string, color?: Color): Place {
  return ownPlace(theme, group) ?? colorPlace(theme, color) ?? themePlace(theme);
}
