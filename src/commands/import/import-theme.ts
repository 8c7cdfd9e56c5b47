import { lstatSync } from "node:fs";
import { join } from "node:path";
import { toLines, toText } from "../../core/pipeline/builtin.ts";
import { commit } from "../../core/pipeline/commit.ts";
import type { Lines } from "../../core/pipeline/types.ts";
import { fail } from "../../core/support/errors/error.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { explain } from "../../core/support/files/system-error.ts";
import type { ImportOptions } from "../../sources/write/editable.ts";
import { familyFiles } from "../../sources/write/to-family.ts";
import { importAsJson } from "../../sources/write/to-json.ts";
import { importAsTypeScript } from "../../sources/write/to-typescript.ts";
import { readVariants, renamedVariants } from "../../sources/write/variants.ts";
import { printNotes } from "../cli/problems.ts";
import { printSummary } from "../cli/summary.ts";
import { print } from "../cli/terminal.ts";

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

function writerFor(out: string, { complete }: ImportOptions): typeof importAsTypeScript {
  if (/\.m?[jt]s$/i.test(out)) return importAsTypeScript;
  if (!/\.jsonc?$/i.test(out)) {
    fail(`--out takes the name of a .ts or a .json file, or a folder with a / at its end, not ${out}.`, {
      hint: "For the files of an editor or a terminal, use `themewright convert`.",
    });
  }
  return complete
    ? fail("--complete needs a theme in TypeScript.", { hint: "Name a .ts file with --out." })
    : importAsJson;
}

async function write(files: readonly (readonly [file: string, lines: Lines])[], force = false): Promise<void> {
  if (!force) for (const [file] of files) refuseToReplace(file);
  printSummary(
    await commit(files.map(([file, lines]) => ({ file, text: toText(lines), source: "import", place: () => ({}) }))),
  );
}

/** Writes a source as an editable theme, or several as a family, and tells what was left behind. */
export async function importSources(
  sources: readonly string[],
  { out, force, ...options }: ImportFlags,
): Promise<void> {
  const here = process.cwd();
  if (out !== undefined && /(?:[/\\]|(?:^|[/\\])\.\.?)$/.test(out)) {
    const read = readVariants(sources, here, options);
    const { files, notes } = familyFiles(
      options.name === undefined ? read : renamedVariants(read, options.name),
      here,
      options,
    );
    await write(
      Object.entries(files).map(([path, lines]) => [join(userPath(out, here), path), toLines(lines)]),
      force,
    );
    return printNotes(notes);
  }
  if (sources.length > 1)
    fail("Several sources make a family, which needs a folder.", {
      hint: "Name one with a / at its end: --out themes/",
    });
  const { lines, notes } = (out === undefined ? importAsTypeScript : writerFor(out, options))(
    sources[0] as string,
    here,
    options,
  );
  if (out === undefined) print("stdout", lines);
  else await write([[userPath(out, here), lines]], force);
  printNotes(notes);
}
