import { shownGroup } from "../lookup.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { stylesOf } from "../styles.ts";
import type { InverseKind } from "./types.ts";

/** The highlights that can be drawn in inverse. */
export const INVERSE_KINDS: readonly InverseKind[] = ["matchParen", "visual", "search"];

/** The bracket's colour becomes the block behind it, so it has to be one that stands out from `Normal`'s. */
function inverseBracket({ groups, ui }: ResolvedTheme): Group {
  const group = shownGroup(groups, "MatchParen") ?? {};
  const fg = [group.fg, group.bg].find((color) => color && color.contrast(ui.background) >= 3);
  return { ...(fg && { fg }), ...Object.fromEntries(stylesOf(group).map((style) => [style, true])), reverse: true };
}

/** The groups that the `inverse` option changes. The current match keeps its colours, to stand out from the others. */
export function inverseGroups(theme: ResolvedTheme): Groups {
  const { matchParen, visual, search } = theme.options.inverse ?? {};
  return {
    ...(matchParen && { MatchParen: inverseBracket(theme) }),
    ...(visual && { Visual: { reverse: true }, VisualNOS: { link: "Visual" } }),
    ...(search && { Search: { reverse: true } }),
  };
}
