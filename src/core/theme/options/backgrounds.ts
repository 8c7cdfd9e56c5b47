import { findGroup, shownGroup } from "../lookup.ts";
import { isReversed } from "../models/paint.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { type Draft, looksOf } from "../resolver/attributes.ts";

/** The editor's groups for the page, the gutter and the lines between windows. */
// biome-ignore format: one list
export const STRUCTURAL_GROUPS: readonly string[] = [
  "Normal", "NormalNC", "MsgArea", "EndOfBuffer", "NonText", "SignColumn", "FoldColumn", "LineNr", "LineNrAbove",
  "LineNrBelow", "VertSplit", "WinSeparator",
];

/** Those, Vim's own, and the sidebars of plugins. */
const STRUCTURAL = new RegExp(
  `^(?:${STRUCTURAL_GROUPS.join("|")}|Terminal|VertSplitNC|NormalSB|SignColumnSB` +
    "|(?:NvimTree|NeoTree|Trouble|Diffview|Aerial|Outline|DapUI)" +
    "(?:Normal(?:NC)?|EndOfBuffer|SignColumn|VertSplit|WinSeparator))$",
  "i",
);

/** What is drawn on those. It is cleared only where it repeats their colour; a colour of its own means something. */
const ON_STRUCTURE =
  /^(?:WinBar(?:NC)?|CursorLine(?:Nr|Fold)|Conceal|SpecialKey|Whitespace|GitGutter.*|.*Sign.*|BufferLine.*Selected)$/i;

function withoutBackground(group: Group): Group {
  const { bg: _bg, ctermbg: _ctermbg, ...rest } = group.link === undefined ? group : looksOf(group);
  return rest;
}

/** The groups that the `transparent` option changes. */
export function transparentGroups({ groups, ui }: ResolvedTheme): Groups {
  const fills = [ui.background.hex, shownGroup(groups, "SignColumn")?.bg?.hex, shownGroup(groups, "LineNr")?.bg?.hex];
  const isCleared = (name: string): boolean => {
    const group = groups[name];
    // In a reversed group, `bg` is the colour of the text.
    if (!group || (group.bg ?? group.ctermbg) === undefined || isReversed(group)) return false;
    return STRUCTURAL.test(name) || (group.bg !== undefined && fills.includes(group.bg.hex) && ON_STRUCTURE.test(name));
  };
  const changed: Record<string, Group> = {};
  for (const name in groups) {
    const group = groups[name] as Group;
    if (isCleared(name) && !(group.link !== undefined && isCleared(group.link)))
      changed[name] = withoutBackground(group);
  }
  return changed;
}

/** The groups that the `dimInactive` option changes. */
export function dimmedGroups({ groups, ui }: ResolvedTheme): Groups {
  const normal = findGroup(groups, "Normal") ?? {};
  const { ctermfg: _fg, ctermbg: _bg, ...inactive }: Draft = looksOf(shownGroup(groups, "NormalNC") ?? normal);
  if (!normal.bg) {
    return { NormalNC: { ...inactive, fg: ui.foreground.blend(ui.background, 0.3) } };
  }
  // A theme that has a colour for these windows keeps it.
  if (inactive.bg && inactive.bg.hex !== normal.bg.hex) return {};
  const darker = normal.bg.shade(normal.bg.isDark ? -0.25 : -0.05);
  // Nothing is darker than black.
  const bg = darker.contrast(normal.bg) >= 1.02 ? darker : normal.bg.blend(ui.foreground, 0.08);
  const bar = findGroup(groups, "WinBarNC");
  return {
    NormalNC: { ...inactive, bg },
    ...(bar?.bg?.hex === normal.bg.hex && { WinBarNC: { ...withoutBackground(bar), bg } }),
  };
}
