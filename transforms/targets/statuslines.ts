import { airline, lightline, lualine } from "../ports/statuslines.ts";
import type { Target } from "./target.ts";

/** The status lines. */
export const STATUSLINE_TARGETS: readonly Target[] = [
  {
    name: "lightline",
    transform: lightline,
    path: "autoload/lightline/colorscheme/{identifier}.vim",
    install: "~/.vim/autoload/lightline/colorscheme/",
    activate: "let g:lightline = { 'colorscheme': '{identifier}' }",
    verified: { check: "parsed", by: "Vim and Neovim" },
  },
  {
    name: "lualine",
    transform: lualine,
    path: "lua/lualine/themes/{name}.lua",
    install: "~/.config/nvim/lua/lualine/themes/",
    activate: 'require("lualine").setup({ options = { theme = "{name}" } })',
    verified: { check: "loaded", by: "lualine" },
  },
  {
    name: "airline",
    transform: airline,
    path: "autoload/airline/themes/{identifier}.vim",
    install: "~/.vim/autoload/airline/themes/",
    activate: "let g:airline_theme = '{identifier}'",
    verified: { check: "loaded", by: "airline" },
  },
];
