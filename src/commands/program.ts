import { Command } from "commander";
import { packageFacts } from "../core/support/package.ts";
import { applyCommand } from "./apply/command.ts";
import { buildCommand } from "./build.ts";
import { convertCommand } from "./convert.ts";
import { devCommand } from "./dev/command.ts";
import { editCommand } from "./edit/command.ts";
import { ejectCommand } from "./eject/command.ts";
import { importCommand } from "./import/command.ts";
import { initCommand } from "./init/command.ts";
import { inspectCommand } from "./inspect/command.ts";
import { lintCommand } from "./lint/command.ts";
import { targetsCommand } from "./targets.ts";

// biome-ignore format: in the order of the help
const COMMANDS = [
  initCommand, buildCommand, convertCommand, importCommand, targetsCommand, ejectCommand,
  lintCommand, inspectCommand, devCommand, editCommand, applyCommand,
];

/** The command line. It throws where commander would exit. */
export function createProgram(): Command {
  const { version, description } = packageFacts();
  const program = new Command("themewright")
    .description(description)
    .version(version)
    .option("--debug", "show the stack trace of an error")
    .showHelpAfterError("Add --help for the usage.")
    .exitOverride();
  for (const create of COMMANDS) {
    const command = create().copyInheritedSettings(program);
    program.addCommand(command);
  }
  return program;
}
