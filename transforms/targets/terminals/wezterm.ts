import { fail, type ResolvedTheme } from "themewright/kit";
import { indented, pairPort } from "../../template/pair.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/**
 * A WezTerm colour scheme, or with `format: "lua"` the same colours and those of the fancy tab bar, to patch into
 * `wezterm.lua`. A pair is always Lua, and follows the desktop.
 */
export const wezterm = pairPort<{ readonly format?: "toml" | "lua" }>(
  "wezterm",
  "terminals/wezterm.toml.ejs",
  { format: ["toml", "lua"] },
  ({ dark, light, header, render }, { format }) => {
    if (format === "toml") fail('format: "toml" holds one theme, but was given a pair.');
    const half = (theme: ResolvedTheme) => indented(render(theme, { header: [], format: "lua" }));
    return [
      ...header.map((line) => `-- ${line}`),
      "",
      "-- The multiplexer's server has no gui.",
      'if require("wezterm").gui and require("wezterm").gui.get_appearance():find("Light") then',
      ...half(light),
      "else",
      ...half(dark),
      "end",
    ];
  },
);

const CONFIG: Omit<Config, "edits"> = {
  paths: ["$WEZTERM_CONFIG_FILE", "~/.wezterm.lua", "$XDG_CONFIG_HOME/wezterm/wezterm.lua"],
  create: "$XDG_CONFIG_HOME/wezterm/wezterm.lua",
  starter: ['local config = require("wezterm").config_builder()', "return config"],
  syntax: "lua",
  comment: ["--"],
  overruledBy: [{ what: "your own `config.colors`", line: "^(config\\.)?colors\\s*[=.]" }],
};

/** The `wezterm` target. */
export const weztermTarget: Target = {
  name: "wezterm",
  transform: wezterm,
  path: "extras/wezterm/{name}.toml",
  installation: {
    app: "WezTerm",
    programs: ["wezterm"],
    file: "$XDG_CONFIG_HOME/wezterm/colors/{name}.toml",
    configs: [
      { ...CONFIG, edits: [{ at: "before", line: "return config", lines: ['config.color_scheme = "{name}"'] }] },
    ],
    reload: { by: "watching" },
    follower: { lines: ['require("wezterm").add_to_config_reload_watch_list("{absoluteFile}")'] },
    notes: [
      "The default, fancy tab bar takes its background from `window_frame`, which a scheme cannot set. Set `config.use_fancy_tab_bar = false`, or paste the result of `--option wezterm.format=lua` in place of the line above.",
    ],
  },
  pair: {
    path: "extras/wezterm/{name}.lua",
    installation: {
      file: [],
      configs: [{ ...CONFIG, edits: [{ at: "before", line: "return config", lines: ["{theme}"] }], overruledBy: [] }],
      notes: [],
    },
  },
  verified: { check: "parsed", by: "smol-toml" },
};
