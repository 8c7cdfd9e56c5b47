import { createInterface } from "node:readline";
import { fail } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { printProblems } from "./problems.ts";

/** Gets one value: `read` turns the answer into it, or throws. */
export type Ask = <Value>(question: string, fallback: string, read: (answer: string) => Value) => Promise<Value>;

/** Runs a job that has questions. They are put only on a terminal; elsewhere each takes its fallback. */
export async function withQuestions<Result>(wanted: boolean, job: (ask: Ask) => Promise<Result>): Promise<Result> {
  if (!wanted || !process.stdin.isTTY || !process.stdout.isTTY) return job(async (_, fallback, read) => read(fallback));
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answers = terminal[Symbol.asyncIterator]();
  try {
    return await job(async (question, fallback, read) => {
      for (;;) {
        terminal.setPrompt(`${question}${fallback && ` (${fallback})`}: `);
        terminal.prompt();
        const { done, value } = await answers.next();
        if (done) fail("Stopped before the last answer. Nothing was written.");
        try {
          return read(value.trim() || fallback);
        } catch (error) {
          printProblems("error", problemsOf(error));
        }
      }
    });
  } finally {
    terminal.close();
  }
}
