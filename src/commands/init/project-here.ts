import { execute } from "../../core/pipeline/execute.ts";
import { plan } from "../../core/pipeline/plan.ts";
import { settle } from "../../core/pipeline/settle.ts";
import { exists } from "../../core/support/files/inputs.ts";
import * as api from "../../index.ts";
import { rootOf } from "../../sources/config-places.ts";
import { findConfig } from "../../sources/find-config.ts";
import { loadProject } from "../../sources/project.ts";

/** The config of the project whose top is this very folder, if there is one. */
export function configIn(root: string): string | undefined {
  const found = exists(root) ? findConfig(root) : undefined;
  return found && rootOf(found) === root ? found : undefined;
}

/** Builds a new project, unless that would replace a file. Returns how many it wrote. */
export async function firstBuild(file: string): Promise<number | undefined> {
  const project = await loadProject(api, file);
  const outcome = await execute(project);
  if (plan(outcome.changes).some(({ status }) => status === "updated")) return undefined;
  return (await settle(project, outcome, { write: true, prune: false })).files.length;
}
