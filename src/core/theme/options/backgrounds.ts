import { shapeOf } from "../group-table.ts";
import { findGroup, shownGroup } from "../lookup.ts";
import { isReversed } from "../models/paint.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { type Draft, looksOf } from "../resolver/attributes.ts";

/** The editor's groups for windows, the gutter and the lines between windows. */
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
  /^(?:WinBar(?:NC)?|CursorLine(?:Nr|Fold)|Conceal|SpecialKey|Whitespace|GitGutter.*|.*Sign.*|BufferLine.*Selected|@markup\.heading.*delimiter.*)$/i;

const FLOATS = /^(?:NormalFloat|Float(?:Border|Title|Footer))$/i;
const STATUS_LINE = /^(?:StatusLine(?:Term)?(?:NC)?|User[1-9]|TabLineFill)$/i;

/** What plugins draw in floats of their own. */
const ON_FLOATS = /Float|Border$|Title$|Normal$/i;

/** When `transparent` clears a group's background: always, or where it repeats the background of what it is drawn on. */
export type Clearing = "window" | "on_window" | "float" | "on_float" | "statusline";

const CLEARINGS: readonly (readonly [Clearing, RegExp])[] = [
  ["window", STRUCTURAL],
  ["float", FLOATS],
  ["statusline", STATUS_LINE],
  ["on_window", ON_STRUCTURE],
  ["on_float", ON_FLOATS],
];

const clearings = new WeakMap<object, ReadonlyMap<string, Clearing>>();

/** The groups that `transparent` may clear. It follows from their names, which the themes of a shape share. */
export function clearingsOf(groups: Groups): ReadonlyMap<string, Clearing> {
  const { names } = shapeOf(groups);
  const known = clearings.get(names);
  if (known) return known;
  const found = new Map<string, Clearing>();
  for (const name of names.given) {
    const clearing = CLEARINGS.find((one) => one[1].test(name));
    if (clearing) found.set(name, clearing[0]);
  }
  clearings.set(names, found);
  return found;
}

/** A group, or a copy of what it links to, without its background. */
export function withoutBackground(group: Group): Group {
  const { bg: _bg, ctermbg: _ctermbg, linkInVim: _link, ...rest } = group.link === undefined ? group : looksOf(group);
  return rest;
}

/** A part of the `transparent` option. */
type Part = "windows" | "floats" | "statusline";

/** The groups that `transparent` can redefine, each with the part that does, and the part that clears what it links to. */
export function clearableGroups({
  groups,
  ui,
}: ResolvedTheme): { name: string; part: Part; linked: Part | undefined }[] {
  const fillOf = (name: string): string | undefined => shownGroup(groups, name)?.bg?.hex;
  const [fills, floatFill] = [[ui.background.hex, fillOf("SignColumn"), fillOf("LineNr")], fillOf("NormalFloat")];
  const candidates = clearingsOf(groups);
  const partFor = (group: Group | undefined, clearing: Clearing | undefined): Part | undefined => {
    // In a reversed group, `bg` is the colour of the text.
    if (!group || (group.bg ?? group.ctermbg) === undefined || isReversed(group)) return undefined;
    const fill = group.bg?.hex;
    if (clearing === "window" || (clearing === "on_window" && fill && fills.includes(fill))) return "windows";
    if (clearing === "float" || (clearing === "on_float" && fill && fill === floatFill)) return "floats";
    return clearing === "statusline" ? clearing : undefined;
  };
  const clearable: ReturnType<typeof clearableGroups> = [];
  candidates.forEach((clearing, name) => {
    const part = partFor(groups[name], clearing);
    const link = part && groups[name]?.link;
    const linked = link === undefined ? undefined : partFor(groups[link], candidates.get(link));
    // A link stays one if its target is cleared along with it.
    if (part && linked !== part && linked !== "windows") clearable.push({ name, part, linked });
  });
  return clearable;
}

/** The groups that the `transparent` option changes. */
export function transparentGroups(theme: ResolvedTheme): Groups {
  const { transparent } = theme.options;
  const parts = { ...(typeof transparent === "object" ? transparent : {}), windows: true };
  const changed: Record<string, Group> = {};
  for (const { name, part, linked } of clearableGroups(theme)) {
    if (parts[part] && !(linked && parts[linked])) changed[name] = withoutBackground(theme.groups[name] as Group);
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
