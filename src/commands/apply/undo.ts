// `apply --undo`. It goes by the record alone, and each step can be taken twice.
import { dirname } from "node:path";
import type { Machine } from "../../../transforms/targets/locate.ts";
import type { Step } from "../../../transforms/targets/steps.ts";
import { sweep } from "../../core/pipeline/temporary.ts";
import { uninterrupted } from "../../core/support/signals.ts";
import { EXIT } from "../cli/problems.ts";
import { print } from "../cli/terminal.ts";
import { isIdle, rowsOf } from "./config/rows.ts";
import {
  checkReplaceable,
  type DiskFile,
  isLink,
  openFile,
  removeEmpty,
  removeFile,
  type Write,
  writeFiles,
} from "./disk.ts";
import { Drafts } from "./drafts.ts";
import type { ApplyFlags } from "./flags.ts";
import { withLock } from "./lock.ts";
import { type App, type ApplyRecord, NAME, openRecord, recordIn, saveRecord, stateFolder } from "./record.ts";
import { reloadApp, runCacheCommands } from "./reload.ts";
import { fromHome, leftAlone, printDiffs, printRows, type Row } from "./report.ts";
import { isUsers } from "./theme-files.ts";

/** What an undo is going to do. */
interface Undoing {
  readonly drafts: Drafts;
  /** Every file that was looked at. */
  readonly seen: DiskFile[];
  readonly restored: Write[];
  readonly removed: string[];
  readonly notes: Step[];
  /** The record of what cannot be undone now. */
  readonly rest: ApplyRecord;
}

const filesOf = ({ halves }: App): string[] => Object.values(halves).flatMap(({ files }) => Object.keys(files));

function undoConfigs(record: ApplyRecord, { drafts, seen, notes, rest }: Undoing, machine: Machine): void {
  for (const entry of record.configs) {
    const { path, wirings } = entry;
    try {
      // One that has moved into the user's dotfiles is the user's now.
      seen.push(drafts.unwire(entry, !isLink(path)).file);
    } catch (error) {
      notes.push(leftAlone(error, path, machine));
      rest.configs.push(entry);
      for (const { target } of wirings) if (record.apps[target]) rest.apps[target] = record.apps[target];
    }
  }
}

/** Lines that the user wrote or unmarked stay, though the file that they name goes. */
function noteMentions({ apps }: ApplyRecord, { drafts, notes, rest }: Undoing, machine: Machine): void {
  const configs = Object.values(apps).flatMap((app) => app.configs);
  const name = new RegExp(`\\b${NAME}\\b(?! apply)`);
  const textAt = (path: string): string => {
    try {
      return drafts.open(path).text ?? "";
    } catch {
      // It was never wired, and must not stand in the way.
      return "";
    }
  };
  for (const [path, config] of new Map(configs.map(({ path, config }) => [path, config]))) {
    if (rest.configs.some((entry) => entry.path === path)) continue;
    const line = rowsOf(textAt(path)).findIndex((row) => name.test(row) && !isIdle(row, config)) + 1;
    if (line > 0)
      notes.push({ say: `${fromHome(path, machine)}:${line} still names the theme. The line is yours, so it stays.` });
  }
}

function undoFiles(record: ApplyRecord, { seen, restored, removed, notes, rest }: Undoing, machine: Machine): void {
  // A config that stays wired still needs its theme.
  const needed = Object.values(rest.apps).flatMap(filesOf);
  for (const [path, written] of Object.entries(record.files)) {
    try {
      const file = openFile(path);
      seen.push(file);
      if (needed.includes(path)) rest.files[path] = written;
      else if (isUsers(file, written) || (isLink(path) && written.before === undefined))
        notes.push({ say: `${fromHome(path, machine)} stays, since it has been changed.` });
      else if (written.before !== undefined) restored.push([file, Buffer.from(written.before, "base64")]);
      else if (file.bytes) {
        checkReplaceable(file);
        removed.push(path);
      }
    } catch (error) {
      notes.push(leftAlone(error, path, machine));
      rest.files[path] = written;
    }
  }
}

async function finish(app: App, { folders }: ApplyRecord, reload: boolean, machine: Machine): Promise<Row> {
  // A cache that was made for this theme alone would only go stale.
  const isOurs =
    app.cache && folders.includes(app.cache.folder) && !filesOf(app).some((path) => machine.exists(dirname(path)));
  const failure = app.cache && (await runCacheCommands(isOurs ? [app.cache.clear] : app.run, machine));
  return { app: app.app, state: failure ?? (await reloadApp(app, { reload }, machine)), steps: [] };
}

async function undoRecord(record: ApplyRecord, flags: ApplyFlags, machine: Machine): Promise<boolean> {
  const rest = { ...record, apps: {}, configs: [], files: {} };
  const undoing: Undoing = { drafts: new Drafts(record), seen: [], restored: [], removed: [], notes: [], rest };
  undoConfigs(record, undoing, machine);
  noteMentions(record, undoing, machine);
  undoFiles(record, undoing, machine);
  const { drafts, seen, restored, removed, notes } = undoing;
  const isWhole = rest.configs.length + Object.keys(rest.files).length === 0;
  if (flags.dryRun) {
    await printDiffs(drafts.changed, machine);
    print(
      "stdout",
      removed.map((path) => `would remove ${fromHome(path, machine)}`),
    );
  } else {
    await uninterrupted(() => {
      sweep(seen);
      writeFiles(drafts.writes, { isPrecious: true });
      for (const { file, text } of drafts.changed) if (text === undefined) removeFile(file.path);
      writeFiles(restored);
      for (const path of removed) removeFile(path);
    });
    removeEmpty(record.folders);
    const apps = Object.entries(record.apps).filter(([target]) => !(target in rest.apps));
    const rows = await Promise.all(apps.map(([, app]) => finish(app, record, flags.reload, machine)));
    removeEmpty(record.folders);
    if (isWhole) removeFile(openRecord(machine).target);
    else saveRecord(machine, rest);
    printRows(
      isWhole ? "The theme was removed." : "The theme was only partly removed. Run `--undo` again for the rest.",
      rows,
    );
  }
  print(
    "stdout",
    notes.map(({ say }) => say),
  );
  return isWhole;
}

/** Takes out all that `apply` put in. Gives the exit code. */
export async function undo(flags: ApplyFlags, machine: Machine): Promise<number> {
  const folder = stateFolder(machine);
  let folders = [folder];
  const job = async (): Promise<boolean> => {
    const file = openRecord(machine);
    if (!flags.dryRun) sweep([file]);
    const record = recordIn(file);
    folders = [folder, ...record.folders];
    if (file.bytes) return undoRecord(record, flags, machine);
    print("stdout", ["No theme is applied."]);
    return true;
  };
  const isWhole = await (flags.dryRun || !machine.exists(folder) ? job() : withLock(folder, job));
  if (!flags.dryRun) removeEmpty(folders);
  return isWhole ? EXIT.done : EXIT.found;
}
