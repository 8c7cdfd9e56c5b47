import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import type { Draft } from "../resolver/attributes.ts";
import type { Style } from "../styles.ts";

const OPTIONS = { italic: "noItalic", bold: "noBold", underline: "noUnderline" } as const;

/** The groups that `noItalic`, `noBold` and `noUnderline` change. */
export function plainGroups({ groups, options }: ResolvedTheme): Groups {
  const unwanted = Object.entries(OPTIONS).flatMap(([style, option]) => (options[option] ? [style as Style] : []));
  const changed: Record<string, Group> = {};
  for (const name in groups) {
    const group = groups[name] as Group;
    if (!unwanted.some((style) => group[style] || group.cterm?.includes(style))) continue;
    const draft: Draft = { ...group };
    for (const style of unwanted) delete draft[style];
    if (group.cterm) draft.cterm = Object.freeze(group.cterm.filter((style) => !unwanted.includes(style)));
    changed[name] = draft;
  }
  return changed;
}
