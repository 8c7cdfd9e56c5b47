import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** Termux's `colors.properties`. */
export const termux = port("termux", "terminals/termux.properties.ejs");

/** The `termux` target. */
export const termuxTarget: Target = {
  name: "termux",
  transform: termux,
  path: "extras/termux/{name}.properties",
  installation: {
    app: "Termux",
    programs: ["termux-reload-settings"],
    file: "~/.termux/colors.properties",
    run: [["termux-reload-settings"]],
    notes: ["Termux reads this one file, so it takes the place of any colours that you have there."],
  },
  verified: { check: "parsed", by: "ini" },
};
