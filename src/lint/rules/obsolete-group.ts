import { isBuiltinGroup } from "../../core/theme/known-groups.ts";
import { findGroup, linkChain, shownGroup } from "../../core/theme/lookup.ts";
import type { Group, ResolvedTheme } from "../../core/theme/resolved.ts";
import { stylesOf } from "../../core/theme/styles.ts";
import { groupPlace, ownPlace } from "../places.ts";
import { currentName } from "../renamed-groups.ts";
import type { Rule } from "../rule.ts";

const looks = (group: Group = {}): string => [group.fg, group.bg, group.sp, ...stylesOf(group)].join();

/** Whether an old name is only there for old versions, or its looks reach the new name anyway. */
function isHarmless(theme: ResolvedTheme, name: string, current: string): boolean {
  const { groups } = theme;
  if (!ownPlace(theme, name) || (findGroup(groups, current) && ownPlace(theme, current))) return true;
  return (
    linkChain(groups, name).includes(current) || looks(shownGroup(groups, name)) === looks(shownGroup(groups, current))
  );
}

/** A name that Neovim no longer reads, where the author has not also set the one that it does. */
export const obsoleteGroup: Rule = {
  severity: "warning",
  check: (theme) =>
    Object.keys(theme.groups).flatMap((name) => {
      const current = currentName(name);
      if (!current || !isBuiltinGroup(current) || isHarmless(theme, name, current)) return [];
      return {
        name,
        cause: current,
        message: "Neovim no longer uses this name, so the setting has no effect.",
        hint: `Define ${current}.`,
        place: groupPlace(theme, name),
      };
    }),
};
