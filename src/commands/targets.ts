import { Command } from "commander";
import { TARGETS } from "../../transforms/registry.ts";
import { paint, print } from "./cli/terminal.ts";

function listTargets({ json }: { json?: boolean }): void {
  if (json) {
    const rows = TARGETS.map(({ name, path, install, activate, verified }) => ({
      name,
      path,
      install,
      activate,
      verified,
    }));
    print("stdout", [JSON.stringify(rows, undefined, 2)]);
    return;
  }
  const { bold, dim } = paint("stdout");
  const width = Math.max(...TARGETS.map(({ name }) => name.length)) + 2;
  const detail = (label: string, text: string): string => `${" ".repeat(width)}${dim(label.padEnd(10))}${text}`;
  print(
    "stdout",
    TARGETS.flatMap(({ name, path, install, activate, verified }) => [
      `${bold(name.padEnd(width))}${path}`,
      detail("put in", install),
      detail("activate", activate),
      detail("verified", `${verified.check === "loaded" ? "loaded by" : "parsed by"} ${verified.by}`),
    ]),
  );
}

/** `themewright targets`. */
export const targetsCommand = (): Command =>
  new Command("targets")
    .description("list the targets, with where each goes and how to turn it on")
    .option("--json", "list them as JSON")
    .action(listTargets);
