import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { errorCode } from "../../errors/error.ts";
import { LIMITS } from "../../limits.ts";
import { packageRoot } from "../../package.ts";
import type { Colors, Notes, Subject, Task } from "./protocol.ts";

/** How long a task may hold up a newer one. Ending it costs the start of a new thread. */
const PATIENCE_MS = 500;

interface Thread {
  readonly worker: Worker;
  readonly ready: Promise<unknown>;
  /** Aborted, with the reason, once the thread is of no more use. */
  readonly life: AbortController;
}

function startThread(subject: Subject): Thread {
  const worker = new Worker(join(packageRoot, "dist", "edit.worker.js"), {
    workerData: subject,
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.editMegabytes },
    // Standard output carries the answers, so what a theme prints is dropped.
    stdout: true,
    stderr: true,
  });
  worker.stdout.resume();
  worker.stderr.resume();
  const life = new AbortController();
  worker.on("error", (error) => {
    const isFull = errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY";
    life.abort(isFull ? new Error("The theme ran out of memory. Is there an endless loop?") : error);
  });
  worker.on("exit", () => life.abort(new Error("The theme called process.exit().")));
  return { worker, life, ready: once(worker, "message").catch(() => {}) };
}

/** Runs a theme on a thread of its own, which is replaced when the theme hangs or crashes it. */
export class Runner {
  readonly #subject: Subject;
  #thread: Thread;

  constructor(subject: Subject) {
    this.#subject = subject;
    this.#thread = startThread(subject);
  }

  /** The answer to a task; one at a time. Throws if it takes too long, which is soon once it `isOutdated`. */
  async run(task: Task, isOutdated: () => boolean): Promise<Colors | Notes> {
    // A timer of the theme's may have crashed it since. Notes are about that run, so they report it.
    if (this.#thread.life.signal.aborted && task.answer === "colors") this.#thread = startThread(this.#subject);
    const { worker, ready, life } = this.#thread;
    await ready;
    const started = performance.now();
    const watchdog = setInterval(() => {
      if (performance.now() - started < (isOutdated() ? PATIENCE_MS : LIMITS.editSeconds * 1000)) return;
      const culprit = task.answer === "colors" ? "theme" : "config";
      life.abort(
        new Error(`The ${culprit} did not finish in ${LIMITS.editSeconds} seconds. Is there an endless loop?`),
      );
    }, 50);
    try {
      worker.postMessage(task);
      const [answer] = await once(worker, "message", { signal: life.signal });
      return answer;
    } catch {
      void worker.terminate();
      this.#thread = startThread(this.#subject);
      throw life.signal.reason;
    } finally {
      clearInterval(watchdog);
    }
  }
}
