import type { Color } from "../../color/color.ts";
import { isBuiltinGroup, usualSpelling } from "../known-groups.ts";
import { shownGroup } from "../lookup.ts";
import type { Group, ResolvedTheme } from "../resolved.ts";
import { isReversed, paintOf } from "./paint.ts";

/** A group as it appears on the screen. */
export interface Appearance {
  readonly fg: Color;
  readonly bg: Color;
  /** The attributes that it shows with, through links and fallbacks. */
  readonly group: Group;
  /** Whether `fg` and `bg` have changed places. */
  readonly reversed: boolean;
  /** The group that lends it the colours it lacks. */
  readonly surface: string;
}

/** Groups that are drawn over another one than `Normal`, with the candidates for it. The first match counts. */
const SURFACES: readonly (readonly [RegExp, ...string[]])[] = [
  [/^Pmenu\w+Sel$/, "PmenuSel"],
  [/^Pmenu(Kind|Extra|Match)$|^CmpItem|^CocPum/, "Pmenu"],
  [/^BlinkCmp(Kind|Label|Source)/, "BlinkCmpMenu", "Pmenu"],
  [/^Float(Title|Footer|Border)$|^DiagnosticFloating|^LspSignatureActive/, "NormalFloat"],
  [/^TabLine(Sel)?$/, "TabLineFill"],
];

/** A plugin's window usually has a group of its own: `NvimTreeFolderName` is drawn over `NvimTreeNormal`. */
function pluginWindows(name: string): string[] {
  const ends = [...name.matchAll(/(?<=[a-z])[A-Z]/g)].map(({ index }) => index).reverse();
  return ends.map((end) => `${name.slice(0, end)}Normal`).filter((window) => window !== name);
}

function surfaceOf({ groups }: ResolvedTheme, name: string): string {
  const [, ...listed] = SURFACES.find(([pattern]) => pattern.test(name)) ?? [];
  const candidates = listed.length > 0 || isBuiltinGroup(name) ? listed : pluginWindows(name);
  return candidates.find((candidate) => shownGroup(groups, candidate)) ?? "Normal";
}

/** The colours in which a group's text appears: its own, those of what it is drawn over, and `reverse` applied. */
export function appearanceOf(theme: ResolvedTheme, name: string): Appearance {
  const group = shownGroup(theme.groups, name) ?? {};
  const surface = surfaceOf(theme, usualSpelling(name));
  const below = shownGroup(theme.groups, surface) ?? {};
  const [text, fill] = [below.fg ?? theme.ui.foreground, below.bg ?? theme.ui.background];
  // Styles add up, so a reversed menu reverses what is drawn over it.
  const reversed = isReversed(group) || isReversed(below);
  const { fg = text, bg = fill } = paintOf({ ...group, reverse: reversed }, text, fill);
  return { fg, bg, group, reversed, surface };
}
