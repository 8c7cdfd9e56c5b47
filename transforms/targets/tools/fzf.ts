import { port } from "../../template/template.ts";
import { inShells } from "../shells.ts";
import type { Target } from "../target.ts";

/**
 * A script for sh, bash, zsh and fish that adds colours to `FZF_DEFAULT_OPTS`. `format: "options"` is a file for
 * `FZF_DEFAULT_OPTS_FILE`, and `"0.36"` the script for fzf 0.24 to 0.36. Overrides take the names of `--color`: `bg+`.
 */
export const fzf = port<{ readonly format?: "script" | "options" | "0.36" }>("fzf", "tools/fzf.sh.ejs", {
  format: ["script", "options", "0.36"],
});

/** The `fzf` target. */
export const fzfTarget: Target = {
  name: "fzf",
  transform: fzf,
  path: "extras/fzf/{name}.sh",
  installation: {
    app: "fzf",
    programs: ["fzf"],
    file: "$XDG_CONFIG_HOME/fzf/{name}.sh",
    configs: inShells(
      ["source {quotedFile}"],
      [{ what: "your own `FZF_DEFAULT_OPTS`", line: "^(export|set)\\s.*\\bFZF_DEFAULT_OPTS\\b", onlyBelow: true }],
    ),
    reload: { by: "typing", text: "source {quotedFile}" },
    older: [{ below: "0.37", options: { format: "0.36" } }],
  },
  verified: { check: "loaded", by: "fzf" },
};
