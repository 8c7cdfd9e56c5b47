import { base16, css, toJson } from "../ports/data.ts";
import { htmlPreview } from "../preview/index.ts";
import type { Target } from "./target.ts";

/** Data and previews. */
export const DATA_TARGETS: readonly Target[] = [
  {
    name: "css",
    transform: css,
    path: "extras/css/{name}.css",
    install: "beside your style sheets",
    activate: '@import "{name}.css";',
    verified: { check: "loaded", by: "Chromium" },
  },
  {
    name: "base16",
    transform: base16,
    path: "extras/base16/{name}.yaml",
    install: "the schemes folder of a base16 builder",
    activate: "run the builder",
    verified: { check: "parsed", by: "yaml" },
  },
  {
    name: "json",
    transform: toJson,
    path: "extras/json/{name}.json",
    install: "anywhere: it is a data theme",
    activate: "themewright convert {name}.json --to all --out .",
    verified: { check: "loaded", by: "Themewright" },
  },
  {
    name: "html",
    transform: htmlPreview,
    path: "extras/html/{name}.html",
    install: "anywhere: it needs no other file",
    activate: "open it in a browser",
    verified: { check: "loaded", by: "Chromium" },
  },
];
