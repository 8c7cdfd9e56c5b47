import { projectThemes } from "../../core/pipeline/execute.ts";
import type { Family } from "../../core/pipeline/types.ts";
import { fail } from "../../core/support/errors/error.ts";
import { exists } from "../../core/support/files/inputs.ts";
import { warningsOf } from "../../core/theme/trace.ts";
import * as api from "../../index.ts";
import { findConfig } from "../../sources/find-config.ts";
import { loadProject } from "../../sources/project.ts";
import { isNamedSource, type SourceOptions } from "../../sources/source.ts";
import { printProblems } from "../cli/problems.ts";
import { loadSources } from "../cli/sources.ts";
import { print } from "../cli/terminal.ts";
import { explainGroup } from "./group.ts";
import { overview } from "./overview.ts";

/** Whether a lone argument is a group of the project's theme: `Comment` or `@string.escape`, where no file has that name. */
const isGroup = (word: string): boolean =>
  /^(?:@[\w.-]+|\w+)$/.test(word) && !isNamedSource(word) && !exists(word) && findConfig(process.cwd()) !== undefined;

async function themesOfProject(flags: SourceOptions): Promise<Family> {
  const hint = "Name one: `themewright inspect themes/harbor.ts`.";
  if (Object.keys(flags).length > 0) fail("These options say how to read a source, but none is named.", { hint });
  const file = findConfig(process.cwd());
  if (!file) fail("There is no theme to inspect, and no config in this folder or above it.", { hint });
  const project = await loadProject(api);
  const themes = await projectThemes(project.pipelines, project.themes);
  if (themes.length === 0) fail("The config builds no theme.", { file, hint });
  printProblems("warning", [...project.warnings, ...warningsOf(themes)]);
  return themes;
}

/** Prints the colours of each theme in a source or else in the project, or how one group came about. */
export async function inspectTheme(
  first: string | undefined,
  second: string | undefined,
  flags: SourceOptions,
): Promise<void> {
  const [source, group] = first && second === undefined && isGroup(first) ? [undefined, first] : [first, second];
  const themes = await (source === undefined ? themesOfProject(flags) : loadSources([source], flags));
  const reports = themes.map((theme) => (group === undefined ? overview(theme) : explainGroup(theme, group)));
  print("stdout", reports.flatMap((lines) => ["", ...lines]).slice(1));
}
