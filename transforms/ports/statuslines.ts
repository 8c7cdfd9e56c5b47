import { port } from "../template/template.ts";

/** A lightline palette, for `autoload/lightline/colorscheme/{identifier}.vim`. */
export const lightline = port("lightline", "statuslines/lightline.vim.ejs");

/** A lualine theme, for `lua/lualine/themes/{name}.lua`. */
export const lualine = port("lualine", "statuslines/lualine.lua.ejs");
