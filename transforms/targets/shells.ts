import type { Config, Overruling } from "./installation.ts";

const STARTUP_FILES = {
  bash: "~/.bashrc",
  zsh: ["$ZDOTDIR/.zshrc", "~/.zshrc"],
  fish: "$XDG_CONFIG_HOME/fish/config.fish",
};

/** Lines for the end of each shell's startup file. They have to mean the same in bash, zsh and fish. */
export const inShells = (lines: readonly string[], overruledBy: readonly Overruling[] = []): Config[] =>
  Object.entries(STARTUP_FILES).map(([onlyFor, paths]) => ({
    paths,
    onlyFor,
    syntax: "lines",
    comment: ["#"],
    edits: [{ at: "end", lines }],
    overruledBy,
  }));
