import { rmdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Problem } from "../support/errors/error.ts";
import { problemsOf } from "../support/errors/place.ts";
import { exists, realPath } from "../support/files/inputs.ts";
import { commit, commitPlanned } from "./commit.ts";
import type { Outcome } from "./execute.ts";
import { entriesOf, type Leftover, leftoversOf } from "./leftovers.ts";
import { type PlannedFile, plan, planWhole } from "./plan.ts";
import { type Entries, readRecord, recordPath, recordText } from "./record.ts";

/** What a build of a config did to the files, or would do. */
export interface Settled {
  readonly files: readonly PlannedFile[];
  readonly leftovers: readonly Leftover[];
  readonly warnings: readonly Problem[];
}

/** How a build treats the disk. */
export interface Manner {
  /** Without it, nothing is written or deleted. */
  readonly write: boolean;
  readonly prune: boolean;
}

function removeEmptyFolders(file: string, root: string): void {
  try {
    for (let folder = dirname(file); folder !== root; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // It holds something else.
  }
}

/** Brings a config's files in line with the outcome of its pipelines, and keeps the record of them. */
export async function settle(
  project: { readonly root: string; readonly file: string },
  outcome: Outcome,
  { write, prune }: Manner,
): Promise<Settled> {
  const root = realPath(project.root);
  const record = recordPath(root, relative(project.root, project.file));
  const warnings: Problem[] = [];
  let leftovers: Leftover[] = [];

  // Trouble with the record stops only a build that was asked to prune. It is then left as it is.
  const compare = (files: readonly PlannedFile[]): Entries | undefined => {
    try {
      const comparison = { root, record, recorded: readRecord(record), files, outcome };
      const written = entriesOf(comparison);
      leftovers = leftoversOf(comparison, written);
      const remaining = new Set(prune ? [] : leftovers.map(({ target }) => target));
      const kept = [...comparison.recorded].filter(([path]) => !written.has(path) && remaining.has(join(root, path)));
      return new Map([...kept, ...written]);
    } catch (error) {
      if (prune) throw error;
      warnings.push(...problemsOf(error));
      return undefined;
    }
  };

  // The record follows the transaction: an old one proves less, but nothing that is false.
  const keep = (entries: Entries): void => {
    try {
      if (entries.size > 0 || exists(record)) commitPlanned([planWhole(record, recordText(entries))]);
    } catch (error) {
      const hint = "The build is complete, but --prune will not know its files.";
      warnings.push(...problemsOf(error).map((problem) => ({ ...problem, hint })));
    }
  };

  if (!write) {
    const files = plan(outcome.changes);
    if (compare(files)?.size && prune && !exists(record)) {
      const hint = "Run `themewright build`, and commit the record too.";
      warnings.push({
        message: "There is no record of generated files, so --prune cannot tell which files are left over.",
        file: record,
        hint,
      });
    }
    return { files, leftovers, warnings };
  }
  const files = await commit(outcome.changes, (planned) => {
    const entries = compare(planned);
    const doomed = prune ? leftovers.filter(({ isEdited }) => !isEdited) : [];
    const contested = commitPlanned(planned, doomed);
    if (contested) return contested;
    for (const { target } of doomed) removeEmptyFolders(target, root);
    if (entries) keep(entries);
    return undefined;
  });
  return { files, leftovers, warnings };
}
