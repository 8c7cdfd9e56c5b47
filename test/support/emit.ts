import { createContext } from "../../src/core/pipeline/context.ts";
import { familyOf } from "../../src/core/pipeline/run.ts";
import { runSteps } from "../../src/core/pipeline/steps.ts";
import { resolve } from "../../src/core/theme/resolve.ts";

/** What comes out when a theme, or a `family(name, [themes])`, goes through transforms. Nothing is written. */
export async function emit(spec, ...steps) {
  const family = familyOf(spec);
  const themes = [family?.spec ?? spec].flat().map((theme) => resolve(theme));
  const stage = { root: process.cwd(), place: () => ({}), changes: [], warnings: [] };
  return runSteps(steps, family ? themes : themes[0], createContext(stage, themes, family?.name));
}

/** The same as the text of a file. */
export const emitText = async (spec, ...steps) => `${(await emit(spec, ...steps)).join("\n")}\n`;
