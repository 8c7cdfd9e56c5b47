import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A Warp theme. */
export const warp = port("warp", "terminals/warp.yaml.ejs");

/** The `warp` target. */
export const warpTarget: Target = {
  name: "warp",
  transform: warp,
  path: "extras/warp/{name}.yaml",
  installation: {
    app: "Warp",
    programs: ["warp-terminal"],
    file: ["~/.warp/themes/{name}.yaml", "$XDG_DATA_HOME/warp-terminal/themes/{name}.yaml"],
    byHand: ["Choose it in Settings > Appearance > Themes."],
    notes: ["On macOS the folder is `~/.warp/themes`."],
    summary: {
      install: "~/.warp/themes/ (Linux: ~/.local/share/warp-terminal/themes/)",
      activate: "choose it in Settings > Appearance > Themes",
    },
  },
  verified: { check: "parsed", by: "yaml" },
};
