import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A colour preset for Xfce's terminal. Overrides take its keys, and `ColorPalette.0` to `ColorPalette.15`. */
export const xfce4Terminal = port("xfce4Terminal", "terminals/xfce4-terminal.theme.ejs");

/** The `xfce4-terminal` target. */
export const xfce4TerminalTarget: Target = {
  name: "xfce4-terminal",
  transform: xfce4Terminal,
  path: "extras/xfce4-terminal/{name}.theme",
  installation: {
    app: "Xfce Terminal",
    programs: ["xfce4-terminal"],
    file: "$XDG_DATA_HOME/xfce4/terminal/colorschemes/{name}.theme",
    byHand: ["In Preferences, choose it under Presets on the tab Colors."],
    notes: ["The terminal copies the colours into its settings, so choose the preset again after it has changed."],
    summary: { activate: "Preferences, Colors, Presets" },
  },
  verified: { check: "loaded", by: "Xfce Terminal" },
};
