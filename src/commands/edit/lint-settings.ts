import { statSync } from "node:fs";
import type { LintSettings } from "../../core/pipeline/settings.ts";
import { Inputs, trackInputs } from "../../core/support/files/inputs.ts";
import * as api from "../../index.ts";
import { readLintSettings } from "../../lint/settings.ts";
import { loadProject } from "../../sources/project.ts";

let known: { files: string[]; stamp: string; settings: LintSettings } | undefined;

const stampOf = (files: readonly string[]): string =>
  files.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs).join();

/** The lint settings of a config. It is run again only when one of its files was saved. */
export async function lintSettingsFor(
  config: string | undefined,
  unsaved: ReadonlyMap<string, string>,
): Promise<LintSettings> {
  if (config === undefined) return {};
  if (known?.files[0] === config && known.stamp === stampOf(known.files)) return known.settings;
  // The config may import the theme, whose saved text may be the broken one.
  const inputs = new Inputs(unsaved);
  const project = await trackInputs(inputs, () => loadProject(api, config));
  const files = [config, ...inputs.files];
  known = { files, stamp: stampOf(files), settings: readLintSettings(project.settings, config) };
  return known.settings;
}
