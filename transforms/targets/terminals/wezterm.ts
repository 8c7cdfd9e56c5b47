import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A WezTerm colour scheme, or with `format: "lua"` a `config.colors = { … }` to patch into `wezterm.lua`. */
export const wezterm = port<{ readonly format?: "toml" | "lua" }>("wezterm", "terminals/wezterm.toml.ejs", {
  format: ["toml", "lua"],
});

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
      {
        paths: ["$WEZTERM_CONFIG_FILE", "~/.wezterm.lua", "$XDG_CONFIG_HOME/wezterm/wezterm.lua"],
        create: "$XDG_CONFIG_HOME/wezterm/wezterm.lua",
        starter: ['local config = require("wezterm").config_builder()', "return config"],
        syntax: "lua",
        comment: ["--"],
        edits: [{ at: "before", line: "return config", lines: ['config.color_scheme = "{name}"'] }],
        overruledBy: [{ what: "your own `config.colors`", line: "^(config\\.)?colors\\s*[=.]" }],
      },
    ],
    reload: { by: "watching" },
    notes: [
      "The default, fancy tab bar takes its background from `window_frame`, which a scheme cannot set. Set `config.use_fancy_tab_bar = false`, or paste the result of `--option wezterm.format=lua` in place of the line above.",
    ],
  },
  verified: { check: "parsed", by: "smol-toml" },
};
