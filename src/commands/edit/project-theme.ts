import { familyOf, partsOf } from "../../core/pipeline/run.ts";
import { isAnyTheme } from "../../core/pipeline/steps.ts";
import { fail } from "../../core/support/errors/error.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { isTheme, layersOf } from "../../core/theme/theme.ts";
import { traces } from "../../core/theme/trace.ts";
import * as api from "../../index.ts";
import { findConfig } from "../../sources/find-config.ts";
import { loadProject, type Project } from "../../sources/project.ts";
import { isNamedSource } from "../../sources/source.ts";

const MOST_NAMED = 8;

/** The files of a spec's themes. None is read, since a broken theme is one that its author wants to open. */
async function filesOf(spec: unknown, { themes }: Project): Promise<(string | undefined)[]> {
  const items: unknown[] = [familyOf(spec)?.spec ?? spec].flat(Number.POSITIVE_INFINITY as 1);
  const texts = items.filter((item) => typeof item === "string");
  const exclusions = texts.filter((text) => text.startsWith("!")).map((text) => text.slice(1));
  const files = items
    .filter(isAnyTheme)
    .map((theme) => (isTheme(theme) ? layersOf(theme).at(-1) : traces.get(theme))?.place().file);
  for (const text of texts) {
    if (!text.startsWith("!") && !isNamedSource(text)) files.push(...(await themes.expand(text, exclusions)));
  }
  return files;
}

/** The file of the project's theme, if it has just one. */
export async function onlyThemeFile(): Promise<string> {
  const hint = "Name one: `themewright edit themes/harbor.ts`.";
  const config = findConfig(process.cwd());
  if (!config) fail("edit needs a theme file, or a config in this folder or above it.", { hint });
  const project = await loadProject(api, config);
  const found = new Set<string>();
  for (const { spec } of project.pipelines.map(partsOf)) {
    // A theme that is written in the config is not what that file exports.
    for (const file of await filesOf(spec, project)) if (file && file !== config) found.add(file);
  }
  const [first, second] = found;
  if (!first) fail("edit needs a theme file, and the config names none.", { file: config, hint });
  if (!second) return first;
  const names = [...found].slice(0, MOST_NAMED).map(shownPath).join(", ");
  return fail(`The project has ${found.size} theme files: ${names}${found.size > MOST_NAMED ? " and more" : ""}.`, {
    hint: `Name one: \`themewright edit ${shownPath(first)}\`.`,
  });
}
