import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** The colours of i3's windows. `part: "bar"` gives the `colors` block for its bar instead. */
export const i3 = port<{ readonly part?: "windows" | "bar" }>("i3", "desktop/i3.conf.ejs", {
  part: ["windows", "bar"],
});

/** The `i3` target. */
export const i3Target: Target = {
  name: "i3",
  transform: i3,
  path: "extras/i3/{name}.conf",
  installation: {
    app: "i3",
    programs: ["i3"],
    file: "$XDG_CONFIG_HOME/i3/themes/{name}.conf",
    configs: [
      {
        paths: ["$XDG_CONFIG_HOME/i3/config", "~/.i3/config"],
        hides: ["/etc/i3/config"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["include {escapedFile}"] }],
        overruledBy: [{ what: "your own `client.` colours", line: "^client\\.", onlyBelow: true }],
      },
    ],
    reload: { by: "command", command: ["i3-msg", "reload"], needs: "I3SOCK" },
    notes: [
      "It needs i3 4.21.",
      "For i3bar, convert with `--option i3.part=bar`, and put the result inside your `bar` block, in place of its `colors`.",
    ],
  },
  verified: { check: "loaded", by: "i3" },
};
