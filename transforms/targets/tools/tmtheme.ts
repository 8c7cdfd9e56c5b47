import { pairPort } from "../../template/pair.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/**
 * A TextMate theme, for bat, delta and Sublime Text. A pair gives two, `NAME-dark` and `NAME-light`. Overrides take a
 * global setting, `caret`, or a rule's first scope: `comment.foreground`, `string.background`.
 */
export const tmtheme = pairPort("tmtheme", "tools/tmtheme.tmTheme.ejs", {}, ({ name, dark, light, render }) => ({
  [`${name}-dark.tmTheme`]: render(dark),
  [`${name}-light.tmTheme`]: render(light),
}));

const CONFIG: Omit<Config, "edits"> = {
  paths: ["$BAT_CONFIG_PATH", "$BAT_CONFIG_DIR/config", "$XDG_CONFIG_HOME/bat/config"],
  syntax: "lines",
  comment: ["#"],
  overruledBy: [{ what: "another `--theme`", line: "^--theme[= ]", onlyBelow: true }],
};

/** The `tmtheme` target. */
export const tmthemeTarget: Target = {
  name: "tmtheme",
  transform: tmtheme,
  path: "extras/tmtheme/{name}.tmTheme",
  installation: {
    app: "bat",
    programs: ["bat", "batcat"],
    file: ["$BAT_CONFIG_DIR/themes/{name}.tmTheme", "$XDG_CONFIG_HOME/bat/themes/{name}.tmTheme"],
    configs: [{ ...CONFIG, edits: [{ at: "end", lines: ["--theme={name}"] }] }],
    run: [["{program}", "cache", "--build"]],
    cache: { folder: ["$BAT_CACHE_PATH", "$XDG_CACHE_HOME/bat"], clear: ["{program}", "cache", "--clear"] },
    overruledByVariables: ["BAT_THEME"],
    reload: { by: "next-run" },
    notes: ["delta does not read that config: `export BAT_THEME={name}` serves both."],
    summary: { activate: "bat cache --build && export BAT_THEME={name}" },
  },
  pair: {
    path: "extras/tmtheme",
    installation: {
      file: ["$BAT_CONFIG_DIR/themes", "$XDG_CONFIG_HOME/bat/themes"],
      configs: [
        {
          ...CONFIG,
          edits: [{ at: "end", lines: ["--theme=auto", "--theme-dark={name}-dark", "--theme-light={name}-light"] }],
        },
      ],
      notes: ["A pair needs bat 0.25."],
    },
  },
  verified: { check: "loaded", by: "bat" },
};
