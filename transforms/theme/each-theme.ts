import { type Context, deriveTheme, type Family, type ResolvedTheme } from "themewright/kit";

/** A transform from a theme to a theme, or from a family to a family. */
export type ThemeTransform = <Value extends ResolvedTheme | Family>(value: Value, context: Context) => Value;

/** The themes of a value that is one theme or a family. */
export const themesIn = (value: ResolvedTheme | Family): Family => [value].flat();

/** A transform that makes the same change to a theme, or to each of a family. */
export function eachTheme(change: (theme: ResolvedTheme) => ResolvedTheme): ThemeTransform {
  return <Value extends ResolvedTheme | Family>(value: Value) => {
    const changed = themesIn(value).map((theme) => deriveTheme(theme, change));
    return (Array.isArray(value) ? changed : changed[0]) as Value;
  };
}
