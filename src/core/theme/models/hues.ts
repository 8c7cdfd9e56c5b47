import { convertLabToLch } from "culori/fn";
import type { Color } from "../../color/color.ts";
import { oklch } from "../../color/constructors.ts";
import { allGroups, type GroupSource } from "../group-table.ts";
import { shownGroup } from "../lookup.ts";
import type { Hue } from "../resolved.ts";

/** Each hue's OKLCH angle, how far a colour may be from it, and the groups that usually have it. */
const HUES: Readonly<Record<Hue, readonly [angle: number, reach: number, groups: readonly string[]]>> = {
  red: [22, 24, ["DiagnosticError", "ErrorMsg", "Removed", "Error"]],
  green: [142, 32, ["DiagnosticOk", "Added", "String"]],
  yellow: [92, 26, ["DiagnosticWarn", "WarningMsg"]],
  blue: [257, 26, ["Function", "Directory", "DiagnosticInfo"]],
  magenta: [320, 32, ["Keyword", "Statement"]],
  cyan: [198, 30, ["DiagnosticHint", "Special"]],
  orange: [55, 16, ["Constant", "Number"]],
};
// biome-ignore format: one list
const SYNTAX_GROUPS = [
  "Function", "Keyword", "Statement", "String", "Type", "Constant", "Number", "Identifier", "PreProc", "Special",
  "Operator", "Title", "Directory", "DiagnosticError", "DiagnosticWarn", "DiagnosticInfo", "DiagnosticHint",
];

/** A colour's OKLCH lightness, chroma and hue. */
export function lchOf(color: Color): { l: number; c: number; h: number } {
  const { l, c, h = 0 } = convertLabToLch(color.oklab);
  return { l, c, h };
}

/** How many degrees a colour's OKLCH hue is from an angle. It is rounded, so that shades of one hue tie. */
export function hueGap(color: Color, angle: number): number {
  return Math.round(Math.abs(((lchOf(color).h - angle + 540) % 360) - 180) * 1e4) / 1e4;
}

/** A theme's "green" for what must look green. Some themes fill the ANSI slots with any colour; such a one is turned. */
export function trueTo(hue: Hue, hues: Readonly<Record<Hue, Color>>, ground: Color): Color {
  const [color, [angle]] = [hues[hue], HUES[hue]];
  const { l, c } = lchOf(color);
  if (c < 0.04 || hueGap(color, angle) <= 60) return color;
  return oklch(l, Math.min(c, 0.14), angle).withContrast(ground, 4.5);
}

const median = (values: number[]): number | undefined => values.sort((a, b) => a - b)[values.length >> 1];

/** The seven hues of a theme: those it names, then its own text colours that fit, then new ones in its manner. */
export function deriveHues(
  groups: GroupSource,
  ground: Color,
  named: (hue: Hue) => Color | undefined,
): Record<Hue, Color> {
  const isColorful = (color: Color | undefined): color is Color =>
    color !== undefined && color.contrast(ground) >= 3 && lchOf(color).c >= 0.05;
  const textOf = (names: readonly string[]): Color[] =>
    names.map((name) => shownGroup(groups, name)?.fg).filter(isColorful);
  const hues: Partial<Record<Hue, Color>> = {};
  const missing = (Object.keys(HUES) as Hue[]).filter((hue) => {
    const color = named(hue);
    if (color) hues[hue] = color;
    return !color;
  });
  if (missing.length === 0) return hues as Record<Hue, Color>;

  const main = textOf(SYNTAX_GROUPS);
  const all = [...new Set(Object.values(allGroups(groups)).map(({ fg }) => fg))].filter(isColorful);
  const models = [...main, ...Object.values(hues)].map(lchOf);
  const lightness = median(models.map(({ l }) => l)) ?? (ground.isDark ? 0.75 : 0.5);
  const chroma = Math.max(0.09, median(models.map(({ c }) => c)) ?? 0.12);
  for (const hue of missing) {
    const [angle, reach, usual] = HUES[hue];
    const offBy = (color: Color): number => hueGap(color, angle);
    const fits = (color: Color): boolean =>
      offBy(color) <= reach && !Object.values(hues).some(({ hex }) => hex === color.hex);
    // Ties go by hex, so that the order of the groups does not matter.
    const closest = (colors: Color[]): Color | undefined =>
      colors.filter(fits).sort((a, b) => offBy(a) - offBy(b) || (a.hex < b.hex ? -1 : 1))[0];
    hues[hue] =
      textOf(usual).find(fits) ??
      closest(main) ??
      closest(all) ??
      oklch(lightness, chroma, angle).withContrast(ground, 4.5);
  }
  return hues as Record<Hue, Color>;
}
