import { builtin, type Color, type ColorLike, fail, mapThemeColors, show, tryColor } from "themewright/kit";
import { eachTheme, type ThemeTransform } from "./each-theme.ts";

/** Where a colour stands. Both are undefined outside the groups: in the palette, the terminal colours and so on. */
export interface ColorUse {
  readonly group: string | undefined;
  readonly attribute: "fg" | "bg" | "sp" | undefined;
}

/** Changes every colour of a theme: groups, palette, roles, terminal, status line and UI. */
export const mapColors = builtin(
  "mapColors",
  ["theme", "family"],
  (change: (color: Color, use: ColorUse) => ColorLike): ThemeTransform => {
    if (typeof change !== "function") fail(`mapColors() takes a function, not ${show(change)}.`);
    return eachTheme((theme) =>
      mapThemeColors(theme, (color, group, attribute) => {
        const result = change(color, { group, attribute });
        const changed =
          tryColor(result) ??
          fail(`the function returned ${show(result)} for ${group ?? color}, which is not a colour.`);
        return changed.over(theme.ui.background);
      }),
    );
  },
);
