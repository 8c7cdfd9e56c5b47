import { once } from "node:events";
import { join } from "node:path";
import { MessageChannel, type MessagePort, parentPort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { errorCode, ThemewrightError } from "../../core/support/errors/error.ts";
import { packageRoot } from "../../core/support/package.ts";
import { removeMirrors } from "../../sources/scripts/mirror.ts";
import { watchWear } from "./wear.ts";

type Reply<Answer, Note> = { readonly note: Note } | { readonly answer: Answer; readonly isWorn: boolean };

interface Running {
  readonly worker: Worker;
  ready: Promise<unknown>;
  isWorn?: boolean;
  successor?: Running | undefined;
  /** Of a successor: whether it can take over without delay. */
  isPrepared?: boolean;
  /** Aborted, with the reason, once the worker has ended. */
  readonly life: AbortController;
}

interface Extras {
  /** The worker's `workerData`. */
  readonly data?: unknown;
  /** Whether what it prints is dropped. */
  readonly isMuted?: boolean;
}

/** A thread for code that may hang, crash or fill its memory. When that happens, the next task gets a new one. */
export class Thread<Task, Answer, Note> {
  readonly #name: string;
  readonly #megabytes: number;
  readonly #extras: Extras;
  #running: Running;

  /** @param name The NAME of a NAME.worker.ts that calls `answerTasks`. */
  constructor(name: string, megabytes: number, extras: Extras = {}) {
    this.#extras = extras;
    this.#name = name;
    this.#megabytes = megabytes;
    this.#running = this.#start();
    removeMirrors();
  }

  /** Resolves once a task can start without delay. The thread may then be another than that of the last task. */
  async ready(): Promise<void> {
    const { successor, life } = this.#running;
    if (successor && (successor.isPrepared || life.signal.aborted)) {
      void this.#running.worker.terminate();
      this.#running = successor;
    }
    if (this.#running.life.signal.aborted) this.#running = this.#start();
    await this.#running.ready;
  }

  /** If the thread has loaded too many modules, starts its successor, which first runs `rehearsal` if there is one. */
  renewIfWorn(rehearsal?: Task): void {
    if (!this.#running.isWorn || this.#running.successor) return;
    const next = this.#start();
    this.#running.successor = next;
    next.ready = next.ready
      .then(() => (rehearsal === undefined ? undefined : this.#ask(next, rehearsal, () => {})))
      .catch(() => {})
      .then(() => (next.isPrepared = true));
  }

  /** The answer to a task. Throws why the thread ended, if it does so first. */
  ask(task: Task, onNote: (note: Note) => void = () => {}): Promise<Answer> {
    return this.#ask(this.#running, task, onNote);
  }

  async #ask(running: Running, task: Task, onNote: (note: Note) => void): Promise<Answer> {
    const { worker, life } = running;
    life.signal.throwIfAborted();
    const { port1, port2 } = new MessageChannel();
    let onEnd = (): void => {};
    try {
      return await new Promise<Answer>((resolve, reject) => {
        const receive = (reply: Reply<Answer, Note>): void => {
          if ("note" in reply) onNote(reply.note);
          else {
            running.isWorn = reply.isWorn;
            resolve(reply.answer);
          }
        };
        onEnd = () => {
          // What was sent before the end still counts.
          for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1)) receive(next.message);
          reject(life.signal.reason);
        };
        life.signal.addEventListener("abort", onEnd);
        port1.on("message", receive);
        worker.postMessage({ task, port: port2 }, [port2]);
      });
    } finally {
      life.signal.removeEventListener("abort", onEnd);
      port1.close();
    }
  }

  /** Ends the thread, whatever it is doing. Its tasks throw `reason`. */
  stop(reason?: Error): void {
    this.#running.life.abort(reason);
    void this.#running.worker.terminate();
    this.#running.successor?.life.abort(reason);
    void this.#running.successor?.worker.terminate();
  }

  #start(): Running {
    const { data, isMuted = false } = this.#extras;
    const worker = new Worker(join(packageRoot, "dist", `${this.#name}.worker.cjs`), {
      resourceLimits: { maxOldGenerationSizeMb: this.#megabytes },
      workerData: data,
      stdout: isMuted,
      stderr: isMuted,
    });
    if (isMuted) for (const stream of [worker.stdout, worker.stderr]) stream.resume();
    const life = new AbortController();
    worker.on("error", (error) => {
      const isFull = errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY";
      const problem = { message: "The theme ran out of memory.", hint: "Is there an endless loop?" };
      life.abort(isFull ? new ThemewrightError(problem) : error);
    });
    const { threadId } = worker;
    worker.on("exit", () => removeMirrors(threadId));
    worker.on("exit", () => life.abort(new ThemewrightError({ message: "The theme called process.exit()." })));
    return { worker, life, ready: once(worker, "message").catch(() => {}) };
  }
}

/** Makes a worker answer the tasks of its `Thread`. `tell` sends a note at once, even from code that never yields. */
export function answerTasks<Task, Answer, Note>(
  work: (task: Task, tell: (note: Note) => void) => Promise<Answer>,
): void {
  const isWorn = watchWear();
  parentPort?.on("message", async ({ task, port }: { task: Task; port: MessagePort }) => {
    port.postMessage({ answer: await work(task, (note) => port.postMessage({ note })), isWorn: isWorn() });
  });
  parentPort?.postMessage("ready");
}
