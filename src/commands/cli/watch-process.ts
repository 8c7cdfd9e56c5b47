import { fork } from "node:child_process";
import { once } from "node:events";
import { STOP_SIGNALS } from "../../core/support/signals.ts";

const MARK = "THEMEWRIGHT_WATCHER";
/** The exit code by which a watcher asks for a successor. */
const RENEW = 75;

/**
 * Runs `watch` in a process of its own, and again in a new one whenever it returns. Unlike a thread, that has the
 * terminal and the working folder as a plain build has them.
 */
export async function inRenewedProcess(watch: () => Promise<void>): Promise<void> {
  if (process.env[MARK] && process.connected) {
    delete process.env[MARK];
    process.once("disconnect", () => process.exit());
    process.channel?.unref();
    await watch();
    // What was printed to a pipe may not have left yet.
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((sent) => stream.write("", sent))));
    process.exit(RENEW);
  }
  for (;;) {
    const child = fork(process.argv[1] as string, process.argv.slice(2), { env: { ...process.env, [MARK]: "1" } });
    let received: NodeJS.Signals | undefined;
    const forward = (signal: NodeJS.Signals): void => {
      received = signal;
      child.kill(signal);
    };
    for (const signal of STOP_SIGNALS) process.on(signal, forward);
    const [code, signal] = await once(child, "exit");
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
    if (code === RENEW && !received) continue;
    if (signal ?? received) process.kill(process.pid, signal ?? received);
    process.exitCode = code ?? 1;
    return;
  }
}
