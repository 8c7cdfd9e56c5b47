import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A kitty theme. */
export const kitty = port("kitty", "terminals/kitty.conf.ejs");

/** The `kitty` target. */
export const kittyTarget: Target = {
  name: "kitty",
  transform: kitty,
  path: "extras/kitty/{name}.conf",
  installation: {
    app: "kitty",
    programs: ["kitty"],
    file: ["$KITTY_CONFIG_DIRECTORY/themes/{name}.conf", "$XDG_CONFIG_HOME/kitty/themes/{name}.conf"],
    configs: [
      {
        paths: ["$KITTY_CONFIG_DIRECTORY/kitty.conf", "$XDG_CONFIG_HOME/kitty/kitty.conf"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["include themes/{name}.conf"] }],
        overruledBy: [
          {
            what: "your own colours",
            line: "^(\\w*(foreground|background|_color)|color\\d+|cursor)\\s",
            onlyBelow: true,
          },
        ],
      },
    ],
    reload: { by: "signal", signal: "SIGUSR1", pid: "KITTY_PID" },
    notes: ["A `dark-theme.auto.conf` or `light-theme.auto.conf` beside `kitty.conf` overrules any included theme."],
  },
  verified: { check: "loaded", by: "kitty, old and new" },
};
