import { Command, Option } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

/** `themewright init`. */
export const initCommand = (): Command =>
  withSourceOptions(
    new Command("init")
      .description("start a theme repository")
      .argument("[dir]", "the folder to start it in; by default this one")
      .option(
        "--from <source>",
        "start from an existing theme: a file, nvim:NAME or vim:NAME; repeat it for a family",
        (source, earlier: string[] = []) => [...earlier, source],
      )
      .option("--palette <file>", "with --from: the names of the colours, as a JSON, YAML or TOML table")
      .option("--complete", "with --from: fill the gaps from standard, in the theme's own colours")
      .option("--name <name>", "the theme's name; by default the folder's, or the source's")
      .addOption(new Option("--author <author>", "the author, for the head of each file").conflicts("from"))
      .option("-t, --to <targets>", 'the ports to build, with commas between; "all" or "none"')
      .option("-y, --yes", "ask nothing, also on a terminal"),
  ).action(async (dir, flags) => (await import("./init-repository.ts")).initRepository(dir, flags));
