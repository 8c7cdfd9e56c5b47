import { luaColorscheme, vimColorscheme } from "../vim/colorscheme.ts";
import type { Target } from "./target.ts";

/** The colourschemes. */
export const VIM_TARGETS: readonly Target[] = [
  {
    name: "vim",
    transform: vimColorscheme,
    path: "colors/{name}.vim",
    install: "~/.vim/colors/ or ~/.config/nvim/colors/",
    activate: "colorscheme {name}",
    verified: { check: "loaded", by: "Vim 9.0 and 9.2, Neovim 0.7, 0.10 and 0.12" },
  },
  {
    name: "lua",
    transform: luaColorscheme,
    path: "colors/{name}.lua",
    install: "~/.config/nvim/colors/",
    activate: 'vim.cmd("colorscheme {name}")',
    verified: { check: "loaded", by: "Neovim 0.7, 0.10 and 0.12" },
  },
];
