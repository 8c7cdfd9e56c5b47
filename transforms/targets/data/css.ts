import { indented, pairPort } from "../../template/pair.ts";
import type { Target } from "../target.ts";

/**
 * CSS custom properties, named `--PREFIX-…` (by default the theme's name) and set on `selector` (by default `:root`).
 * Those of a pair follow `prefers-color-scheme`.
 */
export const css = pairPort<{ readonly prefix?: string; readonly selector?: string }>(
  "css",
  "data/css.css.ejs",
  { prefix: [], selector: [] },
  ({ name, dark, light, header, render }, { prefix = name }) => [
    ...render(light, { header, prefix }),
    "",
    "@media (prefers-color-scheme: dark) {",
    ...indented(render(dark, { header: [], prefix })),
    "}",
  ],
);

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
  pair: {},
  verified: { check: "loaded", by: "Chromium" },
};
