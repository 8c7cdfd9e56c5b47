import { pairPort } from "../../template/pair.ts";
import type { Target } from "../target.ts";

/** A kitty theme. A pair gives the three `*-theme.auto.conf` files, with which kitty follows the desktop. */
export const kitty = pairPort("kitty", "terminals/kitty.conf.ejs", {}, ({ dark, light, render }) => ({
  "dark-theme.auto.conf": render(dark),
  "light-theme.auto.conf": render(light),
  // GNOME reports its light style as no preference.
  "no-preference-theme.auto.conf": render(light),
}));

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
    overruledByFiles: ["dark-theme.auto.conf", "light-theme.auto.conf", "no-preference-theme.auto.conf"],
  },
  pair: {
    path: "extras/kitty/{name}",
    installation: {
      file: ["$KITTY_CONFIG_DIRECTORY", "$XDG_CONFIG_HOME/kitty"],
      configs: [],
      overruledByFiles: [],
      notes: [
        "A pair needs kitty 0.38.",
        "kitty fixes the three names, and `kitten themes` writes the same files, so first move away any that you have.",
        "They overrule any single theme until you delete them.",
      ],
    },
  },
  verified: { check: "loaded", by: "kitty, old and new" },
};
