import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A Helix theme; it has no tables, so it can be patched into the top of a theme of your own. An override names a scope
 * for its text colour, or adds `.bg` or `.underline`: `"keyword"`, `"ui.selection.bg"`, `"rainbow.0"`.
 */
export const helix = port("helix", "editors/helix.toml.ejs");

/** The `helix` target. */
export const helixTarget: Target = {
  name: "helix",
  transform: helix,
  path: "extras/helix/{name}.toml",
  installation: {
    app: "Helix",
    programs: ["hx", "helix"],
    file: "$XDG_CONFIG_HOME/helix/themes/{name}.toml",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/helix/config.toml",
        syntax: "toml",
        comment: ["#"],
        edits: [{ at: "key", key: ["theme"], value: '"{name}"' }],
      },
    ],
    notes: [
      "Where `COLORTERM` is not set, as over ssh, Helix needs `true-color = true` under `[editor]` to take the theme.",
    ],
    reload: { by: "typing", text: ":config-reload" },
  },
  verified: { check: "loaded", by: "Helix" },
};
