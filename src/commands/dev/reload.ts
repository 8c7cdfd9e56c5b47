import { ThemewrightError } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { trackInputs } from "../../core/support/files/inputs.ts";
import { locate } from "../../core/support/files/locate.ts";
import { type WatchedInputs, watchInputs } from "../../core/support/files/watch.ts";
import { LIMITS } from "../../core/support/limits.ts";
import { findConfig } from "../../sources/find-config.ts";
import { Thread } from "../cli/thread.ts";
import type { Input, Outcome, Subject, Task } from "./protocol.ts";

/** After this long a load is called slow, and a save ends it. Sooner would not pay for the start of a new thread. */
const PATIENCE_MS = 1000;
const POLL_MS = 50;

type Loader = Thread<Task, Outcome | boolean, Input>;

/** Told of every load. */
export interface Listener {
  onSlow(): void;
  onOutcome(outcome: Outcome): void;
}

function tooSlow(file: string | undefined): ThemewrightError {
  return new ThemewrightError({
    message: `The themes did not load in ${LIMITS.devSeconds} seconds.`,
    hint: "Is there an endless loop, or a promise that never settles? This is the last file that was read.",
    file,
  });
}

/** Loads the themes once. There is no outcome if a save made it pointless to wait. */
async function load(
  thread: Loader,
  subject: Subject,
  inputs: WatchedInputs,
  onSlow: () => void,
): Promise<Outcome | undefined> {
  await thread.ready();
  const started = performance.now();
  let [isSlow, isOutdated] = [false, false];
  let lastFile: string | undefined;
  const watchdog = setInterval(() => {
    const elapsed = performance.now() - started;
    if (elapsed < PATIENCE_MS) return;
    if (!isSlow) onSlow();
    [isSlow, isOutdated] = [true, inputs.filesChanged()];
    if (isOutdated || elapsed > LIMITS.devSeconds * 1000) thread.stop(tooSlow(lastFile));
  }, POLL_MS);
  const hasChanged = async (): Promise<boolean> => (await thread.ask("check globs").catch(() => false)) === true;
  try {
    return (await thread.ask(subject, (input) => {
      if (typeof input !== "string") return void inputs.globs.push({ folders: input, hasChanged });
      lastFile = input;
      inputs.addFile(input);
    })) as Outcome;
  } catch (error) {
    // The next thread warms up while the author mends the theme.
    void thread.ready();
    return isOutdated ? undefined : { problems: locate(problemsOf(error)) };
  } finally {
    clearInterval(watchdog);
  }
}

/** Loads the themes now and after every change to what they read, on a thread that they are free to hang. */
export async function reloadOnSave(subject: Subject, listener: Listener): Promise<void> {
  const thread: Loader = new Thread("preview", LIMITS.devMegabytes);
  let { config } = subject;
  try {
    await watchInputs(async (inputs) => {
      const search = async (): Promise<string | undefined> => findConfig(process.cwd());
      // If the config is gone for a moment, its absence is the error to show.
      if (subject.sources.length === 0 && subject.config === undefined)
        config = (await trackInputs(inputs, search)) ?? config;
      const outcome = await load(thread, { ...subject, config }, inputs, listener.onSlow);
      if (outcome) listener.onOutcome(outcome);
      thread.renewIfWorn();
    });
  } finally {
    thread.stop();
  }
}
