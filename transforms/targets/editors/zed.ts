import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A Zed theme, or with `format: "settings"` an entry to patch into `settings.json`. An override names a key of `style`:
 * `"editor.background"`, `"syntax.keyword"`, `"syntax.keyword.background_color"`, `"players.0.cursor"`, `"accents.0"`.
 */
export const zed = port<{ readonly format?: "theme" | "settings" }>("zed", "editors/zed.json.ejs", {
  format: ["theme", "settings"],
});

/** The `zed` target. */
export const zedTarget: Target = {
  name: "zed",
  transform: zed,
  path: "extras/zed/{name}.json",
  installation: {
    app: "Zed",
    programs: ["zed", "zeditor"],
    file: "$XDG_CONFIG_HOME/zed/themes/{name}.json",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/zed/settings.json",
        syntax: "json",
        comment: ["//"],
        edits: [{ at: "key", key: ["theme"], value: '"{name}"' }],
        overruledBy: [{ what: "`experimental.theme_overrides`", line: '"experimental\\.theme_overrides"' }],
      },
    ],
    reload: { by: "watching" },
  },
  verified: { check: "parsed", by: "jsonc-parser and Ajv" },
};
