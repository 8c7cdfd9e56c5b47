import type { Problem } from "../../core/support/errors/error.ts";
import { withWrittenLines } from "../../core/support/errors/lines.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { locate } from "../../core/support/files/locate.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { paint, print, printable } from "./terminal.ts";

/** The exit codes. */
export const EXIT = { done: 0, found: 1, badInput: 2 } as const;

/** Prints problems, each with its place, its line of source and its fix. */
export function printProblems(severity: "error" | "warning", problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  const { red, yellow, bold, dim, cyan } = paint("stderr");
  const lines = locate(problems).flatMap(({ message, hint, file, line, source }) => [
    `${bold((severity === "error" ? red : yellow)(`${severity}:`))} ${printable(message)}`,
    ...(file ? [`  at ${cyan(printable(shownPath(file)) + (line ? `:${line}` : ""))}`] : []),
    ...(source?.trim() && source.length < 300 ? [dim(`  ${line} | ${printable(source.trim())}`)] : []),
    ...(hint ? [`  ${printable(hint)}`] : []),
  ]);
  print("stderr", lines);
}

/** Prints what an import could not carry over. */
export function printNotes(notes: readonly string[]): void {
  const label = paint("stderr").bold("note:");
  print(
    "stderr",
    notes.map((note) => `${label} ${printable(note)}`),
  );
}

/** Prints whatever was thrown; its stack only with `--debug`. */
export function printError(error: unknown): void {
  printProblems("error", problemsOf(error));
  if (!process.argv.includes("--debug")) return;
  let origin = error;
  while (origin instanceof Error && origin.cause instanceof Error) origin = origin.cause;
  if (origin instanceof Error) print("stderr", [withWrittenLines(origin.stack ?? "")]);
}

/** Problems as `--json` gives them. */
export function problemsAsJson(problems: readonly Problem[]): object[] {
  return locate(problems).map(({ message, hint, file, line }) => ({
    message,
    hint,
    file: file && shownPath(file),
    line,
  }));
}
