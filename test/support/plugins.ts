import { neovimPlugin } from "../../src/index.ts";
import { emit } from "./emit.ts";
import { folder, REPOSITORY, read } from "./project.ts";

/** A folder with the plugin of a theme or a family, and any other files. */
export const pluginOf = async (spec, options = {}, files = {}) =>
  folder({ ...(await emit(spec, neovimPlugin(options))), ...files });

/** A page's fenced block that starts with a comment naming this path. */
export function docsBlock(page: string, path: string): string {
  const blocks = [...read(REPOSITORY, `docs/${page}.md`).matchAll(/^```\w+\n(\S+ (\S+)\n[^`]*)```/gm)];
  return blocks.find((block) => block[2] === path)[1];
}

/** The script line that passes options to a plugin: through Lua in Neovim. */
export const setupLine = (editor, name: string, options: object) =>
  editor.isNeovim
    ? `call luaeval('require("${name}").setup(vim.fn.json_decode(_A))', '${JSON.stringify(options)}')`
    : `call ${name.replace(/\W/g, "_")}#setup(json_decode('${JSON.stringify(options)}'))`;

/** Vim script for `State()`, every group as the editor lists it and the terminal colours, and `Changes(a, b)`. */
export const STATE = String.raw`
function! State() abort
  let lines = split(substitute(execute('highlight'), '\n\s\+', ' ', 'g'), "\n")
  " The settings that a linked group may still have do not show.
  call map(lines, 'substitute(v:val, "xxx .*links to", "xxx links to", "")')
  let terminal = map(items(filter(copy(g:), 'v:key =~# "^terminal_"')), 'string(v:val)')
  return sort(filter(lines, 'stridx(v:val, "xxx cleared") < 0 || stridx(v:val, "links") > 0') + terminal)
endfunction
function! Changes(from, to) abort
  return a:from ==# a:to ? [] : map(filter(copy(a:from), 'index(a:to, v:val) < 0'), '"-" . v:val')[:5] + map(filter(copy(a:to), 'index(a:from, v:val) < 0'), '"+" . v:val')[:5]
endfunction
`;
