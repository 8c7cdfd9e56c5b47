import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A Tilix colour scheme. Overrides take its keys, and `palette.0` to `palette.15`. */
export const tilix = port("tilix", "terminals/tilix.json.ejs");

/** The `tilix` target. */
export const tilixTarget: Target = {
  name: "tilix",
  transform: tilix,
  path: "extras/tilix/{name}.json",
  installation: {
    app: "Tilix",
    programs: ["tilix"],
    file: "$XDG_CONFIG_HOME/tilix/schemes/{name}.json",
    byHand: ['In Preferences, open your profile, and choose it as the "Color scheme" on the tab Color.'],
    notes: ["Tilix copies the colours into the profile, so choose the scheme again after it has changed."],
    summary: { activate: "Preferences, your profile, Color, Color scheme" },
  },
  verified: { check: "loaded", by: "Tilix" },
};
