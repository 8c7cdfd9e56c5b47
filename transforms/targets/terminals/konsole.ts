import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A Konsole colour scheme. */
export const konsole = port("konsole", "terminals/konsole.colorscheme.ejs");

/** The `konsole` target. */
export const konsoleTarget: Target = {
  name: "konsole",
  transform: konsole,
  path: "extras/konsole/{name}.colorscheme",
  installation: {
    app: "Konsole",
    programs: ["konsole"],
    file: "$XDG_DATA_HOME/konsole/{name}.colorscheme",
    byHand: [
      "Choose it under Appearance in your profile's settings, or set `ColorScheme={name}` under `[Appearance]` in the profile's file.",
    ],
    reload: { by: "restart" },
    summary: { activate: "ColorScheme={name}, under [Appearance] in the profile" },
  },
  verified: { check: "loaded", by: "Konsole" },
};
