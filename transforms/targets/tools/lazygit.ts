import { port } from "../../template/template.ts";
import { inShells } from "../shells.ts";
import type { Target } from "../target.ts";

/**
 * A lazygit config that holds only colours, or with `part: "gui"` the lines to patch under your own `gui:`.
 * Overrides take the keys of `gui.theme`, and `authorColors`.
 */
export const lazygit = port<{ readonly part?: "config" | "gui" }>("lazygit", "tools/lazygit.yml.ejs", {
  part: ["config", "gui"],
});

/** The `lazygit` target. */
export const lazygitTarget: Target = {
  name: "lazygit",
  transform: lazygit,
  path: "extras/lazygit/{name}.yml",
  installation: {
    app: "lazygit",
    programs: ["lazygit"],
    file: "$XDG_CONFIG_HOME/lazygit/{name}.yml",
    configs: [
      // lazygit does not start while a file of LG_CONFIG_FILE is missing.
      {
        paths: ["$XDG_CONFIG_HOME/lazygit/config.yml", "~/Library/Application Support/lazygit/config.yml"],
        syntax: "yaml",
        comment: ["#"],
        edits: [],
      },
      ...inShells(['export LG_CONFIG_FILE="$(lazygit --print-config-dir)/config.yml,{absoluteFile}"']),
    ],
    setsVariable: "LG_CONFIG_FILE",
    reload: { by: "restart" },
    summary: {
      activate:
        'touch "$(lazygit --print-config-dir)/config.yml"; export LG_CONFIG_FILE="$(lazygit --print-config-dir)/config.yml,$HOME/.config/lazygit/{name}.yml"',
    },
  },
  verified: { check: "loaded", by: "lazygit" },
};
