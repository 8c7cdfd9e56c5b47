import { errorCode } from "./errors/error.ts";

/** The signals by which a user or the system asks a program to stop. */
export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a job that must not be cut short. If Ctrl-C or the like comes meanwhile, the process ends after it. */
export async function uninterrupted<Result>(job: () => Result): Promise<Result> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, note);
  try {
    return job();
  } finally {
    // A signal is delivered when the event loop polls, which it has done by its second turn.
    await new Promise((turned) => setImmediate(() => setImmediate(turned)));
    for (const signal of STOP_SIGNALS) process.off(signal, note);
    if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  }
}

/** Whether there is a process of this id. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
