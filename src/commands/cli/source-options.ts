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
    .addOption(new Option("--format <format>", "read the file as this, whatever it looks like").choices(FORMAT_NAMES))
    .option("--rtp <dir>", "a plugin folder that the colourscheme is in or needs; repeatable", collect)
    .addOption(new Option("--background <side>", "the half to take of a source with two").choices(["dark", "light"]))
    .option("--scheme <name>", "the scheme, profile or theme to take of a source with several")
    .option("--include-dir <dir>", "another folder whose files the source may include; repeatable", collect)
    .option("--group <name>", "take only this group; repeatable", collect)
    .option("--allow-scripts", "let a data theme extend a colourscheme, which runs it")
    .option("--timeout <seconds>", "how long an editor may take to load a colourscheme", seconds);
}
