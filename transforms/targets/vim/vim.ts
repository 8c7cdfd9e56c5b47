import { vimColorscheme } from "../../vim/colorscheme.ts";
import { VIMRC } from "../editor-configs.ts";
import type { Target } from "../target.ts";

/** The `vim` target. */
export const vimTarget: Target = {
  name: "vim",
  transform: vimColorscheme,
  path: "colors/{name}.vim",
  installation: {
    app: "Vim",
    programs: ["vim"],
    file: ["$XDG_CONFIG_HOME/vim/colors/{name}.vim", "~/.vim/colors/{name}.vim"],
    fileFollowsConfig: true,
    configs: [
      {
        ...VIMRC,
        edits: [{ at: "end", lines: ["colorscheme {name}"] }],
        overruledBy: [{ what: "another `colorscheme`", line: "^(sil\\w*!? )?colo(rscheme)?\\s", onlyBelow: true }],
      },
    ],
    reload: { by: "typing", text: ":colorscheme {name}" },
    follower: { script: "follow.vim", path: "../plugin/{name}.vim" },
    notes: ["Neovim takes the same file in `~/.config/nvim/colors`."],
    summary: { install: "~/.vim/colors/ or ~/.config/nvim/colors/" },
  },
  pair: {},
  verified: { check: "loaded", by: "Vim 9.0 and 9.2, Neovim 0.7, 0.10 and 0.12" },
};
