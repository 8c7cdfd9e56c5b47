import type { Color } from "../../color/color.ts";
import { correctVision, DEFICIENCIES, simulateVision } from "../../color/vision.ts";
import { mapThemeColors } from "../derive.ts";
import type { ResolvedTheme } from "../resolved.ts";
import type { ColorblindOptions } from "./types.ts";

/** A theme with every colour corrected for these deficiencies, or as it is seen with them. */
export function forVision(theme: ResolvedTheme, options: ColorblindOptions): ResolvedTheme {
  if (!DEFICIENCIES.some((kind) => options[kind])) return theme;
  const change = options.simulate ? simulateVision : correctVision;
  // A thousand groups share a few dozen colours.
  const changed = new Map<Color, Color>();
  return mapThemeColors(theme, (color) => {
    const result = changed.get(color) ?? change(color, options);
    changed.set(color, result);
    return result;
  });
}
