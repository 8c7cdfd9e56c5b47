import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A script that sets Nushell's colours: syntax, values, tables, menus, `explore`, and file names unless `LS_COLORS` is set.
 * Overrides: `shape_flag` for the text, `search_result.bg` behind it, `menus.text`, `explore.highlight`, `LS_COLORS.di`.
 */
export const nushell = port("nushell", "tools/nushell.nu.ejs");

/** The `nushell` target. */
export const nushellTarget: Target = {
  name: "nushell",
  transform: nushell,
  path: "extras/nushell/{name}.nu",
  installation: {
    app: "Nushell",
    programs: ["nu"],
    file: "$XDG_CONFIG_HOME/nushell/themes/{name}.nu",
    configs: [
      {
        paths: ["$XDG_CONFIG_HOME/nushell/config.nu", "~/Library/Application Support/nushell/config.nu"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["source {quotedFile}"] }],
        overruledBy: [
          { what: "your own colours", line: "^\\$env\\.config(\\.color_config\\S*)?\\s*=", onlyBelow: true },
        ],
      },
    ],
    reload: { by: "typing", text: "source {quotedFile}" },
    notes: ["File names keep the colours of `LS_COLORS`, if that is set."],
  },
  verified: { check: "loaded", by: "Nushell" },
};
