import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { problemsOf } from "../../core/support/errors/place.ts";
import type { Colors, Notes, Request, Subject } from "./protocol.ts";
import { Runner } from "./runner.ts";

/** Lint and painting wait for this much quiet, so that they never stand between a key and its colours. */
const QUIET_MS = 80;

/** Answers Neovim's requests on standard input, the newest first and only, for as long as Neovim is there. */
export function serve(subject: Subject): void {
  const runner = new Runner(subject);
  let latest: AbortController | undefined;
  let queue = Promise.resolve();

  async function answer(request: Request, outdated: AbortSignal): Promise<void> {
    const send = (reply: Colors | Notes): void =>
      void process.stdout.write(`${JSON.stringify({ revision: request.revision, ...reply })}\n`);
    try {
      outdated.throwIfAborted();
      send(await runner.run({ ...request, answer: "colors" }, () => outdated.aborted));
      await pause(QUIET_MS, undefined, { signal: outdated });
      send(await runner.run({ ...request, answer: "notes" }, () => outdated.aborted));
    } catch (error) {
      if (outdated.aborted) return;
      send({ notes: problemsOf(error).map(({ message }) => ({ ...request.changed, severity: "error", message })) });
    }
  }

  createInterface({ input: process.stdin })
    .on("line", (line) => {
      latest?.abort();
      latest = new AbortController();
      const { signal } = latest;
      const request: Request = JSON.parse(line);
      queue = queue.then(() => answer(request, signal));
    })
    // process.exit() would wait for a thread that is stuck in a system call.
    .on("close", () => process.kill(process.pid, "SIGTERM"));
}
