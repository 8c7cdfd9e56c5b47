import { Command } from "commander";
import { packageFacts } from "../package.ts";
import { buildCommand } from "./commands/build.ts";
import { convertCommand } from "./commands/convert.ts";
import { devCommand } from "./commands/dev.ts";
import { editCommand } from "./commands/edit.ts";
import { ejectCommand } from "./commands/eject.ts";
import { importCommand } from "./commands/import.ts";
import { initCommand } from "./commands/init.ts";
import { inspectCommand } from "./commands/inspect.ts";
import { lintCommand } from "./commands/lint.ts";
import { targetsCommand } from "./commands/targets.ts";

// biome-ignore format: in the order of the help
const COMMANDS = [
  initCommand, buildCommand, convertCommand, importCommand, targetsCommand, ejectCommand,
  lintCommand, inspectCommand, devCommand, editCommand,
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
