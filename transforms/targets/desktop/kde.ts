import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A colour scheme for Plasma and KDE's apps. */
export const kde = port("kde", "desktop/kde.colors.ejs");

/** The `kde` target. */
export const kdeTarget: Target = {
  name: "kde",
  transform: kde,
  path: "extras/kde/{name}.colors",
  installation: {
    app: "KDE Plasma",
    programs: ["plasma-apply-colorscheme"],
    file: "$XDG_DATA_HOME/color-schemes/{name}.colors",
    // Plasma copies a scheme's colours when it is chosen, and does nothing for the one that is chosen already.
    run: [
      ["plasma-apply-colorscheme", "BreezeLight"],
      ["plasma-apply-colorscheme", "{name}"],
    ],
    notes: ["An accent colour chosen in System Settings overrules the theme's."],
    summary: { activate: "plasma-apply-colorscheme {name}" },
  },
  verified: { check: "loaded", by: "Plasma 6" },
};
