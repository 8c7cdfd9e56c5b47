import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A micro colourscheme. An override names a group for its text (`"constant.string"`), and adds `.bg` for its background. */
export const micro = port("micro", "editors/micro.micro.ejs");

/** The `micro` target. */
export const microTarget: Target = {
  name: "micro",
  transform: micro,
  path: "extras/micro/{name}.micro",
  installation: {
    app: "micro",
    programs: ["micro"],
    file: ["$MICRO_CONFIG_HOME/colorschemes/{name}.micro", "$XDG_CONFIG_HOME/micro/colorschemes/{name}.micro"],
    configs: [
      {
        paths: ["$MICRO_CONFIG_HOME/settings.json", "$XDG_CONFIG_HOME/micro/settings.json"],
        syntax: "json",
        comment: ["//"],
        rewritten: true,
        edits: [{ at: "key", key: ["colorscheme"], value: '"{name}"' }],
      },
    ],
    reload: { by: "typing", text: "Ctrl-e reload" },
    notes: [
      "Unless the terminal sets `COLORTERM=truecolor`, micro shows the nearest of its colours. Set its option `truecolor` to `on`, or before 2.0.15 `MICRO_TRUECOLOR=1`.",
    ],
  },
  verified: { check: "loaded", by: "micro" },
};
