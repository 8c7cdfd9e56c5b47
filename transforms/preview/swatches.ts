import { Color, type ColorTree, type ResolvedTheme, SHARED_GROUPS, sortedNames } from "themewright/kit";
import { indexedColor } from "./painter.ts";

/** A colour to copy. `fill` is how it looks on the theme's background, in true colour and in 256 colours. */
export interface Swatch {
  readonly name: string;
  readonly hex: string;
  readonly cterm: number;
  readonly fill: { readonly true: string; readonly 256: string };
}

type Named = readonly [name: string, color: Color];

/** How many of its colours stand for a theme that has no palette. */
const MOST_USED = 24;

function leaves(tree: ColorTree, prefix = ""): Named[] {
  return Object.entries(tree).flatMap(([key, value]): Named[] =>
    Color.is(value) ? [[prefix + key, value]] : leaves(value, `${prefix}${key}.`),
  );
}

/** `Normal`'s colours and those that most groups use, each named after a well-known group that has it. */
function mostUsed({ groups }: ResolvedTheme): Named[] {
  const isNormal = (name: string): number => Number(/^normal(?:\.[bf]g)?$/i.test(name));
  const builtin = new Set<string>(SHARED_GROUPS);
  const fame = (name: string): number => isNormal(name) + Number(builtin.has(name));
  const names = sortedNames(groups).toSorted((a, b) => fame(b) - fame(a) || a.length - b.length);
  const uses = new Map<string, { name: string; color: Color; count: number }>();
  for (const name of names) {
    for (const key of ["bg", "fg"] as const) {
      const color = groups[name]?.link === undefined ? groups[name]?.[key] : undefined;
      if (!color) continue;
      const use = uses.get(color.hex) ?? { name: `${name}.${key}`, color, count: 0 };
      uses.set(color.hex, { ...use, count: use.count + 1 });
    }
  }
  const ranked = [...uses.values()].sort((a, b) => isNormal(b.name) - isNormal(a.name) || b.count - a.count);
  return ranked.slice(0, MOST_USED).map(({ name, color }) => [name, color]);
}

/** The palette, or failing that the commonest colours, and the roles. */
export function swatchesOf(theme: ResolvedTheme): Record<"palette" | "roles", Swatch[]> {
  const swatch = ([name, color]: Named): Swatch => {
    const shown = color.over(theme.ui.background);
    const { cterm } = shown;
    return { name, hex: color.hex, cterm, fill: { true: shown.hex, 256: indexedColor(theme, cterm).hex } };
  };
  const palette = leaves(theme.palette);
  return {
    palette: (palette.length > 0 ? palette : mostUsed(theme)).map(swatch),
    roles: leaves(theme.roles).map(swatch),
  };
}
