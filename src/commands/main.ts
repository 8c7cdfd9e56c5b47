import { CommanderError } from "commander";
import { errorCode } from "../core/support/errors/error.ts";
import { EXIT, printError, printProblems } from "./cli/problems.ts";
import { createProgram } from "./program.ts";

function onOutputError(error: Error): void {
  // A reader such as `head` has seen enough; the work and its exit code stand.
  if (errorCode(error) === "EPIPE") return;
  process.exitCode = EXIT.badInput;
}

function onStall(): void {
  printProblems("error", [
    {
      message: "The config or one of its steps waits for a promise that never settles.",
      hint: "Does it await the import of a module that imports it in turn?",
    },
  ]);
  process.exitCode = EXIT.badInput;
}

/**
 * Ends a process that has nothing left to wait for, unless a config listens for that moment too. Node would first free its
 * heap page by page, which the system does at once.
 */
function onIdle(): void {
  if (process.listenerCount("beforeExit") === 1) process.exit();
}

/** Runs the command line, and sets the exit code. */
export async function main(): Promise<void> {
  process.stdout.on("error", (error) => {
    onOutputError(error);
    if (errorCode(error) !== "EPIPE") printError(error);
  });
  process.stderr.on("error", onOutputError);
  process.once("beforeExit", onStall);
  // A user's timer or forgotten promise can throw outside any step.
  process.on("uncaughtException", (error) => {
    printError(error);
    process.exit(EXIT.badInput);
  });
  try {
    await createProgram(process.argv[2]).parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) printError(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } finally {
    // First, so that it still sees the listeners that run only once.
    process.off("beforeExit", onStall).prependListener("beforeExit", onIdle);
  }
}
