import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { Thread } from "../../src/commands/cli/thread.ts";
import { folder } from "../support/project.ts";

it("ends a thread that fills its memory, keeps what it had reported, and gives the next task a new one", async () => {
  const dir = folder({
    "greedy.ts": "const all = []; while (true) all.push(new Array(1e4).fill(1.5));",
    "plain.json": '{ "name": "plain", "groups": { "Normal": { "fg": "#ffffff", "bg": "#000000" } } }',
  });
  const thread = new Thread("preview", 64);
  const read = [];
  const load = (file) => thread.ask({ sources: [join(dir, file)], options: {} }, (input) => read.push(input));
  await expect(load("greedy.ts")).rejects.toThrow("ran out of memory");
  expect(read).toEqual([join(dir, "greedy.ts")]);
  await thread.ready();
  expect(await load("plain.json")).toMatchObject({ names: ["plain"] });
  thread.stop();
});

it("replaces a thread whose modules have filled its memory, so that they are forgotten", async () => {
  const dir = folder({
    "heavy.ts": [
      'import { threadId } from "node:worker_threads";',
      "export const ballast = new Array(8_000_000).fill(0.5);",
      'export default { name: "on-" + threadId, groups: { Normal: { fg: "#fff", bg: "#000" } } };',
    ],
  });
  const thread = new Thread("preview", 1024);
  onTestFinished(() => thread.stop());
  const load = async () => {
    await thread.ready();
    const { names } = await thread.ask({ sources: [join(dir, "heavy.ts")], options: {} });
    thread.renewIfWorn();
    return names[0];
  };
  const first = await load();
  await vi.waitFor(async () => expect(await load()).not.toBe(first), { timeout: 60_000, interval: 500 });
});
