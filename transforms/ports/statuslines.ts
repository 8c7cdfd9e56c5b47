import { port } from "../template/template.ts";

/** An airline theme, for `autoload/airline/themes/{identifier}.vim`. */
export const airline = port("airline", "statuslines/airline.vim.ejs");

/** A lightline palette, for `autoload/lightline/colorscheme/{identifier}.vim`. */
export const lightline = port("lightline", "statuslines/lightline.vim.ejs");

/** A lualine theme, for `lua/lualine/themes/{name}.lua`. */
export const lualine = port("lualine", "statuslines/lualine.lua.ejs");
