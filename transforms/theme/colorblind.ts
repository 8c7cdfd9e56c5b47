import { DEFICIENCIES } from "../../src/color/vision.ts";
import { fail, ThemewrightError } from "../../src/errors/error.ts";
import { builtin } from "../../src/pipeline/builtin.ts";
import { colorblindFaults } from "../../src/theme/options/check.ts";
import { forVision } from "../../src/theme/options/colorblind.ts";
import type { ColorblindOptions } from "../../src/theme/options/types.ts";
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
