import { Failures, themesOf } from "../../core/pipeline/execute.ts";
import type { Family } from "../../core/pipeline/types.ts";
import type { Problem } from "../../core/support/errors/error.ts";
import { warningsOf } from "../../core/theme/trace.ts";
import * as api from "../../index.ts";
import { sourceLoader } from "../../sources/project.ts";
import type { SourceOptions } from "../../sources/source.ts";
import { printProblems } from "./problems.ts";

/** The resolved themes of the SOURCE arguments: paths, globs and names. Throws the problems of all together. */
export async function loadSources(
  sources: readonly string[],
  options: SourceOptions = {},
  isShown: (warning: Problem) => boolean = () => true,
): Promise<Family> {
  const failures = new Failures();
  const themes = await themesOf(sources, sourceLoader(api, options), failures);
  printProblems("warning", warningsOf(themes ?? []).filter(isShown));
  failures.finish();
  return themes ?? [];
}
