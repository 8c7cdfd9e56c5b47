import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/**
 * A Python module with a Pygments style, the class `ThemeStyle`. An override names a token (`"Name.Function"`,
 * `"Name.Function.background"`) or an attribute of the class (`"highlight_color"`).
 */
export const pygments = port("pygments", "editors/pygments.py.ejs");

/** The `pygments` target. */
export const pygmentsTarget: Target = {
  name: "pygments",
  transform: pygments,
  path: "extras/pygments/{identifier}.py",
  installation: {
    app: "Pygments",
    byHand: [
      "Put the file where Python finds it, such as beside your script.",
      "Add `from {identifier} import ThemeStyle`, and give a formatter `style=ThemeStyle`.",
    ],
    notes: [
      'Sphinx takes it as `pygments_style = "{identifier}.ThemeStyle"`.',
      "`python3 {identifier}.py` prints the style sheet for Pygments' HTML.",
    ],
    summary: { install: "where Python finds it", activate: "from {identifier} import ThemeStyle" },
  },
  verified: { check: "loaded", by: "Pygments" },
};
