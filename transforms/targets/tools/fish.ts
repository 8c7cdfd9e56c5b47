import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A script that sets fish's colours, or with `format: "theme"` a `.theme` file for `fish_config`.
 * Overrides: `fish_color_error` for the text, `fish_color_selection.background` behind it.
 */
export const fish = port<{ readonly format?: "script" | "theme" }>("fish", "tools/fish.fish.ejs", {
  format: ["script", "theme"],
});

/** The `fish` target. */
export const fishTarget: Target = {
  name: "fish",
  transform: fish,
  path: "extras/fish/{name}.fish",
  installation: {
    app: "fish",
    programs: ["fish"],
    file: "$XDG_CONFIG_HOME/fish/themes/{name}.fish",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/fish/config.fish",
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["source {file}"] }],
        overruledBy: [
          {
            what: "your own colours",
            line: "^(set\\s.*\\bfish_(pager_)?color_|fish_config theme choose)",
            onlyBelow: true,
          },
        ],
      },
    ],
    reload: { by: "typing", text: "source {file}" },
  },
  verified: { check: "loaded", by: "fish" },
};
