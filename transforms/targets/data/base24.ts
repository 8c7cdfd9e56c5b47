import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** A base24 scheme: base16 with two more backgrounds and six bright colours. */
export const base24 = port("base24", "data/base24.yaml.ejs");

/** The `base24` target. */
export const base24Target: Target = {
  name: "base24",
  transform: base24,
  path: "extras/base24/{name}.yaml",
  installation: {
    app: "base24",
    byHand: ["Put the file in the schemes folder of a base24 builder, and run the builder."],
    summary: { install: "the schemes folder of a base24 builder", activate: "run the builder" },
  },
  verified: { check: "parsed", by: "yaml" },
};
