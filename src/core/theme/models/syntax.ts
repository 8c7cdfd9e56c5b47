import type { Color } from "../../color/color.ts";
import { groupSourceOf, ownGroup } from "../group-table.ts";
import { shownGroup } from "../lookup.ts";
import type { Group, ResolvedTheme } from "../resolved.ts";
import { paintOf } from "./paint.ts";

/** How a piece of text looks, in terms that every app has. */
export interface TextStyle {
  /** Always there: `Normal`'s where the group has none. */
  readonly fg: Color;
  readonly bg: Color | undefined;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Any kind of underline. */
  readonly underline: boolean;
  readonly strikethrough: boolean;
}

/** Captures that Neovim styles itself. They do not fall back to `@markup`. */
const BUILT_IN: Readonly<Record<string, Group>> = {
  "@markup.strong": { bold: true },
  "@markup.italic": { italic: true },
  "@markup.underline": { underline: true },
  "@markup.strikethrough": { strikethrough: true },
};

/** How Neovim shows a group or a tree-sitter capture with this theme: links, fallbacks and `reverse` applied. */
export function textStyle(theme: ResolvedTheme, name: string): TextStyle {
  const groups = groupSourceOf(theme);
  const group = (ownGroup(groups, name) ? undefined : BUILT_IN[name]) ?? shownGroup(groups, name) ?? {};
  const { fg = theme.ui.foreground, bg } = paintOf(group, theme.ui.foreground, theme.ui.background);
  return {
    fg,
    bg,
    bold: group.bold ?? false,
    italic: group.italic ?? false,
    underline: Boolean(
      group.underline ?? group.undercurl ?? group.underdouble ?? group.underdotted ?? group.underdashed,
    ),
    strikethrough: group.strikethrough ?? false,
  };
}
