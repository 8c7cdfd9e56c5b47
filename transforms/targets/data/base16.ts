import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A base16 scheme. `format: "legacy"` is the flat layout that the older builders read. */
export const base16 = port<{ readonly format?: "current" | "legacy" }>("base16", "data/base16.yaml.ejs", {
  format: ["current", "legacy"],
});

/** The `base16` target. */
export const base16Target: Target = {
  name: "base16",
  transform: base16,
  path: "extras/base16/{name}.yaml",
  installation: {
    app: "base16",
    byHand: ["Put the file in the schemes folder of a base16 builder, and run the builder."],
    summary: { install: "the schemes folder of a base16 builder", activate: "run the builder" },
  },
  verified: { check: "parsed", by: "yaml" },
};
