import { fail } from "themewright/kit";
import { pairPort } from "../../template/pair.ts";
import { jsonText } from "../../text/quote.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/**
 * A Zed theme or pair, or with `format: "settings"` an entry to patch into `settings.json`. An override names a key of
 * `style`: `"editor.background"`, `"syntax.keyword"`, `"syntax.keyword.background_color"`, `"players.0.cursor"`.
 */
export const zed = pairPort<{ readonly format?: "theme" | "settings" }>(
  "zed",
  "editors/zed.json.ejs",
  { format: ["theme", "settings"] },
  ({ name, dark, light, render }, { format }) => {
    if (format === "settings") fail('format: "settings" holds one theme, but was given a pair.');
    // Halves that share a display name could not be told apart in the picker.
    const isShared = dark.meta.displayName === light.meta.displayName;
    const [first, second] = [dark, light].map(
      (theme) =>
        JSON.parse(render(theme, isShared ? { displayName: theme.name } : {}).join("\n")) as { themes: unknown[] },
    );
    return jsonText({ ...first, name, themes: [first?.themes, second?.themes].flat() }).split("\n");
  },
);

const CONFIG: Omit<Config, "edits"> = {
  paths: "$XDG_CONFIG_HOME/zed/settings.json",
  syntax: "json",
  comment: ["//"],
  overruledBy: [{ what: "`experimental.theme_overrides`", line: '"experimental\\.theme_overrides"' }],
};

/** The `zed` target. */
export const zedTarget: Target = {
  name: "zed",
  transform: zed,
  path: "extras/zed/{name}.json",
  installation: {
    app: "Zed",
    programs: ["zed", "zeditor"],
    file: "$XDG_CONFIG_HOME/zed/themes/{name}.json",
    configs: [{ ...CONFIG, edits: [{ at: "key", key: ["theme"], value: '"{name}"' }] }],
    reload: { by: "watching" },
  },
  pair: {
    installation: {
      configs: [
        {
          ...CONFIG,
          edits: [{ at: "key", key: ["theme"], value: '{ "mode": "system", "light": "{light}", "dark": "{dark}" }' }],
        },
      ],
    },
  },
  verified: { check: "parsed", by: "jsonc-parser and Ajv" },
};
