import { Command, Option } from "commander";
import { commit } from "../core/pipeline/commit.ts";
import { execute } from "../core/pipeline/execute.ts";
import { type PlannedFile, plan, readOnlyWarnings } from "../core/pipeline/plan.ts";
import type { Problem } from "../core/support/errors/error.ts";
import { problemsOf } from "../core/support/errors/place.ts";
import { dependOn, trackInputs } from "../core/support/files/inputs.ts";
import { shownPath } from "../core/support/files/paths.ts";
import { warningsOf } from "../core/theme/trace.ts";
import * as api from "../index.ts";
import { loadProject } from "../sources/project.ts";
import { EXIT, printError, printNotes, printProblems, problemsAsJson } from "./cli/problems.ts";
import { changedFiles, printCheck, printSummary } from "./cli/summary.ts";
import { paint, print, withProgress } from "./cli/terminal.ts";
import { inRenewedProcess } from "./cli/watch-process.ts";
import { watchWear } from "./cli/wear.ts";

interface BuildFlags {
  readonly config?: string;
  readonly check?: boolean;
  readonly dryRun?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

interface Built {
  readonly files: readonly PlannedFile[];
  readonly warnings: readonly Problem[];
}

async function runProject(flags: BuildFlags, tell: (status: string) => void): Promise<Built> {
  const project = await loadProject(api, flags.config);
  if (project.personalConfig) printNotes([`There is no config here, so ${shownPath(project.personalConfig)} is used.`]);
  const { changes, warnings, themes } = await execute(project, tell);
  tell("writing");
  try {
    const files = await (flags.check || flags.dryRun ? plan(changes) : commit(changes));
    return { files, warnings: [...project.warnings, ...warningsOf(themes), ...warnings] };
  } catch (error) {
    // Under --watch, mending a marker starts the next build.
    for (const { file, markers } of changes) if (markers) dependOn(file);
    throw error;
  }
}

function printJson(flags: BuildFlags, ok: boolean, { files, warnings }: Built, errors: readonly Problem[] = []): void {
  const report = {
    ok,
    written: errors.length === 0 && !flags.check && !flags.dryRun,
    files: files.map(({ file, status }) => ({ path: shownPath(file), status })),
    warnings: problemsAsJson([...warnings, ...(flags.check ? [] : readOnlyWarnings(files))]),
    errors: problemsAsJson(errors),
  };
  print("stdout", [JSON.stringify(report, undefined, flags.watch ? undefined : 2)]);
}

/** Builds and reports; returns the exit code, and never throws. */
async function buildOnce(flags: BuildFlags): Promise<number> {
  try {
    const built = await withProgress((tell) => runProject(flags, tell));
    const ok = !flags.check || changedFiles(built.files).length === 0;
    if (flags.json) printJson(flags, ok, built);
    else {
      printProblems("warning", built.warnings);
      if (flags.check) await printCheck(built.files);
      else printSummary(built.files, flags.dryRun);
    }
    return ok ? EXIT.done : EXIT.found;
  } catch (error) {
    if (flags.json) printJson(flags, false, { files: [], warnings: [] }, problemsOf(error));
    else {
      printError(error);
      print("stderr", ["Nothing was written."]);
    }
    return EXIT.badInput;
  }
}

/** Builds after every change, and returns at the one that a new process should take. */
async function watch(flags: BuildFlags): Promise<void> {
  const { watchInputs } = await import("../core/support/files/watch.ts");
  const [isWorn, worn] = [watchWear(), new AbortController()];
  await watchInputs(
    async (inputs) => (isWorn() ? worn.abort() : void (await trackInputs(inputs, () => buildOnce(flags)))),
    {
      signal: worn.signal,
      onReady: () => print("stderr", [paint("stderr").dim("Watching for changes. Ctrl-C stops.")]),
    },
  );
}

async function build(flags: BuildFlags): Promise<void> {
  if (flags.watch) await inRenewedProcess(() => watch(flags));
  else process.exitCode = await buildOnce(flags);
}

/** `themewright build`. */
export const buildCommand = (): Command =>
  new Command("build")
    .description("run the pipelines of the config")
    .option("-c, --config <file>", "the config to use, in place of the nearest themewright.config.ts")
    .addOption(new Option("--check", "write nothing; show what is stale, and fail if anything is").conflicts("dryRun"))
    .option("--dry-run", "write nothing; list what would change")
    .option("-w, --watch", "build again whenever an input changes")
    .option("--json", "report as JSON")
    .action(build);
