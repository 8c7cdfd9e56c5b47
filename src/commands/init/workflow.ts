import { fail, type Problem, show } from "../../core/support/errors/error.ts";
import { PACKED_COPY } from "./packed-copy.ts";

/** What a repository's workflow does about generated files that are out of date. */
export type Job = "check" | "regenerate" | "none";

/** Where a repository keeps its workflow. */
export const WORKFLOW = ".github/workflows/themewright.yml";

/** The workflow of a repository, and where it gets Themewright. */
export interface Workflow {
  readonly job: Job;
  /** What npm is to install. Without one, a repository says nothing of where Themewright comes from. */
  readonly spec: string | undefined;
  readonly isPacked: boolean;
  readonly warnings: readonly Problem[];
}

/** The flags of `init` that are about the workflow. */
export interface WorkflowFlags {
  readonly ci?: Job | undefined;
  readonly package?: string | undefined;
}

/** Neither a shell nor YAML nor GitHub's expressions give these characters a meaning inside a word. */
const PLAIN_WORD = /^[\w@./][\w@.:/+#~^=%-]*(?<!:)$/;

/** The workflow that the flags `--ci` and `--package` ask for. */
export function workflowFor({ ci: job = "check", package: given }: WorkflowFlags): Workflow {
  if (given === undefined)
    return { job, spec: job === "none" ? undefined : `./${PACKED_COPY}`, isPacked: job !== "none", warnings: [] };
  const spec = /^v?\d+\.\d+\.\d+[\w.+-]*$/.test(given) ? `themewright@${given.replace(/^v/, "")}` : given;
  if (!PLAIN_WORD.test(spec) || /^(?:@[\w.-]+\/)?[\w.-]+(?<!\.tgz)$/.test(spec)) {
    fail(`--package needs a git URL, a tarball or a package with its version, not ${show(given)}.`, {
      hint: "Write git+https://HOST/PATH.git#COMMIT, or NAME@VERSION.",
    });
  }
  const warning = {
    message: `The workflow will run whatever your npm registry holds as ${spec}, and that name is not reserved in the public one.`,
    hint: "Unless the registry is your own, leave --package out, or give a git URL.",
  };
  return { job, spec, isPacked: false, warnings: spec.startsWith("themewright@") ? [warning] : [] };
}
