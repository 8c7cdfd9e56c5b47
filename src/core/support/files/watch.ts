import { existsSync, type Stats, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Inputs } from "./inputs.ts";
import { isInside } from "./paths.ts";

/** Editors save in several steps; this many milliseconds of quiet mean that one has finished. */
const SETTLE_MS = 15;

function nearestFolder(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestFolder(dirname(path));
}

function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A folder's own times change with whatever is written into it, so only that it is there counts. */
const stampOf = (stats: Stats | undefined): string =>
  stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : String(stats !== undefined);

/** Inputs that can tell whether they have changed since the job met them. */
export class WatchedInputs extends Inputs {
  readonly #started = Date.now();
  readonly #stamps = new Map<string, string>();

  override addFile(file: string): void {
    if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(statsOf(file)));
    super.addFile(file);
  }

  /** Whether a file was written, made or removed. A job on another thread reports a file late, hence the clock too. */
  filesChanged(): boolean {
    return [...this.#stamps].some(([file, stamp]) => {
      const stats = statsOf(file);
      const isFresh = stats?.isFile() && stats.ctimeMs > this.#started + 1 && stats.ctimeMs <= Date.now() + 1;
      return isFresh || stampOf(stats) !== stamp;
    });
  }
}

/** Resolves once something in `inputs` differs from what the job saw, or on `signal`. */
async function nextChange(inputs: WatchedInputs, signal: AbortSignal, onReady: () => void): Promise<void> {
  const { watch } = await import("chokidar");
  const trees = inputs.globs.flatMap(({ folders }) => folders);
  const wanted = [...inputs.files, ...trees];
  const isWanted = (path: string): boolean =>
    wanted.some((input) => isInside(input, path)) ||
    (trees.some((tree) => isInside(path, tree)) && !["node_modules", ".git"].includes(basename(path)));
  // Folders are watched, not files: a file may not exist yet, and many editors save by replacing it.
  const folders = [...new Set(wanted.map((path) => nearestFolder(dirname(path))))];
  const watcher = watch(folders, { ignoreInitial: true, atomic: false, ignored: (path) => !isWanted(resolve(path)) });
  const globsChanged = async (): Promise<boolean> =>
    (await Promise.all(inputs.globs.map((glob) => glob.hasChanged()))).includes(true);
  let stop = (): void => {};
  try {
    await new Promise<void>((changed, failed) => {
      stop = changed;
      signal.addEventListener("abort", stop);
      if (signal.aborted) changed();
      const checkGlobs = (): void => void globsChanged().then((yes) => yes && changed(), failed);
      watcher.on("error", failed);
      watcher.on("all", (_, path) => (inputs.files.has(resolve(path)) ? changed() : checkGlobs()));
      watcher.on("ready", () => {
        // What changed while the job ran, or while the watcher started, sent no event.
        if (inputs.filesChanged()) changed();
        checkGlobs();
        onReady();
      });
    });
  } finally {
    signal.removeEventListener("abort", stop);
    await watcher.close();
  }
}

/** Runs a job now, and again whenever something that it read changes, until `signal`. The job must not throw. */
export async function watchInputs(
  job: (inputs: WatchedInputs) => Promise<void>,
  { signal = new AbortController().signal, onReady = () => {} }: { signal?: AbortSignal; onReady?: () => void } = {},
): Promise<void> {
  while (!signal.aborted) {
    const inputs = new WatchedInputs();
    await job(inputs);
    await nextChange(inputs, signal, onReady);
    await new Promise((settled) => setTimeout(settled, SETTLE_MS));
  }
}
