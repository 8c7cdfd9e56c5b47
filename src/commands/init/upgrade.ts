import { join } from "node:path";
import { toText } from "../../core/pipeline/builtin.ts";
import { commitPlanned } from "../../core/pipeline/commit.ts";
import { planWhole } from "../../core/pipeline/plan.ts";
import { fail } from "../../core/support/errors/error.ts";
import { exists } from "../../core/support/files/inputs.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { uninterrupted } from "../../core/support/signals.ts";
import { copyEditorHelp, mentions } from "../cli/editor-help.ts";
import { printProblems } from "../cli/problems.ts";
import { printSummary } from "../cli/summary.ts";
import { print } from "../cli/terminal.ts";
import { PACKED_COPY, packedCopy } from "./packed-copy.ts";
import { configIn } from "./project-here.ts";
import { workflowFiles } from "./repository.ts";
import { WORKFLOW, type WorkflowFlags, workflowFor } from "./workflow.ts";

/** Has a repository use the running Themewright: replaces its packed copy, and with `--ci` its workflow. */
export async function upgradeRepository(dir: string | undefined, flags: WorkflowFlags): Promise<void> {
  const root = userPath(dir ?? ".", process.cwd());
  const file =
    configIn(root) ??
    fail(`There is no config in ${shownPath(root)}.`, { hint: "Run this at the top of a theme repository." });
  if (flags.ci === "none") fail("--upgrade deletes nothing.", { hint: `To have no CI, delete ${WORKFLOW}.` });
  if (flags.package !== undefined && !flags.ci)
    fail("--package needs the workflow to be written again.", { hint: "Add --ci check or --ci regenerate." });
  const workflow = workflowFor(flags);
  const workflowFile = join(root, WORKFLOW);
  const files = [
    ...(workflow.isPacked ? [planWhole(join(root, PACKED_COPY), packedCopy())] : []),
    ...Object.entries(workflowFiles(workflow))
      .filter(([path]) => (path === WORKFLOW ? flags.ci : !exists(join(root, path))))
      .map(([path, lines]) => planWhole(join(root, path), toText(lines))),
  ];
  await uninterrupted(() => commitPlanned(files));
  printSummary(files);
  print("stdout", ["Next, run `themewright build --prune`, and commit everything."]);
  const unused = {
    message: "The workflow does not use the packed copy.",
    file: workflowFile,
    hint: "Add --ci check or --ci regenerate to replace it.",
  };
  const isUnused = workflow.isPacked && exists(workflowFile) && !mentions(workflowFile, PACKED_COPY);
  printProblems("warning", [...workflow.warnings, ...(isUnused ? [unused] : []), ...copyEditorHelp({ root, file })]);
}
