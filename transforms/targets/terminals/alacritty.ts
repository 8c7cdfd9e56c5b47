import { port } from "../../template/template.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/** An Alacritty theme: TOML, or with `format: "yaml"` for Alacritty before 0.13. */
export const alacritty = port<{ readonly format?: "toml" | "yaml" }>("alacritty", "terminals/alacritty.toml.ejs", {
  format: ["toml", "yaml"],
});

const YAML_PATHS = [
  "$XDG_CONFIG_HOME/alacritty/alacritty.yml",
  "$XDG_CONFIG_HOME/alacritty.yml",
  "~/.config/alacritty/alacritty.yml",
  "~/.alacritty.yml",
];

const CONFIG: Omit<Config, "edits"> = {
  paths: [
    "$XDG_CONFIG_HOME/alacritty/alacritty.toml",
    "$XDG_CONFIG_HOME/alacritty.toml",
    "~/.config/alacritty/alacritty.toml",
    "~/.alacritty.toml",
  ],
  hides: ["/etc/xdg/alacritty/alacritty.toml", "/etc/alacritty/alacritty.toml"],
  wouldHide: YAML_PATHS,
  syntax: "toml",
  comment: ["#"],
  overruledBy: [{ what: "your own `[colors]` tables", line: "^(\\[+\\s*colors\\b|colors\\.)" }],
};

/** The `alacritty` target. */
export const alacrittyTarget: Target = {
  name: "alacritty",
  transform: alacritty,
  path: "extras/alacritty/{name}.toml",
  installation: {
    app: "Alacritty",
    programs: ["alacritty"],
    file: "$XDG_CONFIG_HOME/alacritty/{name}.toml",
    configs: [
      { ...CONFIG, edits: [{ at: "list", key: ["general", "import"], formerly: ["import"], item: '"{file}"' }] },
    ],
    reload: { by: "watching" },
    older: [
      {
        below: "0.13",
        options: { format: "yaml" },
        file: "$XDG_CONFIG_HOME/alacritty/{name}.yml",
        configs: [
          {
            paths: YAML_PATHS,
            syntax: "yaml",
            comment: ["#"],
            edits: [{ at: "list", key: ["import"], item: '"{file}"' }],
            overruledBy: [{ what: "your own `colors`", line: "^colors:" }],
          },
        ],
      },
      {
        below: "0.14",
        configs: [{ ...CONFIG, edits: [{ at: "list", key: ["import"], item: '"{file}"' }] }],
        notes: ["Before 0.14, `import` stands above the first section, and before 0.13 in `alacritty.yml`."],
      },
    ],
  },
  verified: { check: "loaded", by: "Alacritty, old and new" },
};
