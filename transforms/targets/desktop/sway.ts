import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** The colours of sway's windows. `part: "bar"` gives the `colors` block for its bar instead. */
export const sway = port<{ readonly part?: "windows" | "bar" }>("sway", "desktop/i3.conf.ejs", {
  part: ["windows", "bar"],
});

/** The `sway` target. */
export const swayTarget: Target = {
  name: "sway",
  transform: sway,
  path: "extras/sway/{name}.conf",
  installation: {
    app: "sway",
    programs: ["sway"],
    file: "$XDG_CONFIG_HOME/sway/themes/{name}.conf",
    configs: [
      {
        paths: ["~/.sway/config", "$XDG_CONFIG_HOME/sway/config", "~/.i3/config", "$XDG_CONFIG_HOME/i3/config"],
        create: "$XDG_CONFIG_HOME/sway/config",
        hides: ["/etc/sway/config"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["include {escapedFile}"] }],
        overruledBy: [{ what: "your own `client.` colours", line: "^client\\.", onlyBelow: true }],
      },
    ],
    reload: { by: "command", command: ["swaymsg", "reload"], needs: "SWAYSOCK" },
    notes: [
      "For swaybar, convert with `--option sway.part=bar`, and put the result inside your `bar` block, in place of its `colors`.",
    ],
  },
  verified: { check: "loaded", by: "sway" },
};
