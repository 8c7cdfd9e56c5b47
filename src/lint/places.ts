import type { Color } from "../core/color/color.ts";
import type { Place } from "../core/support/errors/error.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";
import { type ColorOrigin, type Origin, traces } from "../core/theme/trace.ts";

const entries = new WeakMap<ResolvedTheme, ColorOrigin[]>();

/** Whether the author wrote something, and not `standard`. An imported colourscheme may have no file either. */
const isOwn = ({ layer, place }: Origin): boolean => place.file !== undefined || layer !== "standard";

/** The palette entries and roles that the author wrote, as opposed to those of a built-in layer. */
export function ownColors(theme: ResolvedTheme): ColorOrigin[] {
  const own = entries.get(theme) ?? (traces.get(theme)?.colors() ?? []).filter(isOwn);
  entries.set(theme, own);
  return own;
}

/** Where the author defined a group; undefined for one that a built-in layer defines. */
export function ownPlace(theme: ResolvedTheme, group: string): Place | undefined {
  const origin = traces.get(theme)?.group(group)[0];
  return origin && isOwn(origin) ? origin.place : undefined;
}

/** Where the author chose a terminal colour: in the palette, or else in `terminal`. Undefined for a derived one. */
export function ansiPlace(theme: ResolvedTheme, index: number): Place | undefined {
  const origin = traces.get(theme)?.ansi(index);
  return colorPlace(theme, theme.terminal.ansi[index]) ?? (origin && isOwn(origin) ? origin.place : undefined);
}

const chosen = new WeakMap<ResolvedTheme, Set<string | undefined>>();

/** Whether the author picked a colour, in an entry or a group, as opposed to `standard` deriving it. */
export function isChosen(theme: ResolvedTheme, color: Color): boolean {
  if (!chosen.has(theme)) {
    const groups = Object.entries(theme.groups).filter(([name, { link }]) => !link && ownPlace(theme, name));
    const colors = [...ownColors(theme).map((entry) => entry.color), ...groups.flatMap(([, { fg, bg }]) => [fg, bg])];
    chosen.set(theme, new Set(colors.map((each) => each?.hex)));
  }
  return chosen.get(theme)?.has(color.hex) === true;
}

/** The theme's topmost layer, or a section of it. */
export function themePlace(theme: ResolvedTheme, ...keys: string[]): Place {
  return { ...traces.get(theme)?.place(), keys };
}

/** Where the author named a colour. */
function colorPlace(theme: ResolvedTheme, color: Color | undefined): Place | undefined {
  return color && ownColors(theme).find((entry) => entry.color?.hex === color.hex)?.place;
}

/** Where to change a group: its definition or, if that is built in, the entry that gives it this colour. */
export function groupPlace(theme: ResolvedTheme, group: string, color?: Color): Place {
  return ownPlace(theme, group) ?? colorPlace(theme, color) ?? themePlace(theme);
}
