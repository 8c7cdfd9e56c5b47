import { renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { WatchedInputs, watchInputs } from "../../src/core/support/files/watch.ts";
import { folder, read, writeFiles } from "../support/project.ts";
import { eventually, start } from "../support/running.ts";

vi.mock("node:fs", { spy: true });

it.each([
  ["is written", "themes/a.json", (dir) => writeFiles(dir, { "themes/a.json": "[]" })],
  ["is removed", "themes/a.json", (dir) => rmSync(join(dir, "themes/a.json"))],
  ["arrives with its folder", "moved/a.json", (dir) => renameSync(join(dir, "themes"), join(dir, "moved"))],
])("runs a job again when its input %s while it runs", async (_, input, change) => {
  const dir = folder({ "themes/a.json": "{ }" });
  const done = new AbortController();
  let runs = 0;
  const job = async (inputs) => {
    inputs.addFile(join(dir, input));
    if (++runs === 1) change(dir);
    else done.abort();
  };
  await watchInputs(job, { signal: done.signal });
  expect(runs).toBe(2);
});

it("sees a save that leaves the file's size and times as they were", () => {
  const dir = folder({ "a.json": "[1]" });
  const file = join(dir, "a.json");
  const stats = statSync(file);
  // As two saves within one tick of the clock do.
  vi.mocked(statSync).mockReturnValue(stats);
  onTestFinished(() => void vi.mocked(statSync).mockReset());
  vi.spyOn(Date, "now").mockReturnValue(stats.ctimeMs + 1);
  onTestFinished(() => void vi.mocked(Date.now).mockRestore());
  const inputs = new WatchedInputs([file]);
  inputs.addFile(file);
  expect(inputs.filesChanged()).toBe(false);
  writeFiles(dir, { "a.json": "[2]" });
  expect(inputs.filesChanged()).toBe(true);
});

it("goes on in a new process once --watch has filled its memory with modules, and leaves none behind", async () => {
  const config = (turn) => [
    'import { overwrite, run } from "themewright";',
    "export const ballast = new Array(8_000_000).fill(0.5);",
    `export default run(1, () => ["${turn}", String(process.pid)], overwrite("out"));`,
  ];
  const dir = folder({ "themewright.config.ts": config(0) });
  const { child, status } = start(dir, ["build", "--watch"]);
  const ids = [];
  for (const turn of [0, 1]) {
    writeFiles(dir, { "themewright.config.ts": config(turn) });
    await eventually(() => expect(read(dir, "out")).toMatch(new RegExp(`^${turn}\\n`)));
    ids.push(Number(read(dir, "out").split("\n")[1]));
  }
  expect(ids[0]).not.toBe(ids[1]);
  child.kill("SIGINT");
  await status;
  expect(child.signalCode).toBe("SIGINT");
});

it.each(["SIGINT", "SIGTERM", "SIGHUP"])(
  "stops --watch on a %s that comes just as a build has written",
  async (signal) => {
    // Node drops a signal that it has caught and not yet delivered when the last listener goes. This holds that moment open.
    const dir = folder({
      "themewright.config.ts": [
        'import { overwrite, run } from "themewright";',
        'process.prependListener("removeListener", function hold(name) {',
        `  if (name !== "${signal}") return;`,
        '  process.off("removeListener", hold);',
        "  process.kill(process.ppid, name);",
        "  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);",
        "});",
        'export default run(1, () => ["done"], overwrite("out"));',
      ],
    });
    const { child, status } = start(dir, ["build", "--watch"]);
    await status;
    expect([child.signalCode, read(dir, "out")]).toEqual([signal, "done\n"]);
  },
);

it("stops --watch on a Ctrl-C that comes between one process and the next", async () => {
  const dir = folder({
    "interrupt.cjs": [
      'if (!process.send) require("node:diagnostics_channel").subscribe("child_process", ({ process: watcher }) => {',
      '  watcher.once("exit", () => process.kill(process.pid, "SIGINT"));',
      "});",
    ],
    // The first process asks for a successor at once.
    "themewright.config.ts": [
      'import { existsSync, writeFileSync } from "node:fs";',
      'import { overwrite, run } from "themewright";',
      'if (!existsSync("renewed")) process.exit((writeFileSync("renewed", ""), 75));',
      'export default run(1, () => ["done"], overwrite("out"));',
    ],
  });
  const { child, status } = start(dir, ["build", "--watch"], { NODE_OPTIONS: "--require ./interrupt.cjs" });
  await status;
  expect(child.signalCode).toBe("SIGINT");
});

it("lets a config's own handler for Ctrl-C finish under --watch", async () => {
  const dir = folder({
    "themewright.config.ts": [
      'import { overwrite, run } from "themewright";',
      'process.on("SIGINT", () => setTimeout(() => process.stdout.write("tidied\\n", () => process.exit()), 100));',
      'export default run(1, () => ["done"], overwrite("out"));',
    ],
  });
  const { child, seen, status } = start(dir, ["build", "--watch"]);
  await eventually(() => expect(seen.stderr).toContain("Watching for changes."));
  child.kill("SIGINT");
  await status;
  expect(seen.stdout).toContain("tidied");
});
