import { lstatSync, readFileSync, type Stats } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { isFile, realPath, sourceTest } from "../support/files/inputs.ts";
import { explain } from "../support/files/system-error.ts";
import type { Outcome } from "./execute.ts";
import type { PlannedFile } from "./plan.ts";
import { type Entries, hashOf, readRecord, recordsIn, SHARED } from "./record.ts";

/** A file that a config once wrote, and writes no more. */
export interface Leftover {
  readonly target: string;
  readonly stats: Stats;
  readonly before: Buffer;
  /** Whether its bytes are others than those that were written. */
  readonly isEdited: boolean;
}

/** A build, beside the record of the one before it. Its paths have their symbolic links followed. */
export interface Comparison {
  readonly root: string;
  readonly record: string;
  readonly recorded: Entries;
  readonly files: readonly PlannedFile[];
  readonly outcome: Outcome;
}

const portable = (path: string): string => path.split(sep).join("/");
const folded = (path: string): string => path.normalize().toLowerCase();

/** The entries for what a build writes in its project. A path outside it would differ from machine to machine. */
export function entriesOf({ root, files, outcome }: Comparison): Entries {
  // A step that reads a file and writes it back passes the user's text through, as a patch does.
  const patched = outcome.changes.flatMap(({ file, markers }) => (markers ? file : []));
  const shared = new Set([...patched, ...outcome.read].map(realPath));
  const start = join(root, sep);
  return new Map(
    files
      .filter(({ target }) => target.startsWith(start) && !/[\r\n]/.test(target.slice(start.length)))
      .map(({ target, after }) => [
        portable(target.slice(start.length)),
        [shared.has(target) ? SHARED : hashOf(after)],
      ]),
  );
}

/** A test of whether the record of another config, in any folder above a file, has that file. */
function claimTest(own: string): (target: string) => boolean {
  const claims = new Map<string, Entries[]>();
  const others = (folder: string): string[] => recordsIn(folder).filter((record) => record !== own);
  return (target) => {
    for (let path = target; dirname(path) !== path; path = dirname(path)) {
      const folder = dirname(path);
      const records = claims.get(folder) ?? others(folder).map(readRecord);
      claims.set(folder, records);
      if (records.some((entries) => entries.has(portable(relative(folder, target))))) return true;
    }
    return false;
  };
}

/** The recorded files that are still there, and that nothing writes or reads any more. */
export function leftoversOf({ root, record, recorded, files, outcome }: Comparison, written: Entries): Leftover[] {
  const dropped = [...recorded].filter(([path, hashes]) => !written.has(path) && !hashes.includes(SHARED));
  if (dropped.length === 0) return [];
  const [isSource, isClaimed, read] = [sourceTest(), claimTest(record), outcome.read.map(realPath)];
  const outputs = new Map(files.map(({ target, stats }) => [folded(target), stats]));
  return dropped.flatMap(([path, hashes]) => {
    const target = join(root, path);
    // A record comes with a clone, so it is not trusted to lead out of the project, be it by a link, or into git's folder.
    if (path.split(/[\\/]/).some((part) => ["..", ".git"].includes(folded(part)))) return [];
    if (!isFile(target) || realPath(target) !== target) return [];
    try {
      const stats = lstatSync(target);
      // On macOS and Windows, a name that has only changed its case is still the same file.
      if (outputs.get(folded(target))?.ino === stats.ino) return [];
      if (isSource(target) || read.includes(target) || isClaimed(target)) return [];
      const before = readFileSync(target);
      return [{ target, stats, before, isEdited: !hashes.includes(hashOf(before)) }];
    } catch (error) {
      throw explain(error, "read", target);
    }
  });
}
