import { builtin, checkOptions, type ResolvedTheme, sortedNames, type Transform } from "themewright/kit";
import { FEATURE, NEOVIM_010 } from "./editors.ts";
import { type Highlight, Highlighter } from "./highlights.ts";
import { luaKey, luaTable } from "./lua.ts";
import { highlightCommands } from "./vimscript.ts";

/** Each group for Neovim 0.10, and again for 0.12 if that can show more of it. */
function neovimHighlights(theme: ResolvedTheme): [Highlight, Highlight | undefined][] {
  const highlighter = new Highlighter(theme);
  return sortedNames(theme.groups).map((name) => [
    highlighter.highlight(name, NEOVIM_010.features) as Highlight,
    highlighter.needs(name) & FEATURE.newStyles
      ? highlighter.highlight(name, NEOVIM_010.features | FEATURE.newStyles)
      : undefined,
  ]);
}

/** A theme's groups as `highlight` lines for Neovim 0.10 and later. Follow it with `vimCompatible()` for Vim. */
export const toVimscript = builtin(
  "toVimscript",
  ["theme"],
  (): Transform<ResolvedTheme, string[]> => (theme) =>
    neovimHighlights(theme).flatMap(([highlight, newer]) => [
      ...highlightCommands(highlight, "highlight", true),
      ...(newer ? [`if has('nvim-0.12') | ${highlightCommands(newer, "highlight", true).join(" | ")} | endif`] : []),
    ]),
);

/** A theme's groups as `Group = { fg = "#…" },` entries for `nvim_set_hl`. `cterm: false` leaves out the 256 colours. */
export const toLua = builtin(
  "toLua",
  ["theme"],
  (options: { cterm?: boolean } = {}): Transform<ResolvedTheme, string[]> => {
    checkOptions("toLua", options, { cterm: [true, false] });
    return (theme) =>
      neovimHighlights(theme).map(([highlight, newer]) => {
        const choice = newer ? `vim.fn.has("nvim-0.12") == 1 and ${luaTable(newer, options.cterm)} or ` : "";
        return `${luaKey(highlight.name)} = ${choice}${luaTable(highlight, options.cterm)},`;
      });
  },
);
