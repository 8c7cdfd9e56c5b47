import type { SourceOptions } from "../../sources/source.ts";
import { loadSources } from "../cli/sources.ts";
import { print } from "../cli/terminal.ts";
import { explainGroup } from "./group.ts";
import { overview } from "./overview.ts";

/** Prints the colours of each theme in a source, or how one group came about. */
export async function inspectTheme(source: string, group: string | undefined, flags: SourceOptions): Promise<void> {
  const themes = await loadSources([source], flags);
  const reports = themes.map((theme) => (group === undefined ? overview(theme) : explainGroup(theme, group)));
  print("stdout", reports.flatMap((lines) => ["", ...lines]).slice(1));
}
