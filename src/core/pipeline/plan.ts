import { lstatSync, readFileSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { errorCode, fail, type Problem } from "../support/errors/error.ts";
import { readBounded, sourceTest } from "../support/files/inputs.ts";
import { resolvePath, shownPath } from "../support/files/paths.ts";
import { explain } from "../support/files/system-error.ts";
import { toLines } from "./builtin.ts";
import type { Change } from "./context.ts";
import { Failures } from "./execute.ts";
import { applyPatches, type Patch } from "./patch.ts";

/** A file as it is, and as the build wants it. */
export interface PlannedFile {
  /** The path that the pipeline gave. */
  readonly file: string;
  /** The same with its symbolic links followed: what is really replaced. */
  readonly target: string;
  readonly stats: Stats | undefined;
  readonly before: Buffer | undefined;
  /** A string stands for its UTF-8, which a new file never needs in memory. */
  readonly after: Buffer | string;
  /** Whether it holds the user's own text too. */
  readonly patched: boolean;
  readonly status: "created" | "updated" | "unchanged";
}

/** Where a path really leads, and what is there now. */
type RealFile = Pick<PlannedFile, "target" | "stats">;

const fileAt = (target: string): RealFile => ({ target, stats: statSync(target, { throwIfNoEntry: false }) });

/** Follows a path, also when its end, or the end of a link in it, does not exist yet. */
export function realFile(path: string, folders = new Map<string, string>()): RealFile {
  const parent = dirname(path);
  if (parent === path) return fileAt(path);
  const folder = folders.get(parent) ?? realFile(parent, folders).target;
  folders.set(parent, folder);
  const here = folder === parent ? resolvePath(folder, path) : join(folder, basename(path));
  const stats = lstatSync(here, { throwIfNoEntry: false });
  if (!stats?.isSymbolicLink()) return { target: here, stats };
  try {
    return fileAt(realpathSync.native(here));
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    const end = resolve(folder, readlinkSync(here));
    // A missing folder suggests a disk that is not mounted, or dotfiles that have moved.
    if (!statSync(dirname(end), { throwIfNoEntry: false })) {
      fail(`It is a symbolic link to ${shownPath(end)}, whose folder does not exist.`, {
        file: path,
        hint: "Mend or remove the link.",
      });
    }
    return realFile(end, folders);
  }
}

/** A file with the changes that lead to it, by whatever path. */
interface Output extends RealFile {
  readonly changes: Change[];
}

function statusOf(before: Buffer | undefined, after: Buffer | string): PlannedFile["status"] {
  if (!before) return "created";
  return before.equals(Buffer.from(after)) ? "unchanged" : "updated";
}

function planFile({ target, stats, changes }: Output, isSource: (file: string) => boolean): PlannedFile {
  const [whole, again] = changes.filter(({ markers }) => !markers);
  const { file } = whole ?? (changes[0] as Change);
  if (whole && again) {
    const sources = whole.source === again.source ? "" : `, for ${whole.source} and for ${again.source}`;
    const hint =
      sources && whole.place === again.place
        ? "Put {name} in the path."
        : "Give each its own path, and each theme its own name.";
    fail(`${shownPath(file)} is overwritten twice${sources}.`, { ...again.place(), hint });
  }
  if (stats && !stats.isFile())
    fail(`Cannot write the file: it is ${stats.isDirectory() ? "a folder" : "a device or a pipe"}.`, { file });
  const patches = changes.flatMap(({ markers, text }): Patch[] => (markers ? [{ markers, lines: toLines(text) }] : []));
  const before = stats && (whole ? readFileSync(target) : readBounded(target));
  const start = whole ? whole.text : before;
  if (start === undefined)
    fail("There is no such file to patch.", { file, hint: "Create it, with both markers on lines of their own." });
  const after = patches.length > 0 ? applyPatches(Buffer.from(start), patches, file) : start;
  const status = statusOf(before, after);
  if (whole?.isFromPipeline && status === "updated" && isSource(target)) {
    const hint = "Write to another path or folder.";
    fail(`${shownPath(file)} is read by this build, so it is not overwritten.`, { ...whole.place(), hint });
  }
  return { file, target, stats, before, after, patched: !whole, status };
}

/** Outputs that could not both exist, here or in a checkout on macOS or Windows. */
function checkClashes(byTarget: ReadonlyMap<string, Output>): void {
  const seen = new Map<string, string>();
  byTarget.forEach(({ changes }, target) => {
    const change = changes[0];
    for (let path = target, parent = dirname(path); parent !== path; path = parent, parent = dirname(path)) {
      if (path !== target && byTarget.has(path)) {
        fail(`${shownPath(path)} is written both as a file and as a folder.`, change?.place());
      }
      const key = path.normalize().toLowerCase();
      const other = seen.get(key);
      if (other === path) break;
      if (other !== undefined) {
        const hint = "On macOS and Windows they are one; rename either.";
        fail(`${shownPath(other)} and ${shownPath(path)} differ only by case.`, { ...change?.place(), hint });
      }
      seen.set(key, path);
    }
  });
}

/** Works out the bytes of every file, reading but not writing. Throws the problems of all files together. */
export function plan(changes: readonly Change[]): PlannedFile[] {
  const failures = new Failures();
  const attempt = ({ file, place }: Change, job: () => void): void => {
    try {
      job();
    } catch (error) {
      failures.note(explain(error, "write", file), place());
    }
  };
  const folders = new Map<string, string>();
  const byTarget = new Map<string, Output>();
  for (const change of changes) {
    attempt(change, () => {
      const { target, stats } = realFile(change.file, folders);
      if (!byTarget.get(target)?.changes.push(change)) byTarget.set(target, { target, stats, changes: [change] });
    });
  }
  try {
    checkClashes(byTarget);
  } catch (error) {
    failures.note(error);
  }
  const files: PlannedFile[] = [];
  const isSource = sourceTest();
  byTarget.forEach((output) => {
    attempt(output.changes[0] as Change, () => void files.push(planFile(output, isSource)));
  });
  failures.finish();
  return files;
}

/** The plan for one file that no pipeline asked for. */
export function planWhole(file: string, after: Buffer | string): PlannedFile {
  try {
    const change = { file, text: "", source: undefined, place: () => ({}) };
    const planned = planFile({ ...realFile(file), changes: [change] }, () => false);
    return { ...planned, after, status: statusOf(planned.before, after) };
  } catch (error) {
    throw explain(error, "write", file);
  }
}

/** A rename replaces a file whatever its mode, so the user is told of each that was marked read-only. */
export function readOnlyWarnings(files: readonly PlannedFile[]): Problem[] {
  return files
    .filter(({ status, stats }) => status === "updated" && stats && (stats.mode & 0o200) === 0)
    .map(({ file }) => ({ message: `${shownPath(file)} is read-only, but the build replaces it anyway.`, file }));
}
