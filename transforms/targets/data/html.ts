import { htmlPreview } from "../../preview/index.ts";
import type { Target } from "../target.ts";

/** The `html` target. */
export const htmlTarget: Target = {
  name: "html",
  transform: htmlPreview,
  path: "extras/html/{name}.html",
  installation: {
    app: "HTML",
    byHand: ["Open the file in a browser. It needs no other file."],
    summary: { install: "anywhere: it needs no other file", activate: "open it in a browser" },
  },
  pair: {},
  verified: { check: "loaded", by: "Chromium" },
};
