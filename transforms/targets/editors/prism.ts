import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A style sheet for Prism. An override names a token (`"keyword"`, `"keyword.background"`), or `foreground`,
 * `background`, `selection`, `selectionText`, `border`, `lineNumber` or `lineHighlight`.
 */
export const prism = port("prism", "editors/prism.css.ejs");

/** The `prism` target. */
export const prismTarget: Target = {
  name: "prism",
  transform: prism,
  path: "extras/prism/{name}.css",
  installation: {
    app: "Prism",
    byHand: [
      'Put the file beside your page, and add `<link rel="stylesheet" href="{name}.css">` in place of the theme that Prism came with.',
    ],
    summary: { install: "beside your page", activate: '<link rel="stylesheet" href="{name}.css">' },
  },
  verified: { check: "loaded", by: "Prism, in Chromium" },
};
