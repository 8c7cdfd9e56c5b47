import { mkdirSync, readFileSync, rmdirSync, unlinkSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode, fail } from "../support/errors/error.ts";
import { exists } from "../support/files/inputs.ts";
import { shownPath } from "../support/files/paths.ts";
import { explain } from "../support/files/system-error.ts";
import { uninterrupted } from "../support/signals.ts";
import type { Change } from "./context.ts";
import type { Leftover } from "./leftovers.ts";
import { type PlannedFile, plan } from "./plan.ts";
import { discard, putInPlace, rivalOf, sweep, temporaryPath, writeTemporary } from "./temporary.ts";

const ATTEMPTS = 40;

/** One try at replacing and deleting some files: all of them, or none. */
class Transaction {
  readonly #files: readonly PlannedFile[];
  readonly #doomed: readonly Leftover[];
  readonly #folders = new Set<string>();
  /** The folders that this made, outermost first. */
  readonly #made: string[] = [];
  readonly #replaced: Pick<PlannedFile, "target" | "stats" | "patched" | "before">[] = [];

  constructor(files: readonly PlannedFile[], doomed: readonly Leftover[]) {
    this.#doomed = doomed;
    this.#files = files;
  }

  /** Returns a patched file that someone else got to first, in which case nothing was changed. */
  run(): PlannedFile | undefined {
    try {
      // Whatever is likely to fail (space, permissions) fails here, while no file has been touched.
      this.#each(this.#files, (file) => this.#prepare(file));
      const patched = this.#files.filter((file) => file.patched);
      let contested: PlannedFile | undefined;
      this.#each(patched, (file) => {
        // The temporary file is also the lock: of two builds, the later sees the earlier's, or else its result.
        if (rivalOf(file.target) || !file.before?.equals(readFileSync(file.target))) contested = file;
      });
      if (contested) {
        this.#undo();
        return contested;
      }
      this.#each([...patched, ...this.#files.filter((file) => !file.patched)], (file) => this.#replace(file));
      for (const file of this.#doomed) this.#delete(file);
      return undefined;
    } catch (error) {
      this.#undo();
      throw error;
    }
  }

  #each(files: readonly PlannedFile[], job: (file: PlannedFile) => void): void {
    for (const file of files) {
      try {
        job(file);
      } catch (error) {
        throw explain(error, "write", file.file);
      }
    }
  }

  #prepare(file: PlannedFile): void {
    const folder = dirname(file.target);
    if (!file.stats && !this.#folders.has(folder)) {
      // Not from what mkdirSync returns, which on Windows is a path in another form.
      const missing: string[] = [];
      for (let path = folder; !exists(path) && dirname(path) !== path; path = dirname(path)) missing.unshift(path);
      this.#made.push(...missing);
      mkdirSync(folder, { recursive: true });
      this.#folders.add(folder);
    }
    writeTemporary(file, file.after);
  }

  #replace(file: PlannedFile): void {
    putInPlace(file.target);
    this.#replaced.push(file);
  }

  #delete(file: Leftover): void {
    try {
      if (!file.before.equals(readFileSync(file.target)))
        fail("The file was edited during the build, so it is not deleted.", {
          file: file.target,
          hint: "Build again.",
        });
      unlinkSync(file.target);
      this.#replaced.push({ ...file, patched: false });
    } catch (error) {
      // Another build of the same config was faster.
      if (errorCode(error) !== "ENOENT") throw explain(error, "write", file.target);
    }
  }

  #undo(): void {
    for (const { target } of this.#files) discard(temporaryPath(target));
    const quietly = (job: () => void): void => {
      try {
        job();
      } catch {
        // The file is still whole, and the first error is the one to report.
      }
    };
    for (const file of this.#replaced) {
      quietly(() => {
        if (!file.before) return discard(file.target);
        writeTemporary(file, file.before);
        putInPlace(file.target);
      });
    }
    for (const folder of this.#made.reverse()) quietly(() => rmdirSync(folder));
  }
}

/** Writes and deletes files, all or none. Returns a patched one that has changed since it was planned, and then does nothing. */
export function commitPlanned(
  files: readonly PlannedFile[],
  doomed: readonly Leftover[] = [],
): PlannedFile | undefined {
  sweep(files);
  return new Transaction(
    files.filter(({ status }) => status !== "unchanged"),
    doomed,
  ).run();
}

/** Writes all the changes or none. A file that is edited meanwhile is patched again from its new text. */
export async function commit(
  changes: readonly Change[],
  write: (files: readonly PlannedFile[]) => PlannedFile | undefined = commitPlanned,
): Promise<PlannedFile[]> {
  for (let attempt = 1; ; attempt++) {
    const files = plan(changes);
    const contested = await uninterrupted(() => write(files));
    if (!contested) return files;
    if (attempt === ATTEMPTS) {
      const rival = rivalOf(contested.target);
      const hint = rival
        ? `If no other build is running, delete ${shownPath(rival)}.`
        : "Build again when it has finished.";
      fail("Another program keeps changing the file, so it was not patched.", { file: contested.file, hint });
    }
    // At random, or two builds could keep giving way to each other.
    await new Promise((retry) => setTimeout(retry, 10 + Math.random() * 60));
  }
}
