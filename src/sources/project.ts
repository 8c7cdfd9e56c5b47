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
import { shownPath, userPath } from "../core/support/files/paths.ts";
import { isRecord } from "../core/theme/records.ts";
import { isTheme } from "../core/theme/theme.ts";
import { firstConfigIn, isDataConfig, isPersonal, passedOver, rootOf } from "./config-places.ts";
import { ModuleLoader } from "./scripts/modules.ts";
import type { SourceOptions } from "./source.ts";
import { ThemeLoader } from "./theme-loader.ts";

/** Pipelines, and what it takes to run them. */
export interface Project {
  /** The config's absolute path. */
  readonly file: string;
  /** The folder that their paths are relative to. */
  readonly root: string;
  readonly pipelines: readonly Pipeline[];
  readonly themes: ThemeLoader;
  readonly settings: ConfigSettings;
  readonly warnings: readonly Problem[];
  /** The user's personal config, if it was taken because the project has none. */
  readonly personalConfig: string | undefined;
}

/** Most builds start beside a themewright.config.ts, and need not load the library that searches. */
async function nearestConfig(folder: string): Promise<string | undefined> {
  return firstConfigIn(folder) ?? (await import("./find-config.ts")).findConfig(folder);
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
  const file = configPath === undefined ? await nearestConfig(process.cwd()) : userPath(configPath, process.cwd());
  if (!file) {
    fail("There is no themewright.config.ts in this folder or above it.", {
      hint: "Start one with `themewright init`, or name one with --config.",
    });
  }
  const modules = new ModuleLoader(api);
  const [exported, declared] = await collectRuns(async () =>
    isDataConfig(file)
      ? (await import("./data-config/read.ts")).readDataConfig(file)
      : configIn(await modules.loadDefault(file), file),
  );
  const pipelines = pipelinesIn(exported, declared, file);
  const warnings: Problem[] = declared
    .filter((pipeline) => !pipelines.includes(pipeline))
    .map((pipeline) => ({
      message: "This run() is never exported, so it builds nothing.",
      hint: "Add it to the list that the config exports.",
      ...partsOf(pipeline).place(),
    }));
  if (declared.length + pipelines.length === 0) warnings.push({ message: "The config has no pipelines.", file });
  for (const other of configPath === undefined ? passedOver(file) : []) {
    const message = `This config is not used, since ${shownPath(file)} comes first.`;
    warnings.push({ message, hint: "Keep one of the two, or choose with --config.", file: other });
  }
  const root = rootOf(file);
  const personalConfig = configPath === undefined && isPersonal(file) ? file : undefined;
  const themes = new ThemeLoader(modules, root);
  return { file, root, pipelines, themes, settings: settingsOf(exported), warnings, personalConfig };
}

/** A loader for the themes that a command line names. */
export function sourceLoader(api: object, options: SourceOptions = {}): ThemeLoader {
  return new ThemeLoader(new ModuleLoader(api), process.cwd(), options);
}
