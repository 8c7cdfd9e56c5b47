import { contrastFaults } from "../contrast-faults.ts";
import { shortfallsOf } from "../legibility.ts";
import type { Rule } from "../rule.ts";

/** Text below WCAG AA: 4.5:1, or 3:1 for what is meant to step back. */
export const lowContrast: Rule = {
  severity: "warning",
  check(theme, isExcepted) {
    const found = shortfallsOf(theme).filter(({ name, isUnreadable }) => !isUnreadable && !isExcepted(name));
    return contrastFaults(theme, found, (goal) => `below ${goal}:1`);
  },
};
