import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A btop theme. Overrides take btop's keys: `cpu_box`. */
export const btop = port("btop", "tools/btop.theme.ejs");

/** The `btop` target. */
export const btopTarget: Target = {
  name: "btop",
  transform: btop,
  path: "extras/btop/{name}.theme",
  installation: {
    app: "btop",
    programs: ["btop"],
    file: "$XDG_CONFIG_HOME/btop/themes/{name}.theme",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/btop/btop.conf",
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "key", key: ["color_theme"], value: '"{name}"' }],
        rewritten: true,
        overruledBy: [{ what: "`force_tty = True`", line: "^force_tty\\s*=\\s*[Tt]rue" }],
      },
    ],
    reload: { by: "restart" },
    notes: ["Quit btop first, since it writes its config anew when it ends."],
  },
  verified: { check: "loaded", by: "btop" },
};
