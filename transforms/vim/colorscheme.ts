import { builtin, type Family, fail, type ResolvedTheme, type Transform } from "themewright/kit";
import { headerOf } from "../text/quote.ts";
import { themesIn } from "../theme/each-theme.ts";
import { conditionFor, EDITORS, LUA_LOGIC } from "./editors.ts";
import { Highlighter, isEmpty } from "./highlights.ts";
import { luaTable } from "./lua.ts";
import { groupCommands } from "./skeleton.ts";
import { poorTerminalCommands } from "./terminals.ts";
import { clearCommands, indented } from "./vimscript.ts";

/** `nvim_set_hl` reaches the global highlights from 0.7 on. */
const LUA_EDITORS = EDITORS.filter(({ isNeovim, since }) => isNeovim && since !== undefined);

/** The one theme of a file, or its dark and its light half. */
function halvesOf(value: ResolvedTheme | Family): [ResolvedTheme] | [dark: ResolvedTheme, light: ResolvedTheme] {
  const themes = themesIn(value);
  if (themes.length === 1) return [themes[0] as ResolvedTheme];
  const [dark, light] = ["dark", "light"].map((side) => themes.find(({ background }) => background === side));
  if (themes.length === 2 && dark && light) return [dark, light];
  const given = themes.map(({ name, background }) => `${name} (${background})`).join(", ");
  return fail(`one file holds one dark and one light theme, but the family has ${given}.`, {
    hint: "For more variants, use neovimPlugin(), or run() without family().",
  });
}

function headerFor([first, second]: Family, name: string): string[] {
  const { meta } = first as ResolvedTheme;
  return headerOf({ name, meta: second ? { ...meta, displayName: undefined } : meta });
}

/** Vim script that sets the colours of the built-in terminal, in either editor. */
function terminalCommands({ terminal, options }: ResolvedTheme): string[] {
  if (options.terminalColors === false) return [];
  return [
    "if has('nvim')",
    ...terminal.ansi.map((color, index) => `  let g:terminal_color_${index} = '${color}'`),
    "else",
    `  let g:terminal_ansi_colors = [${terminal.ansi.map((color) => `'${color}'`).join(", ")}]`,
    "endif",
  ];
}

function vimBody(theme: ResolvedTheme): string[] {
  const terminal = terminalCommands(theme);
  return terminal.concat(terminal.length > 0 ? [""] : [], groupCommands(theme));
}

/** Lua that sets a theme's groups in Neovim 0.7 and later, given `nvim_set_hl` as `set`. */
export function luaCommands(theme: ResolvedTheme): string[] {
  return new Highlighter(theme).sections(LUA_EDITORS).flatMap(({ editors, highlights }, index) => {
    const calls = highlights.flatMap((highlight) => {
      const call = `set(0, "${highlight.name}", ${luaTable(highlight)})`;
      // An empty table alone leaves the group free to take a plugin's default link.
      const isCleared = highlight.looks && !highlight.default && isEmpty(highlight.looks);
      return isCleared ? [call, `vim.cmd("${clearCommands(highlight.name, "hi").join(" | ")}")`] : call;
    });
    return index === 0
      ? calls
      : ["", `if ${conditionFor(editors, LUA_EDITORS, LUA_LOGIC)} then`, ...indented(calls), "end"];
  });
}

function luaBody(theme: ResolvedTheme): string[] {
  const terminal = theme.terminal.ansi.map((color, index) => `vim.g.terminal_color_${index} = "${color}"`);
  const groups = luaCommands(theme);
  return theme.options.terminalColors === false ? groups : [...terminal, "", ...groups];
}

/** One `.vim` file for Vim and Neovim, in true colour and 256 colours. A dark and a light theme follow `background`. */
export const vimColorscheme = builtin(
  "vimColorscheme",
  ["theme", "family"],
  (): Transform<ResolvedTheme | Family, string[]> =>
    (value, { name }) => {
      const halves = halvesOf(value);
      const [first, light] = halves;
      return [
        ...headerFor(halves, name).map((line) => `" ${line}`),
        "",
        // Setting `background` would reload the colourscheme that `g:colors_name` names.
        ...(light ? [] : ["unlet! g:colors_name", `set background=${first.background}`]),
        "hi clear",
        `let g:colors_name = '${name}'`,
        "",
      ].concat(
        light
          ? ["if &background ==# 'dark'", ...indented(vimBody(first)), "else", ...indented(vimBody(light)), "endif"]
          : vimBody(first),
        [""],
        poorTerminalCommands(),
      );
    },
);

/** One `.lua` colourscheme for Neovim 0.7 and later. A dark and a light theme follow `background`. */
export const luaColorscheme = builtin(
  "luaColorscheme",
  ["theme", "family"],
  (): Transform<ResolvedTheme | Family, string[]> =>
    (value, { name }) => {
      const halves = halvesOf(value);
      const [first, light] = halves;
      return [
        ...headerFor(halves, name).map((line) => `-- ${line}`),
        "",
        ...(light ? [] : ["vim.g.colors_name = nil", `vim.o.background = "${first.background}"`]),
        'vim.cmd("hi clear")',
        `vim.g.colors_name = "${name}"`,
        "",
        "local set = vim.api.nvim_set_hl",
        "",
        ...(light
          ? [
              'if vim.o.background == "dark" then',
              ...indented(luaBody(first)),
              "else",
              ...indented(luaBody(light)),
              "end",
            ]
          : luaBody(first)),
      ];
    },
);
