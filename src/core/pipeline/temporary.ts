import { createHash } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../support/errors/error.ts";
import { isRunning } from "../support/signals.ts";
import type { PlannedFile } from "./plan.ts";

const PATTERN = /^\.(.*)\.themewright-(\d+)\.tmp$/s;
const LONGEST_PAUSE_MS = 1000;

/** A long name is shortened, so that the temporary one still fits the system's limit. */
function stemOf(name: string): string {
  if (Buffer.byteLength(name) < 200) return name;
  return createHash("sha1").update(name).digest("hex");
}

/** Where this process prepares a file: beside it, so that a rename can put it in place. */
export function temporaryPath(target: string): string {
  const name = basename(target);
  return `${target.slice(0, -name.length)}.${stemOf(name)}.themewright-${process.pid}.tmp`;
}

/** Writes the bytes for a file to its temporary path, with the mode and owner that the file has. */
export function writeTemporary(
  { target, stats, patched }: Pick<PlannedFile, "target" | "stats" | "patched">,
  bytes: Buffer | string,
): void {
  // "wx" follows no link that someone left at the name.
  const descriptor = openSync(temporaryPath(target), "wx", stats ? 0o600 : 0o666);
  try {
    writeFileSync(descriptor, bytes);
    if (stats) {
      try {
        fchownSync(descriptor, stats.uid, stats.gid);
      } catch {
        // Only root may give a file away.
      }
      fchmodSync(descriptor, stats.mode & 0o7777);
    }
    // A generated file can be built again after a power cut; the user's own text cannot.
    if (patched) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Renames a file's temporary one over it. On Windows that fails for as long as a virus scanner has either open. */
export function putInPlace(target: string): void {
  for (let pause = 5; ; pause *= 2) {
    try {
      renameSync(temporaryPath(target), target);
      return;
    } catch (error) {
      if (pause > LONGEST_PAUSE_MS || !["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function temporariesIn(folder: string): { path: string; stem: string; pid: number }[] {
  try {
    return readdirSync(folder).flatMap((name) => {
      const [, stem, pid] = PATTERN.exec(name) ?? [];
      return stem === undefined ? [] : [{ path: join(folder, name), stem, pid: Number(pid) }];
    });
  } catch {
    return [];
  }
}

/** Removes a file if it can: clearing up must not hide the error that led to it. */
export function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The next build sweeps it.
  }
}

/** Removes what killed builds left beside these files. */
export function sweep(files: readonly Pick<PlannedFile, "target">[]): void {
  for (const folder of new Set(files.map(({ target }) => dirname(target)))) {
    for (const { path, pid } of temporariesIn(folder)) if (pid === process.pid || !isRunning(pid)) discard(path);
  }
}

/** The temporary file with which another running build is about to replace the same file, if there is one. */
export function rivalOf(target: string): string | undefined {
  const isRival = ({ stem, pid }: { stem: string; pid: number }): boolean =>
    stem === stemOf(basename(target)) && pid !== process.pid && isRunning(pid);
  return temporariesIn(dirname(target)).find(isRival)?.path;
}
