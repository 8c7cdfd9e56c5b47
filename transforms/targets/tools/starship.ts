import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A Starship palette and the line that selects it, for the top of `starship.toml`. It recolours every module, and adds
 * names such as `accent` and `muted` for your own styles. Overrides take the palette's names: `bright-purple`.
 */
export const starship = port("starship", "tools/starship.toml.ejs");

/** The `starship` target. */
export const starshipTarget: Target = {
  name: "starship",
  transform: starship,
  path: "extras/starship/{name}.toml",
  installation: {
    app: "Starship",
    programs: ["starship"],
    configs: [
      {
        paths: ["$STARSHIP_CONFIG", "~/.config/starship.toml"],
        syntax: "toml",
        comment: ["#"],
        edits: [
          { at: "unset", key: ["palette"] },
          { at: "top", lines: ["{theme}"] },
        ],
      },
    ],
    reload: { by: "next-run" },
    notes: ["For another theme, replace the pasted lines."],
    summary: {
      install: "the top of ~/.config/starship.toml",
      activate: 'palette = "{name}" (already in the file; delete your own)',
    },
  },
  verified: { check: "loaded", by: "Starship" },
};
