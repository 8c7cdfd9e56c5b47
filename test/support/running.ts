import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished, vi } from "vitest";
import { BIN, environment } from "./project.ts";

/** Starts the real command and lets it run, until the test ends at the latest. */
export function start(dir: string, args: string[], env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd: dir, env: environment(dir, env) });
  const seen = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (chunk) => (seen[stream] += chunk));
  onTestFinished(() => void child.kill());
  return { child, seen, status: once(child, "close").then(([status]) => status) };
}

/** Waits until an assertion holds. */
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
