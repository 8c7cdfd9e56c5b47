import type { Files } from "themewright/kit";
import { pairPort } from "../../template/pair.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/**
 * A Ghostty theme. A pair gives two, `NAME-dark` and `NAME-light`.
 * `format: "1.2"` leaves out the search colours, which Ghostty before 1.3 refuses.
 */
export const ghostty = pairPort<{ readonly format?: "current" | "1.2" }, Files>(
  "ghostty",
  "terminals/ghostty.ejs",
  { format: ["current", "1.2"] },
  ({ name, dark, light, render }) => ({ [`${name}-dark`]: render(dark), [`${name}-light`]: render(light) }),
);

const CONFIG: Omit<Config, "edits"> = {
  paths: ["$XDG_CONFIG_HOME/ghostty/config.ghostty", "$XDG_CONFIG_HOME/ghostty/config"],
  create: "$XDG_CONFIG_HOME/ghostty/config",
  syntax: "lines",
  comment: ["#"],
  overruledBy: [
    {
      what: "your own colours, such as `background` and `palette`",
      line: "^(palette|cursor-(color|text)|(selection-)?(fore|back)ground)\\s*=",
    },
    { what: "another `theme`", line: "^theme\\s*=", onlyBelow: true },
  ],
};

/** The `ghostty` target. */
export const ghosttyTarget: Target = {
  name: "ghostty",
  transform: ghostty,
  path: "extras/ghostty/{name}",
  installation: {
    app: "Ghostty",
    programs: ["ghostty"],
    file: "$XDG_CONFIG_HOME/ghostty/themes/{name}",
    configs: [{ ...CONFIG, edits: [{ at: "end", lines: ["theme = {name}"] }] }],
    reload: { by: "signal", signal: "SIGUSR2" },
    older: [{ below: "1.3", options: { format: "1.2" } }],
  },
  pair: {
    path: "extras/ghostty",
    installation: {
      file: "$XDG_CONFIG_HOME/ghostty/themes",
      configs: [{ ...CONFIG, edits: [{ at: "end", lines: ["theme = light:{name}-light,dark:{name}-dark"] }] }],
    },
  },
  verified: { check: "parsed", by: "ini" },
};
