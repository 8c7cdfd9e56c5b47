import { port } from "../../template/template.ts";
import { VIMRC } from "../editor-configs.ts";
import type { Target } from "../target.ts";

/** A lightline palette, for `autoload/lightline/colorscheme/{identifier}.vim`. */
export const lightline = port("lightline", "statuslines/lightline.vim.ejs");

/** The `lightline` target. */
export const lightlineTarget: Target = {
  name: "lightline",
  transform: lightline,
  path: "autoload/lightline/colorscheme/{identifier}.vim",
  installation: {
    app: "lightline",
    file: [
      "$XDG_CONFIG_HOME/vim/autoload/lightline/colorscheme/{identifier}.vim",
      "~/.vim/autoload/lightline/colorscheme/{identifier}.vim",
    ],
    fileFollowsConfig: true,
    configs: [
      {
        ...VIMRC,
        edits: [
          {
            at: "end",
            lines: ["let g:lightline = extend(get(g:, 'lightline', {}), { 'colorscheme': '{identifier}' })"],
          },
        ],
      },
    ],
    reload: { by: "restart" },
    summary: { activate: "let g:lightline = { 'colorscheme': '{identifier}' }" },
  },
  verified: { check: "parsed", by: "Vim and Neovim" },
};
