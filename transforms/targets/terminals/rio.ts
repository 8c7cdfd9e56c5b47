import { type Files, identifier } from "themewright/kit";
import { pairPort } from "../../template/pair.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/** A Rio theme; a pair gives `NAME_dark.toml` and `NAME_light.toml`. `format: "0.2"` has the tab colours of Rio before 0.3. */
export const rio = pairPort<{ readonly format?: "current" | "0.2" }, Files>(
  "rio",
  "terminals/rio.toml.ejs",
  { format: ["current", "0.2"] },
  ({ name, dark, light, render }) => ({
    [`${identifier(name)}_dark.toml`]: render(dark),
    [`${identifier(name)}_light.toml`]: render(light),
  }),
);

const CONFIG: Omit<Config, "edits"> = {
  paths: ["$RIO_CONFIG_HOME/config.toml", "$XDG_CONFIG_HOME/rio/config.toml"],
  syntax: "toml",
  comment: ["#"],
};

/** The `rio` target. Rio cuts a theme's name at a dot, so its files go by the identifier. */
export const rioTarget: Target = {
  name: "rio",
  transform: rio,
  path: "extras/rio/{identifier}.toml",
  installation: {
    app: "Rio",
    programs: ["rio"],
    file: ["$RIO_CONFIG_HOME/themes/{identifier}.toml", "$XDG_CONFIG_HOME/rio/themes/{identifier}.toml"],
    configs: [
      {
        ...CONFIG,
        edits: [{ at: "key", key: ["theme"], value: '"{identifier}"' }],
        overruledBy: [{ what: "`adaptive-theme`", line: "^\\[?adaptive-theme\\b" }],
      },
    ],
    reload: { by: "restart" },
    older: [{ below: "0.3", options: { format: "0.2" } }],
  },
  pair: {
    path: "extras/rio/{name}",
    installation: {
      file: ["$RIO_CONFIG_HOME/themes", "$XDG_CONFIG_HOME/rio/themes"],
      configs: [
        {
          ...CONFIG,
          edits: [
            { at: "unset", key: ["adaptive-theme"] },
            { at: "key", key: ["adaptive-theme", "dark"], value: '"{identifier}_dark"' },
            { at: "key", key: ["adaptive-theme", "light"], value: '"{identifier}_light"' },
          ],
          overruledBy: [{ what: "`force-theme`", line: "^force-theme\\b" }],
        },
      ],
    },
  },
  verified: { check: "parsed", by: "smol-toml" },
};
