import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { watchInputs } from "../../src/core/support/files/watch.ts";
import { folder, writeFiles } from "../support/project.ts";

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
