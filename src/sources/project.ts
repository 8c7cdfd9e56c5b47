import { basename, dirname, join, parse } from "node:path";
import { cosmiconfigSync } from "cosmiconfig";
import {
  type ConfigSettings,
  collectRuns,
  isPipeline,
  type Pipeline,
  partsOf,
  settingsOf,
} from "../core/pipeline/run.ts";
import { fail, type Problem, show } from "../core/support/errors/error.ts";
import { dependOn } from "../core/support/files/inputs.ts";
import { userPath } from "../core/support/files/paths.ts";
import { isRecord } from "../core/theme/records.ts";
import { isTheme } from "../core/theme/theme.ts";
import { ModuleLoader } from "./scripts/modules.ts";
import type { SourceOptions } from "./source.ts";
import { ThemeLoader } from "./theme-loader.ts";

/** Pipelines, and what it takes to run them. */
export interface Project {
  /** The folder that their paths are relative to. */
  readonly root: string;
  readonly pipelines: readonly Pipeline[];
  readonly themes: ThemeLoader;
  readonly settings: ConfigSettings;
  readonly warnings: readonly Problem[];
}

const ENDINGS = ["ts", "mts", "js", "mjs", "cjs"];
const SEARCH_PLACES = ["themewright.config", ".config/themewright.config", ".config/themewright"].flatMap((name) =>
  ENDINGS.map((ending) => `${name}.${ending}`),
);

/** The config in a folder or the nearest one above it, if there is one. */
export function findConfig(folder: string): string | undefined {
  // cosmiconfig only finds the file: it would read UTF-16 wrongly, and could not say what the config imports.
  const loaders = Object.fromEntries(ENDINGS.map((ending) => [`.${ending}`, () => true]));
  const search = { searchPlaces: SEARCH_PLACES, loaders, stopDir: parse(folder).root, ignoreEmptySearchPlaces: false };
  const found = cosmiconfigSync("themewright", search).search(folder)?.filepath;
  if (!found) for (const place of SEARCH_PLACES) dependOn(join(folder, place));
  return found;
}

/** The folder that a config's paths start from. A config kept in .config/ belongs to the project around it. */
export function rootOf(config: string): string {
  const folder = dirname(config);
  return basename(folder) === ".config" ? dirname(folder) : folder;
}

function pipelinesIn(exported: unknown, declared: readonly Pipeline[], file: string): Pipeline[] {
  const hint = "Write `export default defineConfig([run(theme, …)])`.";
  if (exported === undefined || (isRecord(exported) && Reflect.ownKeys(exported).length === 0)) {
    const [first] = declared;
    if (first)
      fail("This run() is never exported, so nothing would be built.", { file, ...partsOf(first).place(), hint });
    fail("The config exports nothing.", { file, hint });
  }
  // `condition && run(…)` leaves false behind.
  const items = [exported].flat(Number.POSITIVE_INFINITY as 1).filter((item) => item !== false && item != null);
  const stray = items.find((item) => !isPipeline(item));
  if (stray !== undefined) {
    fail(`The config must export pipelines, but holds ${isTheme(stray) ? "a theme" : show(stray)}.`, { file, hint });
  }
  return [...new Set(items as Pipeline[])];
}

/** Finds and runs a config. `api` is what its `import … from "themewright"` gives. */
export async function loadProject(api: object, configPath?: string): Promise<Project> {
  const file = configPath === undefined ? findConfig(process.cwd()) : userPath(configPath, process.cwd());
  if (!file) {
    fail("There is no themewright.config.ts in this folder or above it.", {
      hint: "Start one with `themewright init`, or name one with --config.",
    });
  }
  const modules = new ModuleLoader(api);
  const [exported, declared] = await collectRuns(() => modules.loadDefault(file));
  const pipelines = pipelinesIn(exported, declared, file);
  const warnings: Problem[] = declared
    .filter((pipeline) => !pipelines.includes(pipeline))
    .map((pipeline) => ({
      message: "This run() is never exported, so it builds nothing.",
      hint: "Add it to the list that the config exports.",
      ...partsOf(pipeline).place(),
    }));
  if (declared.length + pipelines.length === 0) warnings.push({ message: "The config has no pipelines.", file });
  const root = rootOf(file);
  return { root, pipelines, themes: new ThemeLoader(modules, root), settings: settingsOf(exported), warnings };
}

/** A loader for the themes that a command line names. */
export function sourceLoader(api: object, options: SourceOptions = {}): ThemeLoader {
  return new ThemeLoader(new ModuleLoader(api), process.cwd(), options);
}
