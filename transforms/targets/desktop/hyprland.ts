import { builtin, checkOptions, type Files, identifier, type ResolvedTheme, type Transform } from "themewright/kit";
import { madeFrom, type PortOptions, renderBuiltin } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** Hyprland's colours, in both of its languages: `NAME.lua` for `hyprland.lua`, and `NAME.conf` for `hyprland.conf`. */
export const hyprland = madeFrom(
  builtin("hyprland", ["theme"], (options: PortOptions = {}): Transform<ResolvedTheme, Files> => {
    checkOptions("hyprland", options, { overrides: [] });
    return (_, context) =>
      Object.fromEntries(
        ["lua", "conf"].map((language) => [
          // To `require`, a dot in the name would be a folder.
          `${identifier(context.name)}.${language}`,
          renderBuiltin("desktop/hyprland.ejs", context, { ...options, language }),
        ]),
      );
  }),
  undefined,
  {},
);

const COLORS = { what: "your own colours", line: "(_border|\\bcol\\.\\w+|color)\\s*=", onlyBelow: true } as const;

/** The `hyprland` target. */
export const hyprlandTarget: Target = {
  name: "hyprland",
  transform: hyprland,
  path: "extras/hyprland/{name}",
  installation: {
    app: "Hyprland",
    programs: ["Hyprland"],
    file: "$XDG_CONFIG_HOME/hypr/themes",
    // Neither is created: a config of ours would take the place of the one with Hyprland's key bindings.
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/hypr/hyprland.lua",
        ifPresent: true,
        syntax: "lua",
        comment: ["--"],
        edits: [{ at: "end", lines: ['require("themes.{identifier}")'] }],
        overruledBy: [COLORS],
      },
      {
        paths: "$XDG_CONFIG_HOME/hypr/hyprland.conf",
        ifPresent: true,
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["source = {file}/{identifier}.conf"] }],
        overruledBy: [COLORS],
      },
    ],
    reload: { by: "command", command: ["hyprctl", "reload"], needs: "HYPRLAND_INSTANCE_SIGNATURE" },
    notes: ["If you have neither config, start Hyprland once, and it writes one. It needs Hyprland 0.45."],
  },
  verified: { check: "loaded", by: "Hyprland's `--verify-config`, for the Lua file" },
};
