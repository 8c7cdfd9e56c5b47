import { port } from "../../template/template.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/** Colours for Waybar's style sheet. `part: "colors"` gives only the named colours, for rules of your own. */
export const waybar = port<{ readonly part?: "all" | "colors" }>("waybar", "desktop/waybar.css.ejs", {
  part: ["all", "colors"],
});

const IMPORT: Omit<Config, "paths"> = {
  syntax: "css",
  comment: ["/*", "*/"],
  edits: [{ at: "end", lines: ['@import url("themes/{name}.css");'] }],
  overruledBy: [{ what: "your own colours", line: "(^|[{;\\s])(color|background(-color)?)\\s*:", onlyBelow: true }],
};

/** The `waybar` target. */
export const waybarTarget: Target = {
  name: "waybar",
  transform: waybar,
  path: "extras/waybar/{name}.css",
  installation: {
    app: "Waybar",
    programs: ["waybar"],
    file: "$XDG_CONFIG_HOME/waybar/themes/{name}.css",
    configs: [
      { ...IMPORT, paths: "$XDG_CONFIG_HOME/waybar/style.css", hides: ["/etc/xdg/waybar/style.css"] },
      // Waybar prefers these to style.css.
      { ...IMPORT, paths: "$XDG_CONFIG_HOME/waybar/style-dark.css", ifPresent: true },
      { ...IMPORT, paths: "$XDG_CONFIG_HOME/waybar/style-light.css", ifPresent: true },
    ],
    reload: { by: "signal", signal: "SIGUSR2" },
  },
  verified: { check: "loaded", by: "Waybar, old and new" },
};
