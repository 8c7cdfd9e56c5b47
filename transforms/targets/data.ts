import { toJson } from "../ports/data.ts";
import { htmlPreview } from "../preview/index.ts";
import type { Target } from "./target.ts";

/** Data and previews. */
export const DATA_TARGETS: readonly Target[] = [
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
