import { workerData } from "node:worker_threads";
import { answerTasks } from "../cli/thread.ts";
import { Draft } from "./draft.ts";
import type { Colors, Notes, Subject, Task } from "./protocol.ts";

const draft = new Draft(workerData as Subject);
answerTasks<Task, Colors | Notes, never>(async (task) => draft[task.answer](task));
