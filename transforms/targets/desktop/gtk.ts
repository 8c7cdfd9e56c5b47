import {
  builtin,
  type Context,
  checkOptions,
  type Family,
  type Files,
  type ResolvedTheme,
  type Transform,
  withThemes,
} from "themewright/kit";
import { halvesOf, indented } from "../../template/pair.ts";
import { madeFrom, type PortOptions, renderBuiltin } from "../../template/template.ts";
import type { Config } from "../installation.ts";
import type { Target } from "../target.ts";

interface GtkOptions extends PortOptions {
  /** `"4.14"` leaves out the CSS variables and media queries, of which GTK before 4.16 warns. */
  readonly format?: "4.14" | "current";
}

const CHOICES = { format: ["current", "4.14"] };

function themeFolder(value: ResolvedTheme | Family, context: Context, options: GtkOptions): Files {
  const pair = Array.isArray(value) ? halvesOf(value) : undefined;
  const render = (part: string, half: ResolvedTheme | undefined, more = {}): string[] =>
    renderBuiltin("desktop/gtk.css.ejs", half ? withThemes(context, half) : context, { ...options, part, ...more });
  const whenDark = (lines: (dark: ResolvedTheme) => string[]): string[] =>
    pair && options.format !== "4.14"
      ? ["", "@media (prefers-color-scheme: dark) {", ...indented(lines(pair.dark)), "}"]
      : [];
  // One theme has all these files too, so that it replaces the whole of a pair of the same name.
  return {
    "gtk-3.0/gtk.css": render("gtk-3.0", pair?.light),
    "gtk-3.0/gtk-dark.css": render("gtk-3.0", pair?.dark),
    // The current GTK no longer looks for gtk-dark.css by itself.
    "gtk-4.0/gtk.css": [...render("gtk-4.0", pair?.light), ...whenDark(() => ['@import url("gtk-dark.css");'])],
    "gtk-4.0/gtk-dark.css": render("gtk-4.0", pair?.dark),
    "libadwaita.css": [
      ...render("libadwaita", pair?.light),
      ...whenDark((dark) => render("libadwaita", dark, { header: [] })),
    ],
  };
}

/** A theme folder for GTK 3 and GTK 4, with the colours for libadwaita. A pair follows the desktop's preference. */
export const gtk = madeFrom(
  builtin("gtk", ["theme", "family"], (options: GtkOptions = {}): Transform<ResolvedTheme | Family, Files> => {
    checkOptions("gtk", options, { overrides: [], ...CHOICES });
    return (value, context) => themeFolder(value, context, options);
  }),
  undefined,
  CHOICES,
);

const settings = (version: string): Config => ({
  paths: `$XDG_CONFIG_HOME/${version}/settings.ini`,
  syntax: "ini",
  comment: ["#"],
  edits: [{ at: "key", key: ["Settings", "gtk-theme-name"], value: "{name}" }],
});

/** The `gtk` target. */
export const gtkTarget: Target = {
  name: "gtk",
  transform: gtk,
  path: "extras/gtk/{name}",
  installation: {
    app: "GTK",
    programs: ["gtk4-launch", "gtk-launch"],
    file: "$XDG_DATA_HOME/themes/{name}",
    configs: [
      settings("gtk-3.0"),
      settings("gtk-4.0"),
      {
        // libadwaita takes no theme, only the user's own style sheet.
        paths: "$XDG_CONFIG_HOME/gtk-4.0/gtk.css",
        syntax: "css",
        comment: ["/*", "*/"],
        edits: [{ at: "end", lines: ['@import url("{absoluteFile}/libadwaita.css");'] }],
        overruledBy: [{ what: "your own colours", line: "^(@define-color\\s|--[\\w-]+-color\\s*:)", onlyBelow: true }],
      },
    ],
    overruledByVariables: ["GTK_THEME"],
    byHand: [
      "On Wayland or in GNOME, which ignore the name in `settings.ini`, run `gsettings set org.gnome.desktop.interface gtk-theme {name}` once. In Xfce, Cinnamon or Plasma, choose the theme in the desktop's settings.",
    ],
    reload: { by: "restart" },
    older: [{ below: "4.16", options: { format: "4.14" } }],
    summary: { install: "~/.local/share/themes/", activate: "gtk-theme-name={name}, under [Settings]" },
  },
  pair: {
    installation: {
      notes: [
        "From GTK 4.20, apps follow the desktop's preference. Before that, libadwaita shows the light half, and other apps show the dark one under `gtk-application-prefer-dark-theme=true`.",
      ],
    },
  },
  verified: { check: "loaded", by: "GTK 3, and GTK 4 and libadwaita, old and new" },
};
