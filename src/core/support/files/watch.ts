import { existsSync, type Stats, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Inputs, readBounded } from "./inputs.ts";
import { isInside } from "./paths.ts";

/** Editors save in several steps; this many milliseconds of quiet mean that one has finished. */
const SETTLE_MS = 15;
/** FAT keeps times to two seconds. */
const COARSEST_TICK_MS = 2500;
/** The clock that dates a file runs up to a tick of the kernel behind the real one. */
const CLOCK_LAG_MS = 10;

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

/** A file as it was seen. Two writes within one tick of the clock leave one stamp, so a recent file's bytes are kept. */
interface Sight {
  readonly stamp: string;
  readonly bytes: Buffer | undefined;
  readonly changedAt: number;
}

function bytesOf(file: string): Buffer {
  try {
    return readBounded(file);
  } catch {
    return Buffer.alloc(0);
  }
}

function sightOf(file: string): Sight {
  const stats = statsOf(file);
  const changedAt = stats?.isFile() ? stats.ctimeMs : 0;
  return {
    stamp: stampOf(stats),
    bytes: changedAt > Date.now() - COARSEST_TICK_MS ? bytesOf(file) : undefined,
    changedAt,
  };
}

/** Inputs that can tell whether they have changed since the job met them. */
export class WatchedInputs extends Inputs {
  readonly #started = Date.now();
  readonly #sights: Map<string, Sight>;
  #mayHaveMissed = false;

  /** @param expected Files to look at before the job starts, since a job on another thread reports a file late. */
  constructor(expected: Iterable<string> = []) {
    super();
    this.#sights = new Map([...expected].map((file) => [file, sightOf(file)]));
  }

  override addFile(file: string): void {
    if (!this.#sights.has(file)) {
      const sight = sightOf(file);
      this.#sights.set(file, sight);
      this.#mayHaveMissed ||= sight.changedAt > this.#started - CLOCK_LAG_MS && sight.changedAt <= Date.now() + 1;
    }
    super.addFile(file);
  }

  /** Whether a file was written, made or removed. */
  filesChanged(): boolean {
    const differs = (file: string): boolean => {
      const { stamp, bytes } = this.#sights.get(file) as Sight;
      return stampOf(statsOf(file)) !== stamp || bytes?.equals(bytesOf(file)) === false;
    };
    return this.#mayHaveMissed || [...this.files].some(differs);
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
      // chokidar drops an event that follows another closely, or that leaves the file's time as it was.
      watcher.on("raw", () => inputs.filesChanged() && changed());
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
  let inputs = new WatchedInputs();
  while (!signal.aborted) {
    inputs = new WatchedInputs(inputs.files);
    await job(inputs);
    if (signal.aborted) return;
    await nextChange(inputs, signal, onReady);
    await new Promise((settled) => setTimeout(settled, SETTLE_MS));
  }
}
