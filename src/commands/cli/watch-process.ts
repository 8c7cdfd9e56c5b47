import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { STOP_SIGNALS } from "../../core/support/signals.ts";

const MARK = "THEMEWRIGHT_WATCHER";
/** The exit code by which a watcher asks for a successor. */
const RENEW = 75;

/** Ends this process by a signal that its parent has sent, unless something here handles that signal. */
function stopBy(message: unknown): void {
  const signal = STOP_SIGNALS.find((name) => name === message);
  if (signal && process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/**
 * Starts one watcher after another, and ends as the last one does. Node drops a signal that comes just as its last
 * listener is removed. So this process listens from the first watcher to the last, and since a watcher stops listening
 * after each write, it gets every signal as a message too.
 */
async function supervise(): Promise<void> {
  let child: ChildProcess;
  let received: NodeJS.Signals | undefined;
  const forward = (signal: NodeJS.Signals): void => {
    received = signal;
    child.kill(signal);
    // This fails only if the watcher has ended.
    child.send(signal, () => {});
  };
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  for (;;) {
    child = fork(process.argv[1] as string, process.argv.slice(2), { env: { ...process.env, [MARK]: "1" } });
    const [code, signal] = await once(child, "exit");
    if (code === RENEW && !received) continue;
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
    if (signal ?? received) process.kill(process.pid, signal ?? received);
    process.exitCode = code ?? 1;
    return;
  }
}

/**
 * Runs `watch` in a process of its own, and again in a new one whenever it returns. Unlike a thread, that has the
 * terminal and the working folder as a plain build has them.
 */
export async function inRenewedProcess(watch: () => Promise<void>): Promise<void> {
  if (!process.env[MARK] || !process.connected) return supervise();
  delete process.env[MARK];
  process.once("disconnect", () => process.exit()).on("message", stopBy);
  process.channel?.unref();
  await watch();
  // What was printed to a pipe may not have left yet.
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((sent) => stream.write("", sent))));
  process.exit(RENEW);
}
