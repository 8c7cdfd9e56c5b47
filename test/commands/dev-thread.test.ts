import { join } from "node:path";
import { expect, it } from "vitest";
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
