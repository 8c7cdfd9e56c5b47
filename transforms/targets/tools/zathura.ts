import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** zathura's colours, with those for `set recolor true`. Overrides take zathura's keys: `statusbar-bg`. */
export const zathura = port("zathura", "tools/zathura.zathurarc.ejs");

/** The `zathura` target. */
export const zathuraTarget: Target = {
  name: "zathura",
  transform: zathura,
  path: "extras/zathura/{name}.zathurarc",
  installation: {
    app: "zathura",
    programs: ["zathura"],
    file: "$XDG_CONFIG_HOME/zathura/{name}.zathurarc",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/zathura/zathurarc",
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["include {name}.zathurarc"] }],
        overruledBy: [{ what: "your own colours", line: "^set\\s+\\S+(-[bf]g|color)\\s", onlyBelow: true }],
      },
    ],
    reload: { by: "typing", text: ":source" },
  },
  verified: { check: "loaded", by: "zathura" },
};
