import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * The `[delta]` section of a git config, or with `format: "feature"` a feature of the theme's name for `delta.features`.
 * Code takes its colours from `BAT_THEME`; `syntaxTheme: true` names the theme's own `tmtheme()` instead, which bat must
 * have built. `trueColor: false` is for a terminal with 256 colours.
 * Overrides: `file-style` for the text, `plus-style.bg` behind it.
 */
export const delta = port<{
  readonly format?: "section" | "feature";
  readonly syntaxTheme?: boolean;
  readonly trueColor?: boolean;
}>("delta", "tools/delta.gitconfig.ejs", {
  format: ["section", "feature"],
  syntaxTheme: [true, false],
  trueColor: [true, false],
});

/** The `delta` target. */
export const deltaTarget: Target = {
  name: "delta",
  transform: delta,
  path: "extras/delta/{name}.gitconfig",
  installation: {
    app: "delta",
    programs: ["delta"],
    file: "$XDG_CONFIG_HOME/delta/{name}.gitconfig",
    configs: [
      {
        paths: ["$GIT_CONFIG_GLOBAL", "~/.gitconfig", "$XDG_CONFIG_HOME/git/config"],
        syntax: "ini",
        comment: ["#"],
        edits: [{ at: "end", lines: ["[include]", "\tpath = {file}"] }],
        overruledBy: [
          { what: "your own styles", line: "^([\\w-]+-style|light|dark)\\s*=", section: "^delta$", onlyBelow: true },
        ],
      },
    ],
    notes: ["For a terminal without true colour, convert with `--option delta.trueColor=false`."],
    reload: { by: "next-run" },
    summary: { activate: "git config --global --add include.path ~/.config/delta/{name}.gitconfig" },
  },
  verified: { check: "loaded", by: "delta" },
};
