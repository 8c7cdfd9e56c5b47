import {
  type BuiltinGroup,
  builtin,
  checkOptions,
  fail,
  groupNameFault,
  type ResolvedTheme,
  STRUCTURAL_GROUPS,
  show,
  sortedNames,
  type Transform,
} from "themewright/kit";
import { renderBuiltin } from "../../template/template.ts";
import { luaCommands } from "../../vim/colorscheme.ts";
import { type ActiveGroups, activeGroups } from "./active.ts";
import { type GroupChange, luaChanges } from "./changes.ts";

/** The options of `neovimOverlay()`. */
export interface OverlayOptions {
  /** The colourscheme to load first. Without it, the overlay goes over whichever is active. */
  readonly colorscheme?: string;
  /** What to load, with a warning, if `colorscheme` fails. Several are tried in order. */
  readonly fallback?: string | readonly string[];
  /** Groups that lose their background and keep the rest. `true` means `Normal`, the gutter and the window separators. */
  readonly transparent?: boolean | readonly (BuiltinGroup | (string & {}))[];
  /** Changes to groups, with colours of the active colourscheme: `(active) => ({ CursorLine: { bg: active.Normal.bg.lighten(5) } })`. */
  readonly derive?: (active: ActiveGroups, theme: ResolvedTheme) => Readonly<Record<string, GroupChange>>;
}

function colorschemesOf({ colorscheme, fallback }: OverlayOptions): string[] {
  if (colorscheme === undefined) {
    return fallback === undefined ? [] : fail("neovimOverlay(): fallback needs a colorscheme to stand in for.");
  }
  const names = [colorscheme, ...[fallback ?? []].flat()];
  for (const name of names) {
    // `:colorscheme` would take a bar, a quotation mark or a wildcard for something else.
    if (typeof name !== "string" || !/^[\p{L}\p{N}_][\p{L}\p{N}_.+@ -]*$/u.test(name)) {
      fail(`neovimOverlay(): ${show(name)} is not the name of a colourscheme.`);
    }
  }
  return names;
}

function transparentOf({ transparent = false }: OverlayOptions): readonly string[] {
  if (typeof transparent === "boolean") return transparent ? STRUCTURAL_GROUPS : [];
  if (!Array.isArray(transparent)) {
    fail(`neovimOverlay(): transparent takes true or a list of groups, not ${show(transparent)}.`);
  }
  const fault = transparent.map(groupNameFault).find(Boolean);
  return fault ? fail(`neovimOverlay(): transparent: ${fault}`) : transparent;
}

/** Lua that lays a theme's groups over someone else's colourscheme, now and after each `:colorscheme`. */
export const neovimOverlay = builtin(
  "neovimOverlay",
  ["theme"],
  (options: OverlayOptions = {}): Transform<ResolvedTheme, string[]> => {
    checkOptions("neovimOverlay", options, { colorscheme: [], fallback: [], transparent: [], derive: [] });
    const [colorschemes, cleared] = [colorschemesOf(options), transparentOf(options)];
    const { derive = () => ({}) } = options;
    if (typeof derive !== "function") {
      fail(`neovimOverlay(): derive takes a function, not ${show(derive)}.`, { hint: "Write (active) => ({ … })." });
    }
    return (theme, context) => {
      const changes = luaChanges(derive(activeGroups(), theme));
      const touched = new Set([...sortedNames(theme.groups), ...changes.map(([name]) => name), ...cleared]);
      const data = { colorschemes, cleared, changes, touched: [...touched], commands: luaCommands(theme) };
      return renderBuiltin("plugin/overlay.lua.ejs", context, data);
    };
  },
);
