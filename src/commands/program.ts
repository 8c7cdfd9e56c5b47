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
const COMMANDS = new Map(Object.entries({
  init: initCommand, build: buildCommand, convert: convertCommand, import: importCommand, targets: targetsCommand,
  eject: ejectCommand, lint: lintCommand, inspect: inspectCommand, dev: devCommand, edit: editCommand,
  apply: applyCommand,
}));

/** The command line. If its `first` word is a command, the others are left out. It throws where commander would exit. */
export function createProgram(first = ""): Command {
  const { version, description } = packageFacts();
  const program = new Command("themewright")
    .description(description)
    .version(version)
    .option("--debug", "show the stack trace of an error")
    .showHelpAfterError("Add --help for the usage.")
    .exitOverride();
  const named = COMMANDS.get(first);
  for (const create of named ? [named] : COMMANDS.values()) {
    const command = create().copyInheritedSettings(program);
    program.addCommand(command);
  }
  return program;
}
