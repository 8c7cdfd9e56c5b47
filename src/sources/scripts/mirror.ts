// What Node is given to import: compiled copies of a project's modules, and modules made of values.
import { mkdirSync, mkdtempSync, readdirSync, rmdirSync, rmSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { errorCode, fail } from "../../core/support/errors/error.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { isRunning } from "../../core/support/signals.ts";

const prefixOf = (thread: number): string => `themewright-${process.pid}-${thread}-`;

/** Removes what killed processes left in the middle of an import, and what this one's ended `thread` did. */
export function removeMirrors(thread?: number): void {
  const isLeftOver = (name: string): boolean => {
    const pid = /^themewright-(\d+)-\d+-\w{6}$/.exec(name)?.[1];
    return (
      pid !== undefined && (!isRunning(Number(pid)) || (thread !== undefined && name.startsWith(prefixOf(thread))))
    );
  };
  try {
    for (const name of readdirSync(tmpdir()).filter(isLeftOver))
      rmSync(join(tmpdir(), name), { recursive: true, force: true });
  } catch {
    // They are only temporary files.
  }
}

function inTemporaryFolder<Result>(job: () => Result): Result {
  try {
    return job();
  } catch (error) {
    return fail(`Cannot write compiled scripts to ${shownPath(tmpdir())}: ${errorCode(error)}.`, {
      hint: "Set TMPDIR to a folder that can be written to, and has room.",
    });
  }
}

/** A private folder of compiled modules. It is on the disk only while an import that needs it is under way. */
export class Mirror {
  #folder: string | undefined;
  #isOnDisk = false;
  #users = 0;
  readonly #written = new Set<number>();

  /** Keeps whatever is written, until `leave`. */
  enter(): void {
    this.#users++;
  }

  /** Ends an `enter`. */
  leave(): void {
    if (--this.#users === 0 && this.#isOnDisk) this.#remove();
  }

  /** Where a module's copy is, after an `enter`. */
  pathOf(id: number): string {
    if (!this.#isOnDisk) inTemporaryFolder(() => this.#make());
    return join(this.#folder as string, `${id}.mjs`);
  }

  /** Writes a module's copy, unless it is there. */
  write(id: number, code: string): void {
    const path = this.pathOf(id);
    if (!this.#written.has(id)) inTemporaryFolder(() => writeFileSync(path, code));
    this.#written.add(id);
  }

  #make(): void {
    // Always the same path, since Node knows a module by it.
    if (this.#folder) mkdirSync(this.#folder, { mode: 0o700 });
    else this.#folder = mkdtempSync(join(tmpdir(), prefixOf(threadId)));
    this.#isOnDisk = true;
    process.once("exit", this.#remove);
  }

  readonly #remove = (): void => {
    process.off("exit", this.#remove);
    try {
      // A recursive removal takes several times as long, so it is kept for a folder that is not as it was left.
      for (const id of this.#written) unlinkSync(this.pathOf(id));
      rmdirSync(this.#folder as string);
    } catch {
      rmSync(this.#folder as string, { recursive: true, force: true });
    } finally {
      this.#written.clear();
      this.#isOnDisk = false;
    }
  };
}

/** A module as a URL that holds its code. */
export const dataUrlOf = (code: string): string =>
  `data:text/javascript,${code.replace(/[%#?]|[^ -~]+/g, encodeURIComponent)}`;

const KEY = "themewright.values";
const scope = globalThis as Record<symbol, (() => unknown)[] | undefined>;

/** The code by which a module gets what `read` gives. */
function callOf(read: () => unknown): string {
  scope[Symbol.for(KEY)] ??= [];
  return `globalThis[Symbol.for("${KEY}")][${(scope[Symbol.for(KEY)]?.push(read) ?? 0) - 1}]()`;
}

/** A value that modules can import. `read` is called when their turn comes, and after the module at `after`. */
export function shared(read: () => unknown, after?: string): (names: readonly string[]) => string {
  const call = callOf(read);
  return (names) => {
    const code = [
      after ? `import ${JSON.stringify(after)};` : "",
      `const {${names.map((name, at) => `${name}:_${at}`)}} = ${call};`,
      `export {${names.map((name, at) => `_${at} as ${name}`)}};`,
    ];
    return dataUrlOf(code.join(""));
  };
}

/** The URL of an object whose keys can all name variables. Each importer repeats it, so it is as short as can be. */
export const sharedExports = (all: object): string =>
  dataUrlOf(`export const {${Object.keys(all)}} = ${callOf(() => all)};`);
