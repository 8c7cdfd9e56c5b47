import picocolors from "picocolors";

type Stream = "stdout" | "stderr";

/** Whether to colour a stream: only on a terminal, and never against `NO_COLOR`. */
export function hasColor(stream: Stream): boolean {
  return process[stream].isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Colours for a stream; they do nothing where it has none. */
export function paint(stream: Stream): ReturnType<typeof picocolors.createColors> {
  return picocolors.createColors(hasColor(stream));
}

/** Text from a file, without the control characters by which it could drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\ufffd");
}

/** Prints lines. */
export function print(stream: Stream, lines: readonly string[]): void {
  if (lines.length > 0) process[stream].write(`${lines.join("\n")}\n`);
}

/** "1 file", "2 files". */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** Runs a job that tells what it is doing. On a terminal that is shown, once the job has taken a second. */
export async function withProgress<Result>(job: (tell: (status: string) => void) => Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY) return job(() => {});
  const started = performance.now();
  let [status, shown] = ["starting", ""];
  const draw = (): void => {
    const seconds = Math.floor((performance.now() - started) / 1000);
    const line = `Building, ${seconds} s: ${status}`.slice(0, (process.stderr.columns || 80) - 1);
    if (seconds < 1 || line === shown) return;
    shown = line;
    process.stderr.write(`\r${line}\x1b[K`);
  };
  // The timer serves steps that wait; those that compute never let it fire, so each report draws too.
  const timer = setInterval(draw, 200).unref();
  try {
    return await job((text) => {
      status = text;
      draw();
    });
  } finally {
    clearInterval(timer);
    if (shown) process.stderr.write("\r\x1b[K");
  }
}
