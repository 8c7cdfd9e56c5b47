import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A Zellij theme. `format: "0.41"` is the list of hues for Zellij before 0.42. Overrides: `ribbon_selected.background`. */
export const zellij = port<{ readonly format?: "current" | "0.41" }>("zellij", "tools/zellij.kdl.ejs", {
  format: ["current", "0.41"],
});

/** The `zellij` target. */
export const zellijTarget: Target = {
  name: "zellij",
  transform: zellij,
  path: "extras/zellij/{name}.kdl",
  installation: {
    app: "Zellij",
    programs: ["zellij"],
    file: ["$ZELLIJ_CONFIG_DIR/themes/{name}.kdl", "$XDG_CONFIG_HOME/zellij/themes/{name}.kdl"],
    configs: [
      {
        paths: ["$ZELLIJ_CONFIG_FILE", "$ZELLIJ_CONFIG_DIR/config.kdl", "$XDG_CONFIG_HOME/zellij/config.kdl"],
        hides: ["/etc/zellij/config.kdl"],
        wouldHide: ["~/Library/Application Support/org.Zellij-Contributors.Zellij/config.kdl"],
        syntax: "kdl",
        comment: ["//"],
        edits: [{ at: "key", key: ["theme"], value: '"{name}"' }],
        overruledBy: [{ what: "a `theme_dir` that names another folder", line: "^theme_dir\\s" }],
      },
    ],
    reload: { by: "restart" },
    older: [{ below: "0.42", options: { format: "0.41" } }],
  },
  verified: { check: "loaded", by: "Zellij" },
};
