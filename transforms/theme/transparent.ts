import { builtin, checkOptions, type Family, type ResolvedTheme, withOptions } from "themewright/kit";
import { type ThemeTransform, themesIn } from "./each-theme.ts";

/** Switches the `transparent` option on: windows, the gutter and sidebars lose their backgrounds and keep their text. */
export const transparent = builtin("transparent", ["theme", "family"], (...rest: []): ThemeTransform => {
  for (const options of rest) checkOptions("transparent", options, {});
  // Through the option, so that groups which read it follow, and a plugin's users can switch it off again.
  return <Value extends ResolvedTheme | Family>(value: Value) => {
    const changed = themesIn(value).map((theme) => withOptions(theme, { transparent: true }));
    return (Array.isArray(value) ? changed : changed[0]) as Value;
  };
});
