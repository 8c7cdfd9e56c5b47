import { Command, Option } from "commander";
import { execute } from "../core/pipeline/execute.ts";
import { readOnlyWarnings } from "../core/pipeline/plan.ts";
import { type Manner, type Settled, settle } from "../core/pipeline/settle.ts";
import type { Problem } from "../core/support/errors/error.ts";
import { problemsOf } from "../core/support/errors/place.ts";
import { dependOn, trackInputs } from "../core/support/files/inputs.ts";
import { shownPath } from "../core/support/files/paths.ts";
import { warningsOf } from "../core/theme/trace.ts";
import * as api from "../index.ts";
import { loadProject } from "../sources/project.ts";
import { copyEditorHelp } from "./cli/editor-help.ts";
import { EXIT, printError, printNotes, printProblems, problemsAsJson } from "./cli/problems.ts";
import { changedFiles, leftoverStatus, printCheck, printLeftovers, printSummary } from "./cli/summary.ts";
import { paint, print, withProgress } from "./cli/terminal.ts";
import { inRenewedProcess } from "./cli/watch-process.ts";
import { watchWear } from "./cli/wear.ts";

interface BuildFlags {
  readonly config?: string;
  readonly check?: boolean;
  readonly dryRun?: boolean;
  readonly prune?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

const mannerOf = (flags: BuildFlags): Manner => ({ write: !flags.check && !flags.dryRun, prune: flags.prune === true });

async function runProject(flags: BuildFlags, tell: (status: string) => void): Promise<Settled> {
  const project = await loadProject(api, flags.config);
  if (project.personalConfig) printNotes([`There is no config here, so ${shownPath(project.personalConfig)} is used.`]);
  const outcome = await execute(project, tell);
  tell("writing");
  try {
    const settled = await settle(project, outcome, mannerOf(flags));
    const warnings = [...project.warnings, ...warningsOf(outcome.themes), ...outcome.warnings, ...settled.warnings];
    if (mannerOf(flags).write) warnings.push(...copyEditorHelp(project));
    return { ...settled, warnings };
  } catch (error) {
    // Under --watch, mending a marker starts the next build.
    for (const { file, markers } of outcome.changes) if (markers) dependOn(file);
    throw error;
  }
}

function printJson(
  flags: BuildFlags,
  ok: boolean,
  { files, leftovers, warnings }: Settled,
  errors: readonly Problem[] = [],
): void {
  const report = {
    ok,
    written: errors.length === 0 && mannerOf(flags).write,
    files: files.map(({ file, status }) => ({ path: shownPath(file), status })),
    leftovers: leftovers.map((one) => ({ path: shownPath(one.target), status: leftoverStatus(one, mannerOf(flags)) })),
    warnings: problemsAsJson([...warnings, ...(flags.check ? [] : readOnlyWarnings(files))]),
    errors: problemsAsJson(errors),
  };
  print("stdout", [JSON.stringify(report, undefined, flags.watch ? undefined : 2)]);
}

/** Builds and reports; returns the exit code, and never throws. */
async function buildOnce(flags: BuildFlags): Promise<number> {
  try {
    const built = await withProgress((tell) => runProject(flags, tell));
    const needsPruning = flags.prune && built.leftovers.some(({ isEdited }) => !isEdited);
    const ok = !flags.check || (changedFiles(built.files).length === 0 && !needsPruning);
    if (flags.json) printJson(flags, ok, built);
    else {
      printProblems("warning", built.warnings);
      if (flags.check) await printCheck(built.files);
      else printSummary(built.files, flags.dryRun);
      printLeftovers(built.leftovers, mannerOf(flags), !ok && flags.prune);
    }
    return ok ? EXIT.done : EXIT.found;
  } catch (error) {
    if (flags.json) printJson(flags, false, { files: [], leftovers: [], warnings: [] }, problemsOf(error));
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
    .description("generate the files that the config describes")
    .option("-c, --config <file>", "the config to use, in place of the nearest themewright.config.ts")
    .addOption(new Option("--check", "write nothing; show what is stale, and fail if anything is").conflicts("dryRun"))
    .option("--dry-run", "write nothing; list what would change")
    .option("--prune", "delete generated files that no pipeline writes any more; with --check, fail if there are any")
    .option("-w, --watch", "build again whenever an input changes")
    .option("--json", "report as JSON")
    .action(build);
