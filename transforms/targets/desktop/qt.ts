import { port } from "../../template/template.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

/** A colour scheme for qt5ct and qt6ct. */
export const qt = port("qt", "desktop/qt.conf.ejs");

const settings = (program: string): Config => ({
  paths: `$XDG_CONFIG_HOME/${program}/${program}.conf`,
  onlyFor: program,
  syntax: "ini",
  comment: [";"],
  rewritten: true,
  edits: [
    { at: "key", key: ["Appearance", "color_scheme_path"], value: "{absoluteFile}" },
    { at: "key", key: ["Appearance", "custom_palette"], value: "true" },
  ],
});

/** The `qt` target. */
export const qtTarget: Target = {
  name: "qt",
  transform: qt,
  path: "extras/qt/{name}.conf",
  installation: {
    app: "Qt",
    programs: ["qt6ct", "qt5ct"],
    file: "$XDG_CONFIG_HOME/qt6ct/colors/{name}.conf",
    configs: [settings("qt6ct"), settings("qt5ct")],
    byHand: ["Set `QT_QPA_PLATFORMTHEME=qt5ct` for your session, unless it is `qt6ct` already. Qt 6 takes both names."],
    reload: { by: "restart" },
    notes: [
      "The Kvantum and GTK styles bring their own colours. Fusion, the default, takes these.",
      "qt5ct's own window lists only the schemes in `~/.config/qt5ct/colors`. Copy the file there before you use it.",
    ],
  },
  verified: { check: "loaded", by: "qt5ct and qt6ct" },
};
