// The files that `apply` reads, replaces and removes.
import { createHash } from "node:crypto";
import { accessSync, constants, existsSync, lstatSync, rmdirSync, rmSync, type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { commitPlanned } from "../../core/pipeline/commit.ts";
import { realFile } from "../../core/pipeline/plan.ts";
import { fail } from "../../core/support/errors/error.ts";
import { readBounded } from "../../core/support/files/inputs.ts";
import { explain } from "../../core/support/files/system-error.ts";

/** A file as it was when it was read. A missing one has no bytes. */
export interface DiskFile {
  readonly path: string;
  /** The same with its symbolic links followed. */
  readonly target: string;
  readonly stats: Stats | undefined;
  readonly bytes: Buffer | undefined;
}

/** A file, and what it is to hold. */
export type Write = readonly [file: DiskFile, content: Buffer | string];

/** Reads a file that need not exist. */
export function openFile(path: string): DiskFile {
  try {
    const { target, stats } = realFile(path);
    return { path, target, stats, bytes: stats && readBounded(path) };
  } catch (error) {
    throw explain(error, "read", path);
  }
}

/** Whether a path itself is a symbolic link. */
export const isLink = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true;

/** A short name for a text, by which it can be known again. */
export const hashOf = (content: Buffer | string): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 16);

/** A folder and those above it, as far as they are missing. */
export const missingFolders = (folder: string): string[] =>
  existsSync(folder) || dirname(folder) === folder ? [] : [folder, ...missingFolders(dirname(folder))];

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    // Root may write anything, but the bits still say what the owner wants.
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** Fails if a file cannot be replaced without harm. A rename would succeed on most of these. */
export function checkReplaceable({ path: file, target, stats }: DiskFile): void {
  const user = process.getuid?.();
  if (/\/(?:nix|gnu)\/store\//.test(target)) fail("It is managed by Nix or Guix.", { file });
  if (!stats && isLink(file)) fail("It is a symbolic link that leads nowhere.", { file });
  if (stats && !isWritable(target)) fail("It is read-only.", { file });
  if (stats && user && stats.uid !== user) fail("It belongs to another user.", { file });
  if (stats && stats.nlink > 1) fail("It has another hard link, which would keep the old text.", { file });
  if (!isWritable(dirname(missingFolders(dirname(target)).at(-1) ?? target)))
    fail("Its folder is read-only.", { file });
}

/** Whether a write would change its file. */
export const isChange = ([{ bytes }, content]: Write): boolean => !bytes?.equals(Buffer.from(content));

/** Replaces files, all or none. Precious ones are synced to the disk, and only replaced if they are still as they were read. */
export function writeFiles(writes: readonly Write[], { isPrecious = false } = {}): void {
  const changed = ({ path: file }: { path: string }): never =>
    fail("Another program changed the file meanwhile, so it was not written.", {
      file,
      hint: "Run the command again.",
    });
  const files = writes.filter(isChange).map(([file, after]) => {
    const { path, target, stats, bytes: before } = file;
    if (isPrecious && !before && existsSync(target)) changed(file);
    const status = before ? ("updated" as const) : ("created" as const);
    return { file: path, target, stats, before, after, patched: isPrecious && before !== undefined, status };
  });
  const contested = commitPlanned(files);
  if (contested) changed({ path: contested.file });
}

/** Removes a file, if it is there. */
export function removeFile(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch (error) {
    throw explain(error, "write", path);
  }
}

/** Removes those of some folders that are empty, the innermost first. */
export function removeEmpty(folders: readonly string[]): void {
  for (const folder of folders.toSorted((one, other) => other.length - one.length)) {
    try {
      rmdirSync(folder);
    } catch {
      // It is gone, or holds something of the user's.
    }
  }
}
