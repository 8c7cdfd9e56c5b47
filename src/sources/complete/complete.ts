import type { StandardContext } from "../../../themes/standard/contract.ts";
import { standard } from "../../../themes/standard/index.ts";
import { modules as standardModules } from "../../../themes/standard/modules/index.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import type { GroupContext, GroupDefinitions, Late, ThemeTypes } from "../../core/theme/definition.ts";
import { linkChain, shownGroup } from "../../core/theme/lookup.ts";
import { asTheme, isResolved, resolve } from "../../core/theme/resolve.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { isTheme, layerOf, layersOf, stack, type Theme } from "../../core/theme/theme.ts";
import { isLanguage, moduleOf } from "../known-modules.ts";
import { rolesFor } from "./roles.ts";

type Groups = Late<GroupDefinitions, StandardContext>;

/** The default links of Vim and of older Neovims that the current Neovim lacks. */
// biome-ignore format: one table
const OLDER_LINKS: Readonly<Record<string, string>> = {
  CurSearch: "Search", Delimiter: "Special", FloatBorder: "VertSplit", Function: "Identifier",
  MessageWindow: "WarningMsg", NormalFloat: "Pmenu", Operator: "Statement", PmenuMatch: "Pmenu",
  PmenuMatchSel: "PmenuSel", Popup: "Pmenu", PopupBorder: "Pmenu", PopupNotification: "WarningMsg",
  PopupSelected: "PmenuSel", PopupTitle: "Pmenu", QuickFixLine: "Search", String: "Constant", TitleBar: "StatusLine",
  VertSplitNC: "VertSplit", WinBar: "StatusLine", WinBarNC: "StatusLineNC",
};

/** Groups that show as what lies behind them until they are set. */
const SEE_THROUGH = ["Normal", "NormalNC", "Terminal", "MsgArea", "Cursor", "lCursor", "CursorIM", "TermCursor"];

/** A function that leaves of `standard`'s groups only those that a theme has no say in. */
function gapsOf(theme: ResolvedTheme): (groups: GroupDefinitions) => GroupDefinitions {
  const defined = [...Object.keys(theme.groups), ...Object.values(theme.modules).flatMap(({ groups }) => groups)];
  // A group that the theme links to and leaves to the editor or a plugin is part of what it shows.
  const spoken = [...SEE_THROUGH, ...defined.flatMap((name) => linkChain(theme.groups, name))];
  const taken = new Set(spoken.map((name) => name.toLowerCase()));
  return (groups) => {
    const gaps = Object.entries(groups).filter(
      ([name]) => !taken.has(name.toLowerCase()) && !shownGroup(theme.groups, name),
    );
    const isLinked = (name: string): boolean =>
      name in OLDER_LINKS && Boolean(shownGroup(theme.groups, OLDER_LINKS[name] as string));
    return Object.fromEntries(
      gaps.map(([name, group]) => [name, isLinked(name) ? { link: OLDER_LINKS[name] } : group]),
    );
  };
}

/** Adds the groups and modules of `standard` that a theme lacks, in its own colours. Nothing that it defines or shows changes. */
export function complete<Types extends ThemeTypes>(theme: Theme<Types> | ResolvedTheme): Theme<Types> {
  if (!isTheme(theme) && !isResolved(theme)) {
    fail(`complete() takes a theme, not ${show(theme)}.`, {
      hint: "Make one with defineTheme(), extend() or importTheme().",
    });
  }
  const layers = layersOf(asTheme(theme));
  const [lowest] = layersOf(standard);
  if (lowest && layers.includes(lowest)) return theme as Theme<Types>;
  const resolved = resolve(theme);
  const [rolesIn, gapsIn] = [rolesFor(resolved), gapsOf(resolved)];
  const filled = (groups: Groups) => (context: GroupContext) =>
    gapsIn(typeof groups === "function" ? groups({ roles: rolesIn(context), options: context.options }) : groups);
  // A syntax file links every group to the theme's, and so does a plugin once the theme has set some of its groups.
  const styled = new Set([...Object.keys(resolved.modules), ...Object.keys(resolved.groups).map(moduleOf)]);
  const modules = Object.entries(standardModules)
    .filter(([name]) => !isLanguage(name) && !styled.has(name))
    .map(([name, module]) => [name, { ...module, groups: filled(module.groups) }]);
  const gaps = layerOf({
    groups: filled(lowest?.definition.groups as Groups),
    modules: Object.fromEntries(modules),
    // Left to be derived, the status line's accent might come from one of the new groups.
    statusline: (context: GroupContext) => ({ normal: rolesIn(context).ui.accent }),
  });
  return stack([gaps, ...layers]) as Theme<Types>;
}
