import { contrastFaults } from "../contrast-faults.ts";
import { shortfallsOf } from "../legibility.ts";
import type { Rule } from "../rule.ts";

/** Text that cannot be read on the background that it really has. */
export const unreadable: Rule = {
  severity: "error",
  check(theme, isExcepted) {
    const found = shortfallsOf(theme).filter(({ name, isUnreadable }) => isUnreadable && !isExcepted(name));
    return contrastFaults(theme, found, () => "too little to read");
  },
};
