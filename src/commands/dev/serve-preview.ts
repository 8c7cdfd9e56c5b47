import { fail } from "../../core/support/errors/error.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { findConfig } from "../../sources/find-config.ts";
import type { SourceOptions } from "../../sources/options.ts";
import { printProblems } from "../cli/problems.ts";
import { count, paint, print } from "../cli/terminal.ts";
import type { Outcome } from "./protocol.ts";
import { reloadOnSave } from "./reload.ts";
import { PreviewServer } from "./server.ts";

interface DevFlags extends SourceOptions {
  readonly config?: string;
  readonly port?: number;
}

const DEFAULT_PORT = 7878;

async function listen(server: PreviewServer, port: number | undefined): Promise<string> {
  const url = await server.listen(port ?? DEFAULT_PORT);
  if (url) return url;
  if (port !== undefined) {
    fail(`Port ${port} is in use.`, { hint: "Choose another with --port, or any free one with --port 0." });
  }
  printProblems("warning", [{ message: `Port ${DEFAULT_PORT} is in use, so the preview takes another.` }]);
  return listen(server, 0);
}

function report(server: PreviewServer, outcome: Outcome): void {
  if ("json" in outcome) {
    server.publish({ themes: outcome.json, status: "{}" });
    const { names } = outcome;
    print("stderr", [
      paint("stderr").dim(`Showing ${names.length > 4 ? count(names.length, "theme") : names.join(", ")}.`),
    ]);
    return;
  }
  const problems = outcome.problems.map((problem) => ({ ...problem, file: problem.file && shownPath(problem.file) }));
  server.publish({ status: JSON.stringify({ problems }) });
  printProblems("error", outcome.problems);
}

/** Serves the preview of the sources, or else of the config's themes, until the process is stopped. */
export async function servePreview(sources: readonly string[], { config, port, ...options }: DevFlags): Promise<void> {
  if (sources.length > 0 && config !== undefined) fail("Give either sources or --config, not both.");
  if (sources.length === 0 && config === undefined && !findConfig(process.cwd())) {
    fail("There is no theme to show, and no themewright.config.ts in this folder or above it.", {
      hint: "Name one: `themewright dev themes/harbor.ts`.",
    });
  }
  const server = new PreviewServer();
  const url = await listen(server, port);
  let isAnnounced = false;
  // Not before there is something to see.
  const announce = (): void => {
    if (!isAnnounced) print("stdout", [`The preview is at ${paint("stdout").cyan(url)} until you press Ctrl-C.`]);
    isAnnounced = true;
  };
  try {
    await reloadOnSave(
      { sources, config, options },
      {
        onSlow() {
          server.publish({ status: JSON.stringify({ isSlow: true }) });
          announce();
        },
        onOutcome(outcome) {
          report(server, outcome);
          announce();
        },
      },
    );
  } finally {
    server.close();
  }
}
