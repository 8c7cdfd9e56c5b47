import type { LintRule } from "../../core/pipeline/settings.ts";
import type { Rule } from "../rule.ts";
import { brokenLink } from "./broken-link.ts";
import { clippedColor } from "./clipped-color.ts";
import { colorVision } from "./color-vision.ts";
import { ctermClash } from "./cterm-clash.ts";
import { faintHighlight } from "./faint-highlight.ts";
import { highlightClash } from "./highlight-clash.ts";
import { lostColor } from "./lost-color.ts";
import { lowContrast } from "./low-contrast.ts";
import { missingGroup } from "./missing-group.ts";
import { misspeltColor } from "./misspelt-color.ts";
import { misspeltGroup } from "./misspelt-group.ts";
import { obsoleteGroup } from "./obsolete-group.ts";
import { unreadable } from "./unreadable.ts";
import { unusedColor } from "./unused-color.ts";

/** Every rule, in the order of the report. */
export const RULES: Readonly<Record<LintRule, Rule>> = {
  unreadable,
  "broken-link": brokenLink,
  "low-contrast": lowContrast,
  "faint-highlight": faintHighlight,
  "highlight-clash": highlightClash,
  "color-vision": colorVision,
  "cterm-clash": ctermClash,
  "missing-group": missingGroup,
  "obsolete-group": obsoleteGroup,
  "misspelt-group": misspeltGroup,
  "misspelt-color": misspeltColor,
  "lost-color": lostColor,
  "clipped-color": clippedColor,
  "unused-color": unusedColor,
};
