import { dirname } from "node:path";
import { LIMITS } from "../../core/support/limits.ts";
import { findConfig } from "../../sources/find-config.ts";
import { Thread } from "../cli/thread.ts";
import type { Colors, Notes, Subject, Task } from "./protocol.ts";

/** How long a task may hold up a newer one. Ending it costs the start of a new thread. */
const PATIENCE_MS = 500;

/** Runs a theme on a thread of its own, which is replaced when the theme hangs or crashes it. */
export class Runner {
  readonly #thread: Thread<Task, Colors | Notes, never>;
  readonly #folder: string;
  #lastGood: Task | undefined;

  constructor(subject: Subject) {
    this.#folder = dirname(subject.file);
    // The first search leaves the working folder for a moment, which no thread may see.
    findConfig(this.#folder);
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
      const withConfig = { ...task, config: task.answer === "notes" ? findConfig(this.#folder) : undefined };
      const answer = await this.#thread.ask(withConfig);
      // The successor needs a good state of the theme too, to paint from while the text is broken.
      if ("colorscheme" in answer && answer.colorscheme !== undefined) this.#lastGood = task;
      if (task.answer === "colors") this.#thread.renewIfWorn(this.#lastGood);
      return answer;
    } catch (error) {
      // The next key should not wait for the new thread.
      void this.#thread.ready();
      throw error;
    } finally {
      clearInterval(watchdog);
    }
  }
}
