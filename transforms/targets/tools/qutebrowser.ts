import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A qutebrowser theme, for `config.source()`. An override names a setting: `"colors.hints.bg"`. */
export const qutebrowser = port("qutebrowser", "tools/qutebrowser.py.ejs");

/** The `qutebrowser` target. */
export const qutebrowserTarget: Target = {
  name: "qutebrowser",
  transform: qutebrowser,
  path: "extras/qutebrowser/{name}.py",
  installation: {
    app: "qutebrowser",
    programs: ["qutebrowser"],
    file: "$XDG_CONFIG_HOME/qutebrowser/themes/{name}.py",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/qutebrowser/config.py",
        // Without it, a config.py switches off all that was set with :set.
        starter: ["config.load_autoconfig()"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ['config.source("themes/{name}.py")'] }],
        overruledBy: [
          {
            what: "your own colours",
            line: "^(c\\.|config\\.set\\(\\s*[\"'])colors\\.(?!webpage)",
            onlyBelow: true,
          },
        ],
      },
    ],
    reload: { by: "typing", text: ":config-source" },
    notes: ["Pages keep their colours: a dark `colors.webpage.bg` would hide the black text of a page with no style."],
  },
  verified: { check: "loaded", by: "qutebrowser" },
};
