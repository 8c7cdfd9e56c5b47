import type { LintSettings } from "../core/pipeline/settings.ts";
import type { Family } from "../core/pipeline/types.ts";
import { type Problem, show } from "../core/support/errors/error.ts";
import { nearest } from "../core/support/errors/suggest.ts";
import { ANSI_NAMES } from "../core/theme/definition.ts";
import { builtinGroups } from "../core/theme/known-groups.ts";
import { ownColors } from "./places.ts";

/** A test for names, in any letter case, in which `*` matches any text. */
export function matcher(patterns: readonly string[]): (name: string | undefined) => boolean {
  const sources = patterns.map((pattern) => pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*"));
  const expression = new RegExp(`^(?:${sources.join("|")})$`, "i");
  return (name) => name !== undefined && expression.test(name);
}

/** The exceptions that name nothing in any of a config's themes, which is how a misspelt one shows. */
export function idleExceptions(themes: Family, { except, rules = {} }: LintSettings): Problem[] {
  const names = [
    ...builtinGroups().values(),
    ...ANSI_NAMES.map((name) => `terminal.${name}`),
    ...themes.flatMap((theme) => [...Object.keys(theme.groups), ...ownColors(theme).map(({ path }) => path)]),
  ];
  const ofRules = Object.entries(rules).map(([rule, given]) => ({
    keys: ["lint", "rules", rule, "except"],
    patterns: typeof given === "object" ? given.except : undefined,
  }));
  return [{ keys: ["lint", "except"], patterns: except }, ...ofRules].flatMap(({ keys, patterns = [] }) =>
    patterns
      .filter((pattern) => !names.some(matcher([pattern])))
      .map((pattern) => {
        const best = nearest(pattern, names);
        const message = `${keys.join(".")}: ${show(pattern)} matches no group or colour.`;
        return { message, hint: best && `Did you mean "${best}"?`, keys };
      }),
  );
}
