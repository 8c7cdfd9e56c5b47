import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** swaylock's colours. */
export const swaylock = port("swaylock", "desktop/swaylock.ejs");

/** The `swaylock` target. */
export const swaylockTarget: Target = {
  name: "swaylock",
  transform: swaylock,
  path: "extras/swaylock/{name}.conf",
  installation: {
    app: "swaylock",
    programs: ["swaylock"],
    configs: [
      {
        paths: ["~/.swaylock/config", "$XDG_CONFIG_HOME/swaylock/config"],
        create: "$XDG_CONFIG_HOME/swaylock/config",
        hides: ["/etc/swaylock/config"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["{theme}"] }],
        overruledBy: [{ what: "your own colours", line: "^[\\w-]*color=", onlyBelow: true }],
      },
    ],
    reload: { by: "next-run" },
    notes: ["A colour on the command line, as in `swaylock -c 000000`, overrules the theme."],
    summary: { install: "~/.config/swaylock/config", activate: "paste it at the end" },
  },
  verified: { check: "loaded", by: "swaylock, old and new" },
};
