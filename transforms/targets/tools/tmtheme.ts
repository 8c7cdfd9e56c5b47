import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A TextMate theme, for bat, delta and Sublime Text. Overrides take a global setting, `caret`, or a rule's first scope:
 * `comment.foreground`, `string.background`.
 */
export const tmtheme = port("tmtheme", "tools/tmtheme.tmTheme.ejs");

/** The `tmtheme` target. */
export const tmthemeTarget: Target = {
  name: "tmtheme",
  transform: tmtheme,
  path: "extras/tmtheme/{name}.tmTheme",
  installation: {
    app: "bat",
    programs: ["bat", "batcat"],
    file: ["$BAT_CONFIG_DIR/themes/{name}.tmTheme", "$XDG_CONFIG_HOME/bat/themes/{name}.tmTheme"],
    configs: [
      {
        paths: ["$BAT_CONFIG_PATH", "$BAT_CONFIG_DIR/config", "$XDG_CONFIG_HOME/bat/config"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["--theme={name}"] }],
        overruledBy: [{ what: "another `--theme`", line: "^--theme[= ]", onlyBelow: true }],
      },
    ],
    run: [["{program}", "cache", "--build"]],
    overruledByVariables: ["BAT_THEME"],
    reload: { by: "next-run" },
    notes: ["delta does not read that config: `export BAT_THEME={name}` serves both."],
    summary: { activate: "bat cache --build && export BAT_THEME={name}" },
  },
  verified: { check: "loaded", by: "bat" },
};
