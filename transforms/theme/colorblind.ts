import {
  builtin,
  type ColorblindOptions,
  colorblindFaults,
  DEFICIENCIES,
  fail,
  forVision,
  ThemewrightError,
} from "themewright/kit";
import { eachTheme, type ThemeTransform } from "./each-theme.ts";

/** Corrects every colour for a colour vision deficiency, as in `{ deutan: 1 }`; with `simulate`, shows how it is seen. */
export const colorblind = builtin("colorblind", ["theme", "family"], (options: ColorblindOptions): ThemeTransform => {
  const problems = colorblindFaults(options, []).map(({ keys, message, hint }) => ({
    message: `colorblind()${keys.map((key) => `: ${key}`).join("")} ${message}`,
    hint,
  }));
  if (problems.length > 0) throw new ThemewrightError(problems);
  if (DEFICIENCIES.every((kind) => options[kind] === undefined)) {
    fail("colorblind() needs a severity.", { hint: "Give protan, deutan or tritan, as in { deutan: 1 }." });
  }
  return eachTheme((theme) => forVision(theme, options));
});
