import { distance } from "fastest-levenshtein";
import { builtinGroups, isBuiltinGroup } from "../../core/theme/known-groups.ts";
import { ownPlace } from "../places.ts";
import { currentName } from "../renamed-groups.ts";
import type { Rule } from "../rule.ts";

/** Real groups that are one slip away from a built-in one; and those that differ in a number. */
const REAL = /^(?:diffChanged|Terminal\w|@lsp\.typemod\..*|.*\d)$/i;
/** The syntax files of C, D and R put one letter before a built-in name: `cDefine`. */
const OF_A_LANGUAGE = /^[a-z][A-Z][a-z]/;
const SHORTEST = 5;

const letters = (word: string): string => [...word].sort().join("");

/** One letter added, dropped or changed, or two swapped. */
function isSlip(typed: string, meant: string): boolean {
  if (Math.abs(typed.length - meant.length) > 1 || meant.length < SHORTEST) return false;
  const edits = distance(typed, meant);
  return edits === 1 || (edits === 2 && letters(typed) === letters(meant));
}

function meantBy(name: string): string | undefined {
  if (isBuiltinGroup(name) || currentName(name) || REAL.test(name) || OF_A_LANGUAGE.test(name)) return undefined;
  const typed = name.toLowerCase();
  for (const [lowerCase, builtin] of builtinGroups()) {
    // `Variable` and `@error` are names in their own right.
    const onlyTheSign = !name.includes(".") && lowerCase.replace("@", "") === typed.replace("@", "");
    if (isSlip(typed, lowerCase) && !onlyTheSign) return builtin;
  }
  // A capture may end in a language, or in a refinement that no list holds.
  const dot = name.startsWith("@") ? name.lastIndexOf(".") : -1;
  const parent = dot > 0 ? meantBy(name.slice(0, dot)) : undefined;
  return parent && parent + name.slice(dot);
}

/** A name that is one slip away from a built-in group's, and that nothing links to. */
export const misspeltGroup: Rule = {
  severity: "warning",
  check(theme) {
    const targets = new Set(Object.values(theme.groups).map(({ link }) => link));
    return Object.keys(theme.groups).flatMap((name) => {
      const place = targets.has(name) ? undefined : ownPlace(theme, name);
      const meant = place && meantBy(name);
      if (!place || !meant) return [];
      return { name, cause: name, message: "the editors have no such group.", hint: `Did you mean "${meant}"?`, place };
    });
  },
};
