import { lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { fail } from "../errors/error.ts";
import { LIMITS } from "../limits.ts";
import { decodeText } from "./encoding.ts";
import { explain } from "./system-error.ts";

/** A glob that a job expanded. */
export interface GlobInput {
  /** The folders below which a new match may appear. */
  readonly folders: readonly string[];
  /** Whether the glob now matches other files than it did. */
  hasChanged(): Promise<boolean>;
}

/** Everything that a job read or looked for, which is what has to be watched to run it again. */
export class Inputs {
  readonly files = new Set<string>();
  readonly globs: GlobInput[] = [];
  /** The files that were read as a theme, a config or a template. */
  readonly sources = new Set<string>();
  /** Text to use in place of a file's, by absolute path: an editor's unsaved buffer. */
  readonly unsaved: ReadonlyMap<string, string>;

  constructor(unsaved: ReadonlyMap<string, string> = new Map()) {
    this.unsaved = unsaved;
  }

  /** Notes a file, before it is read. */
  addFile(file: string): void {
    this.files.add(file);
  }
}

// Ambient, because a user's own module reads files too, through extend() and importTheme().
let current = new Inputs();

/** Runs a job, noting in `inputs` what it reads. Jobs must not overlap. */
export async function trackInputs<Result>(inputs: Inputs, job: () => Promise<Result>): Promise<Result> {
  const outer = current;
  current = inputs;
  try {
    return await job();
  } finally {
    current = outer;
  }
}

/** Notes that the running job depends on a file, which need not exist, or on a glob. */
export function dependOn(input: string | GlobInput): void {
  if (typeof input === "string") current.addFile(input);
  else current.globs.push(input);
}

/** Whether there is a file to read at an absolute path. */
export function isFile(file: string): boolean {
  try {
    return current.unsaved.has(file) || statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

/** Whether anything is at a path, be it a link that leads nowhere. */
export function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** @internal The bytes of an ordinary file of a bounded size. */
export function readBounded(file: string): Buffer {
  try {
    const stats = statSync(file);
    // A device or a pipe might never end.
    if (!stats.isFile())
      fail(`Cannot read the file: it is ${stats.isDirectory() ? "a folder" : "a device or a pipe"}.`, { file });
    if (stats.size > LIMITS.fileBytes)
      fail(`The file is larger than the limit of ${LIMITS.fileBytes >> 20} MB.`, { file });
    return readFileSync(file);
  } catch (error) {
    throw explain(error, "read", file);
  }
}

/** @internal The bytes of an input, by absolute path. */
export function readBytes(file: string, isSource = true): Buffer {
  dependOn(file);
  if (isSource) current.sources.add(file);
  const unsaved = current.unsaved.get(file);
  return unsaved === undefined ? readBounded(file) : Buffer.from(unsaved);
}

/** @internal The text in a file's bytes, however it was saved, with `\n` for line ends. */
export function textOf(bytes: Buffer, file: string): string {
  return decodeText(bytes, file).replace(/\r\n?/g, "\n");
}

/** The text of an input, by absolute path. */
export function readText(file: string): string {
  return textOf(readBytes(file), file);
}

/** Two paths to one file give the same. A file that is not on the disk keeps its path. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** A test of whether the running job has read a file as a source, by whatever path. */
export function sourceTest(): (file: string) => boolean {
  let sources: Set<string> | undefined;
  return (file) => {
    sources ??= new Set([...current.sources].map(realPath));
    return sources.has(realPath(file));
  };
}
