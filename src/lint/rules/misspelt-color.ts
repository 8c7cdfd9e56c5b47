import { isMisspeltColor } from "../../core/theme/misspelt-colors.ts";
import { warningsOf } from "../../core/theme/trace.ts";
import type { Rule } from "../rule.ts";

/** A palette entry or a role that is one slip away from one of `standard`'s. A build warns of the same. */
export const misspeltColor: Rule = {
  severity: "warning",
  check: (theme) =>
    warningsOf([theme])
      .filter(isMisspeltColor)
      .map(({ path, meant, message, hint, ...place }) => ({
        name: path,
        cause: path,
        message: message.slice(`${path}: `.length),
        hint,
        place,
      })),
};
