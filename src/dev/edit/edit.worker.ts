import { parentPort, workerData } from "node:worker_threads";
import { Draft } from "./draft.ts";
import type { Subject, Task } from "./protocol.ts";

const draft = new Draft(workerData as Subject);
parentPort?.on("message", async (task: Task) => parentPort?.postMessage(await draft[task.answer](task)));
parentPort?.postMessage("ready");
