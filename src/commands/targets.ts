import { Command } from "commander";
import { TARGETS, targetsNamed } from "../../transforms/registry.ts";
import { guideTo } from "../../transforms/targets/steps.ts";
import { choicesOf } from "../../transforms/template/template.ts";
import { paint, print } from "./cli/terminal.ts";

function printSteps(names: string, json: boolean | undefined): void {
  const targets = targetsNamed([names]);
  if (json) {
    const rows = targets.map(({ transform, ...facts }) => ({ ...facts, options: choicesOf(transform) ?? {} }));
    print("stdout", [JSON.stringify(rows, undefined, 2)]);
    return;
  }
  const { bold } = paint("stdout");
  const guides = targets.flatMap((target) => {
    const options = Object.entries(choicesOf(target.transform) ?? {}).map(
      ([key, values]) => `  --option ${target.name}.${key}=${values.join("|") || "TEXT"}`,
    );
    const guide = guideTo(target).filter((line) => line.trim() !== "```");
    return ["", bold(target.name), ...guide, ...(options.length > 0 ? ["", "Options:", ...options] : [])];
  });
  print("stdout", guides.slice(1));
}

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
    ]).concat("", "`themewright targets --steps TARGET` gives the full steps."),
  );
}

/** `themewright targets`. */
export const targetsCommand = (): Command =>
  new Command("targets")
    .description("list the targets, with where each goes and how to turn it on")
    .option("--json", "list them as JSON")
    .option("--steps <targets>", "show how to install these comma-separated targets, and their options")
    .action((flags: { json?: boolean; steps?: string }) =>
      flags.steps === undefined ? listTargets(flags) : printSteps(flags.steps, flags.json),
    );
