import { LIMITS } from "../../core/support/limits.ts";
import { Thread } from "../cli/thread.ts";
import type { Colors, Notes, Subject, Task } from "./protocol.ts";

/** How long a task may hold up a newer one. Ending it costs the start of a new thread. */
const PATIENCE_MS = 500;

/** Runs a theme on a thread of its own, which is replaced when the theme hangs or crashes it. */
export class Runner {
  readonly #thread: Thread<Task, Colors | Notes, never>;

  constructor(subject: Subject) {
    // Standard output carries the answers, so what a theme prints is dropped.
    this.#thread = new Thread("edit", LIMITS.editMegabytes, { data: subject, isMuted: true });
  }

  /** The answer to a task; one at a time. Throws if it takes too long, which is soon once it `isOutdated`. */
  async run(task: Task, isOutdated: () => boolean): Promise<Colors | Notes> {
    // A timer of the theme's may have crashed it since. Notes are about that run, so they report it.
    if (task.answer === "colors") await this.#thread.ready();
    const started = performance.now();
    const watchdog = setInterval(() => {
      if (performance.now() - started < (isOutdated() ? PATIENCE_MS : LIMITS.editSeconds * 1000)) return;
      const culprit = task.answer === "colors" ? "theme" : "config";
      const message = `The ${culprit} did not finish in ${LIMITS.editSeconds} seconds. Is there an endless loop?`;
      this.#thread.stop(new Error(message));
    }, 50);
    try {
      return await this.#thread.ask(task);
    } catch (error) {
      // The next key should not wait for the new thread.
      void this.#thread.ready();
      throw error;
    } finally {
      clearInterval(watchdog);
    }
  }
}
