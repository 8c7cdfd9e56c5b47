import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** Colours for rofi. They go over the layout of whichever theme is in use. */
export const rofi = port("rofi", "desktop/rofi.rasi.ejs");

/** The `rofi` target. */
export const rofiTarget: Target = {
  name: "rofi",
  transform: rofi,
  path: "extras/rofi/{name}.rasi",
  installation: {
    app: "rofi",
    programs: ["rofi"],
    file: "$XDG_CONFIG_HOME/rofi/themes/{name}.rasi",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/rofi/config.rasi",
        syntax: "lines",
        comment: ["//"],
        edits: [{ at: "end", lines: ['@import "{file}"'] }],
        overruledBy: [
          { what: "your own `@theme` line and colours", line: "^@theme\\s|(color|ground)\\s*:", onlyBelow: true },
        ],
      },
    ],
    reload: { by: "next-run" },
    notes: ["`rofi -theme FILE` drops the config's colours. Add the same line at the end of that file."],
  },
  verified: { check: "loaded", by: "rofi, old and new" },
};
