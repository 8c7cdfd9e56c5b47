import { lstatSync } from "node:fs";
import { toText } from "../../core/pipeline/builtin.ts";
import { commit } from "../../core/pipeline/commit.ts";
import { fail } from "../../core/support/errors/error.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { explain } from "../../core/support/files/system-error.ts";
import type { ImportOptions } from "../../sources/write/editable.ts";
import { importAsJson } from "../../sources/write/to-json.ts";
import { importAsTypeScript } from "../../sources/write/to-typescript.ts";
import { printSummary } from "../cli/summary.ts";
import { paint, print, printable } from "../cli/terminal.ts";

interface ImportFlags extends ImportOptions {
  readonly out?: string;
  readonly force?: boolean;
}

function refuseToReplace(file: string): void {
  try {
    if (!lstatSync(file, { throwIfNoEntry: false })) return;
  } catch (error) {
    throw explain(error, "write", file);
  }
  fail(`${shownPath(file)} exists already.`, { hint: "Add --force to replace it, or name another file with --out." });
}

function writerFor(out: string): typeof importAsTypeScript {
  if (/\.jsonc?$/i.test(out)) return importAsJson;
  if (/\.m?[jt]s$/i.test(out)) return importAsTypeScript;
  return fail(`--out takes the name of a .ts or a .json file, not ${out}.`, {
    hint: "For the files of an editor or a terminal, use `themewright convert`.",
  });
}

/** Writes a source as an editable theme, and tells what was left behind. */
export async function importSource(source: string, { out, force, ...options }: ImportFlags): Promise<void> {
  const write = out === undefined ? importAsTypeScript : writerFor(out);
  const { name, lines, notes } = write(source, process.cwd(), options);
  if (out === undefined) print("stdout", lines);
  else {
    const file = userPath(out, process.cwd());
    if (!force) refuseToReplace(file);
    printSummary(await commit([{ file, text: toText(lines), source: name, place: () => ({}) }]));
  }
  const label = paint("stderr").bold("note:");
  print(
    "stderr",
    notes.map((note) => `${label} ${printable(note)}`),
  );
}
