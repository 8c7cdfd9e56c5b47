import { Command, Option } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

/** `themewright init`. */
export const initCommand = (): Command =>
  withSourceOptions(
    new Command("init")
      .description("start a theme repository")
      .argument("[dir]", "the folder to start it in; by default this one")
      .option("--from <source>", "start from an existing theme: a file, nvim:NAME or vim:NAME")
      .option("--name <name>", "the theme's name; by default the folder's, or the source's")
      .addOption(new Option("--author <author>", "the author, for the head of each file").conflicts("from"))
      .option("-t, --to <targets>", 'the ports to build, with commas between; "all" or "none"')
      .option("-y, --yes", "ask nothing, also on a terminal"),
  ).action(async (dir, flags) => (await import("./init-repository.ts")).initRepository(dir, flags));
