import { basename, dirname, join, parse } from "node:path";
import { isMainThread } from "node:worker_threads";
import { cosmiconfigSync, type PublicExplorerSync } from "cosmiconfig";
import {
  type ConfigSettings,
  collectRuns,
  isPipeline,
  type Pipeline,
  partsOf,
  settingsOf,
} from "../core/pipeline/run.ts";
import { fail, type Problem, show, ThemewrightError } from "../core/support/errors/error.ts";
import { problemsOf } from "../core/support/errors/place.ts";
import { dependOn } from "../core/support/files/inputs.ts";
import { userPath } from "../core/support/files/paths.ts";
import { packageRoot } from "../core/support/package.ts";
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
  /** The user's personal config, if it was taken because the project has none. */
  readonly personalConfig: string | undefined;
}

const ENDINGS = ["ts", "mts", "js", "mjs", "cjs", "cts"];
const SEARCH_PLACES = ["themewright.config", ".config/themewright.config", ".config/themewright"].flatMap((name) =>
  ENDINGS.map((ending) => `${name}.${ending}`),
);

/** Only finds the file: cosmiconfig would read UTF-16 wrongly, and could not say what a config imports. */
function createExplorer(stopDir: string): PublicExplorerSync {
  const endings = [...ENDINGS, "json", "yaml", "yml"].map((ending) => `.${ending}`);
  const loaders = Object.fromEntries([...endings, "noExt"].map((ending) => [ending, () => true]));
  const working = process.cwd();
  // A new explorer reads package.json and runs .config/config.js of the working folder, and no option stops that.
  // A thread cannot leave that folder, so `dev` and `edit` search before they hand over.
  if (isMainThread) process.chdir(join(packageRoot, "bin"));
  try {
    return cosmiconfigSync("themewright", {
      searchPlaces: SEARCH_PLACES,
      loaders,
      stopDir,
      cache: false,
      ignoreEmptySearchPlaces: false,
    });
  } finally {
    if (isMainThread) process.chdir(working);
  }
}

/** One for each drive, so that the working folder is left only once, before anything else runs. */
const explorers = new Map<string, PublicExplorerSync>();

/** Whether a config that was found is the one in the user's own settings folder, which serves where there is no other. */
const isPersonal = (found: string): boolean => parse(found).name === "config";

/** The config in a folder or the nearest one above it, or else the user's personal one, if there is any. */
export function findConfig(folder: string): string | undefined {
  const { root } = parse(folder);
  const explorer = explorers.get(root) ?? createExplorer(root);
  explorers.set(root, explorer);
  const found = explorer.search(folder)?.filepath;
  if (!found || isPersonal(found)) for (const place of SEARCH_PLACES) dependOn(join(folder, place));
  return found;
}

/** The folder that a config's paths start from. A config kept in .config/ belongs to the project around it. */
export function rootOf(config: string): string {
  const folder = dirname(config);
  return basename(folder) === ".config" ? dirname(folder) : folder;
}

/** What a config's export stands for: it may be a function that returns it, now or later. */
async function configIn(exported: unknown, file: string): Promise<unknown> {
  try {
    return typeof exported === "function" ? await exported() : exported;
  } catch (error) {
    throw new ThemewrightError(problemsOf(error, { file }), { cause: error });
  }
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
  const [exported, declared] = await collectRuns(async () => configIn(await modules.loadDefault(file), file));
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
  const personalConfig = configPath === undefined && isPersonal(file) ? file : undefined;
  const themes = new ThemeLoader(modules, root);
  return { root, pipelines, themes, settings: settingsOf(exported), warnings, personalConfig };
}

/** A loader for the themes that a command line names. */
export function sourceLoader(api: object, options: SourceOptions = {}): ThemeLoader {
  return new ThemeLoader(new ModuleLoader(api), process.cwd(), options);
}
