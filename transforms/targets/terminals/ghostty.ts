import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A Ghostty theme. `format: "1.2"` leaves out the search colours, which Ghostty before 1.3 refuses. */
export const ghostty = port<{ readonly format?: "current" | "1.2" }>("ghostty", "terminals/ghostty.ejs", {
  format: ["current", "1.2"],
});

/** The `ghostty` target. */
export const ghosttyTarget: Target = {
  name: "ghostty",
  transform: ghostty,
  path: "extras/ghostty/{name}",
  installation: {
    app: "Ghostty",
    programs: ["ghostty"],
    file: "$XDG_CONFIG_HOME/ghostty/themes/{name}",
    configs: [
      {
        paths: ["$XDG_CONFIG_HOME/ghostty/config.ghostty", "$XDG_CONFIG_HOME/ghostty/config"],
        create: "$XDG_CONFIG_HOME/ghostty/config",
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["theme = {name}"] }],
        overruledBy: [
          {
            what: "your own colours, such as `background` and `palette`",
            line: "^(palette|cursor-(color|text)|(selection-)?(fore|back)ground)\\s*=",
          },
          { what: "another `theme`", line: "^theme\\s*=", onlyBelow: true },
        ],
      },
    ],
    reload: { by: "signal", signal: "SIGUSR2" },
    older: [{ below: "1.3", options: { format: "1.2" } }],
  },
  verified: { check: "parsed", by: "ini" },
};
