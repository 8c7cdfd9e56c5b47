import type { Config, Overruling } from "./installation.ts";

/** Vim's config, without edits. */
export const VIMRC: Omit<Config, "edits"> = {
  paths: ["~/.vimrc", "~/.vim/vimrc", "$XDG_CONFIG_HOME/vim/vimrc"],
  // Vim reads its defaults only while the user has no vimrc.
  starter: ["source $VIMRUNTIME/defaults.vim"],
  wouldHide: ["~/_vimrc", "~/.exrc"],
  syntax: "lines",
  comment: ['"'],
  dialect: { line: "vim9script", comment: "#" },
};

/** Lines for the end of Neovim's config. It refuses to have both an init.lua and an init.vim. */
export const inNeovim = (lua: string, vim: string, overruledBy: readonly Overruling[] = []): Config[] => [
  {
    paths: "$XDG_CONFIG_HOME/nvim/init.lua",
    unless: "$XDG_CONFIG_HOME/nvim/init.vim",
    syntax: "lua",
    comment: ["--"],
    edits: [{ at: "end", lines: [lua] }],
    overruledBy,
  },
  {
    paths: "$XDG_CONFIG_HOME/nvim/init.vim",
    ifPresent: true,
    syntax: "lines",
    comment: ['"'],
    edits: [{ at: "end", lines: [vim] }],
    overruledBy,
  },
];
