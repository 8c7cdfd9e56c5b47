import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** An iTerm2 colour preset. */
export const iterm2 = port("iterm2", "terminals/iterm2.itermcolors.ejs");

/** The `iterm2` target. */
export const iterm2Target: Target = {
  name: "iterm2",
  transform: iterm2,
  path: "extras/iterm2/{name}.itermcolors",
  installation: {
    app: "iTerm2",
    byHand: ["Import the file in Settings > Profiles > Colors > Color Presets.", "Choose {name} in the same menu."],
    summary: {
      install: "Settings > Profiles > Colors > Color Presets > Import",
      activate: "choose {name} in Color Presets",
    },
  },
  verified: { check: "parsed", by: "Python's plistlib" },
};
