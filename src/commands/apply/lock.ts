import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { discard } from "../../core/pipeline/temporary.ts";
import { fail } from "../../core/support/errors/error.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { explain } from "../../core/support/files/system-error.ts";
import { isRunning } from "../../core/support/signals.ts";

const ATTEMPTS = 200;

/** Claims a folder with a file that has our process ID in its name. Returns the claim of another that is still running. */
function claim(folder: string, own: string): string | undefined {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(own, "");
  } catch (error) {
    throw explain(error, "write", own);
  }
  return readdirSync(folder)
    .filter((name) => /^lock-\d+$/.test(name) && join(folder, name) !== own)
    .map((name) => ({ path: join(folder, name), isLive: isRunning(Number(name.slice("lock-".length))) }))
    .filter(({ path, isLive }) => isLive || discard(path))[0]?.path;
}

/** Runs a job while no other `apply` does, as when a key that switches the theme is pressed twice. */
export async function withLock<Result>(folder: string, job: () => Promise<Result> | Result): Promise<Result> {
  const own = join(folder, `lock-${process.pid}`);
  for (let attempt = 1; ; attempt++) {
    const rival = claim(folder, own);
    try {
      if (!rival) return await job();
    } finally {
      discard(own);
    }
    if (attempt === ATTEMPTS) fail("Another `apply` is running.", { hint: `If none is, delete ${shownPath(rival)}.` });
    // At random, or two could keep giving way to each other.
    await setTimeout(20 + Math.random() * 100);
  }
}
