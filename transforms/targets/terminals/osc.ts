import { port } from "../../template/template.ts";
import { inShells } from "../shells.ts";
import type { Target } from "../target.ts";

/**
 * A shell script that recolours the terminal that it runs in. Overrides: `color0` to `color15`, `foreground`,
 * `background`, `cursor`, `selectionBackground` and `selectionForeground`.
 */
export const osc = port("osc", "terminals/osc.sh.ejs");

/** The `osc` target. It has no `programs`, since nothing tells that a user wants it. */
export const oscTarget: Target = {
  name: "osc",
  transform: osc,
  path: "extras/osc/{name}.sh",
  installation: {
    app: "Any terminal",
    file: "$XDG_CONFIG_HOME/terminal-colors/{name}.sh",
    configs: inShells(["sh {quotedFile}"]),
    reload: { by: "typing", text: "sh {quotedFile}" },
    notes: [
      "`sh {quotedFile} --reset` gives the terminal its own colours back.",
      "It needs a terminal that takes OSC 4, 10 and 11, or Linux's console. In tmux it recolours the pane.",
    ],
  },
  verified: { check: "loaded", by: "xterm and tmux" },
};
