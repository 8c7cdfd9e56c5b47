import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** eza's `theme.yml`. An override names a style by its path: `"filekinds.directory"`, `"date"`. */
export const eza = port("eza", "tools/eza.yml.ejs");

/** The `eza` target. */
export const ezaTarget: Target = {
  name: "eza",
  transform: eza,
  path: "extras/eza/{name}.yml",
  installation: {
    app: "eza",
    programs: ["eza"],
    file: ["$EZA_CONFIG_DIR/theme.yml", "$XDG_CONFIG_HOME/eza/theme.yml"],
    overruledByVariables: ["LS_COLORS", "EZA_COLORS", "EXA_COLORS"],
    reload: { by: "next-run" },
    notes: [
      "eza reads this one file, so it takes the place of any theme that you have there.",
      "Many a stock `~/.bashrc` sets `LS_COLORS`. `alias eza='env -u LS_COLORS eza'` hides it from eza alone.",
    ],
    summary: { activate: "nothing, unless LS_COLORS or EZA_COLORS is set" },
  },
  verified: { check: "loaded", by: "eza" },
};
