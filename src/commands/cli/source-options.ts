import { type Command, InvalidArgumentError, Option } from "commander";
import { FORMAT_NAMES } from "../../sources/options.ts";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It takes a number of seconds.");
}

/** Adds the flags that say how to read a SOURCE. Their values are a `SourceOptions`. */
export function withSourceOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <format>", "read the source in this format, instead of detecting one").choices(FORMAT_NAMES),
    )
    .option("--rtp <dir>", "a plugin folder that the colourscheme is in or needs; repeatable", collect)
    .addOption(
      new Option("--background <side>", "which theme to take, if the source has a dark and a light one").choices([
        "dark",
        "light",
      ]),
    )
    .option("--scheme <name>", "which scheme, profile or theme to take, if the source has several")
    .option("--include-dir <dir>", "another folder whose files the source may include; repeatable", collect)
    .option("--group <name>", "take only this group; repeatable", collect)
    .option("--allow-scripts", "allow a data theme to extend a Vim or Lua colourscheme, which is then run")
    .option("--timeout <seconds>", "how long an editor may take to load a colourscheme", seconds);
}
