import { relative, sep } from "node:path";
import type { Leftover } from "../../core/pipeline/leftovers.ts";
import { type PlannedFile, readOnlyWarnings } from "../../core/pipeline/plan.ts";
import type { Manner } from "../../core/pipeline/settle.ts";
import { decode } from "../../core/support/files/encoding.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { printProblems } from "./problems.ts";
import { count, paint, print, printable } from "./terminal.ts";

const MOST_LISTED = 30;
const MOST_DIFF_LINES = 40;

/** The files that a build changes. */
export const changedFiles = (files: readonly PlannedFile[]): PlannedFile[] =>
  files.filter(({ status }) => status !== "unchanged");

/** Lists what was written, or with `dryRun` what would be. */
export function printSummary(files: readonly PlannedFile[], dryRun = false): void {
  const { green, dim } = paint("stdout");
  const changed = changedFiles(files);
  printProblems("warning", readOnlyWarnings(files));
  const listed = dryRun ? changed : changed.slice(0, MOST_LISTED);
  print("stdout", [
    ...listed.map(
      ({ file, status }) => `${green(dryRun ? `would ${status.slice(0, -1)}` : status)} ${shownPath(file)}`,
    ),
    ...(changed.length > listed.length ? [dim(`and ${changed.length - listed.length} more`)] : []),
    `${count(changed.length, "file")} ${dryRun ? "to write" : "written"}, ${files.length - changed.length} unchanged`,
  ]);
}

/** A GitHub Actions command that marks a file in the pull request. Elsewhere there is none. */
function annotation(file: string, line: number, title: string, command: string): string[] {
  if (process.env.GITHUB_ACTIONS !== "true") return [];
  const path = relative(process.env.GITHUB_WORKSPACE ?? process.cwd(), file)
    .split(sep)
    .join("/");
  const escaped = path.replace(/[%\r\n:,]/g, encodeURIComponent);
  return [`::error file=${escaped},line=${line},title=${title}::Run ${command} and commit the result.`];
}

async function describeStale({ file, before, after }: PlannedFile): Promise<{ lines: string[]; line: number }> {
  const { red, green, cyan, bold, dim } = paint("stdout");
  if (!before) return { lines: [`${bold(red("missing"))} ${shownPath(file)}`], line: 1 };
  const { structuredPatch } = await import("diff");
  const [old, fresh] = [before, Buffer.from(after)].map((bytes) =>
    decode(bytes, file).text.replaceAll("\r\n", "\n"),
  ) as [string, string];
  const hunks = structuredPatch("", "", old, fresh, "", "", { context: 1, maxEditLength: 1000 })?.hunks;
  const body = (hunks ?? []).flatMap((hunk) => [
    cyan(`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
    ...hunk.lines.map((line) => (line.startsWith("+") ? green : line.startsWith("-") ? red : dim)(printable(line))),
  ]);
  if (body.length === 0)
    body.push(dim(hunks ? "Only its line ends or its encoding differ." : "Most of its lines differ."));
  if (body.length > MOST_DIFF_LINES)
    body.splice(MOST_DIFF_LINES, body.length, dim(`and ${body.length - MOST_DIFF_LINES} more lines`));
  return { lines: [`${bold(red("stale"))} ${shownPath(file)}`, ...body], line: hunks?.[0]?.oldStart || 1 };
}

/** Shows how each stale file differs from what a build would write. */
export async function printCheck(files: readonly PlannedFile[]): Promise<void> {
  const stale = changedFiles(files);
  for (const file of stale) {
    const { lines, line } = await describeStale(file);
    print("stdout", [...lines, ...annotation(file.file, line, "Stale generated file", "themewright build")]);
  }
  const verdict = `${stale.length} of ${count(files.length, "file")} out of date. Run \`themewright build\`.`;
  print("stdout", [stale.length > 0 ? verdict : `${count(files.length, "file")} up to date`]);
}

/** What became of a leftover. */
export function leftoverStatus({ isEdited }: Leftover, { write, prune }: Manner): "leftover" | "edited" | "deleted" {
  if (isEdited) return "edited";
  return write && prune ? "deleted" : "leftover";
}

/** Names the files that no pipeline writes any more. With `isFailure`, a pull request is told of them too. */
export function printLeftovers(leftovers: readonly Leftover[], manner: Manner, isFailure = false): void {
  const { yellow } = paint("stdout");
  const advice = {
    leftover: "that no pipeline writes any more, which `themewright build --prune` deletes",
    deleted: "deleted",
    edited: "that no pipeline writes any more, which --prune does not delete because of the edits",
  };
  for (const [status, words] of Object.entries(advice)) {
    const own = leftovers.filter((one) => leftoverStatus(one, manner) === status);
    if (own.length === 0) continue;
    const lines = own.flatMap(({ target, isEdited }) => [
      `${yellow(status)} ${printable(shownPath(target))}`,
      ...(isFailure && !isEdited ? annotation(target, 1, "Leftover generated file", "themewright build --prune") : []),
    ]);
    print("stdout", [...lines, `${count(own.length, "file")} ${words}`]);
  }
}
