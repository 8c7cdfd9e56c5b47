import { nearest } from "../../core/support/errors/suggest.ts";
import { builtinGroups, isBuiltinGroup } from "../../core/theme/known-groups.ts";
import { findGroup, linkChain } from "../../core/theme/lookup.ts";
import type { Groups } from "../../core/theme/resolved.ts";
import { groupPlace } from "../places.ts";
import type { Rule } from "../rule.ts";

/** The language of a syntax file's group: `html` for `htmlTag`. */
const languageOf = (name: string): string | undefined => /^[a-z]+(?=[A-Z])/.exec(name)?.[0];

function leadsSomewhere(groups: Groups, name: string, link: string): boolean {
  if (findGroup(groups, link)) return true;
  // The syntax file that uses the one group defines the other.
  if (languageOf(name) && languageOf(name) === languageOf(link)) return true;
  return linkChain(groups, link).some((step) => step !== name && (isBuiltinGroup(step) || findGroup(groups, step)));
}

/** A link to a group that neither the theme nor the editors define. */
export const brokenLink: Rule = {
  severity: "error",
  check(theme) {
    const { groups } = theme;
    const names = [...builtinGroups().values(), ...Object.keys(groups)];
    const guesses = new Map<string, string | undefined>();
    const links = Object.entries(groups).flatMap(([name, group]) =>
      (["link", "linkInVim"] as const).map((key) => ({ name, key, link: group[key] })),
    );
    return links.flatMap(({ name, key, link }) => {
      if (link === undefined || leadsSomewhere(groups, name, link)) return [];
      // Each guess reads every name, so a theme of nothing but broken links gets only so many.
      if (!guesses.has(link) && guesses.size < 100) guesses.set(link, nearest(link, names));
      const best = guesses.get(link) === name ? undefined : guesses.get(link);
      return {
        name,
        cause: link.toLowerCase(),
        message: `the link leads to ${link}, which neither the theme nor the editors define.`,
        hint: best ? `Did you mean "${best}"?` : `Define ${link}, or link to another group.`,
        fix: best ? { name, key, value: best } : undefined,
        place: groupPlace(theme, name),
      };
    });
  },
};
