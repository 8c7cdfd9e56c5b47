import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** CSS custom properties, named `--PREFIX-…` (by default the theme's name) and set on `selector` (by default `:root`). */
export const css = port<{ readonly prefix?: string; readonly selector?: string }>("css", "data/css.css.ejs", {
  prefix: [],
  selector: [],
});

/** The `css` target. */
export const cssTarget: Target = {
  name: "css",
  transform: css,
  path: "extras/css/{name}.css",
  installation: {
    app: "CSS",
    byHand: ['Put the file beside your style sheets, and add `@import "{name}.css";` at the top of one.'],
    summary: { install: "beside your style sheets", activate: '@import "{name}.css";' },
  },
  verified: { check: "loaded", by: "Chromium" },
};
