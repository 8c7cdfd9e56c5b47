import type { Command } from "commander";

/** Adds the flags that say how to read a SOURCE. Their values are a `SourceOptions`. */
export function withSourceOptions(command: Command): Command {
  return command;
}
