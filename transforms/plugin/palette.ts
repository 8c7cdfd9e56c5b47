import { type ColorTree, isRecord, mapNestedColors, type ResolvedTheme } from "themewright/kit";

/** What `palette()` returns: the palette, beside it the roles and the UI's colours, and its shades under `bright` and `dim`. */
export function userPalette({ palette, roles, ui }: ResolvedTheme): ColorTree {
  const shades = Object.keys(palette).length > 0 && {
    bright: mapNestedColors(palette, (color) => color.bright),
    dim: mapNestedColors(palette, (color) => color.dim),
  };
  const uiRoles = isRecord(roles.ui) ? (roles.ui as ColorTree) : {};
  return { ...shades, ...roles, ui: { ...ui, ...uiRoles }, ...palette };
}
