import { Command, Option } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

const JOBS = ["check", "regenerate", "none"];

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
      .option("--data", "write the config and the theme in YAML, with no TypeScript")
      .addOption(new Option("--pair", "start a dark and a light variant").conflicts(["from", "background"]))
      .addOption(
        new Option("--ci <job>", "what the workflow does about stale files; by default it checks").choices(JOBS),
      )
      .option(
        "--package <spec>",
        "where the workflow gets Themewright, in place of a packed copy: a git URL or NAME@VERSION",
      )
      .addOption(
        new Option(
          "--upgrade",
          "only replace a repository's packed copy with this Themewright, and with --ci its workflow",
        ).conflicts(["from", "name", "author", "to", "pair", "data", "background", "palette", "complete"]),
      )
      .option("-y, --yes", "ask nothing, also on a terminal"),
  ).action(async (dir, flags) =>
    flags.upgrade
      ? (await import("./upgrade.ts")).upgradeRepository(dir, flags)
      : (await import("./init-repository.ts")).initRepository(dir, flags),
  );
