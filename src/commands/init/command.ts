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
      .option(
        "--complete",
        "with --from: add the groups that the theme lacks from standard, in the theme's own colours",
      )
      .option("--name <name>", "the theme's name; by default the folder's, or the source's")
      .addOption(
        new Option("--author <author>", "the author to name in each generated file's header").conflicts("from"),
      )
      .option("-t, --to <targets>", 'the ports to build, comma-separated, or "all" or "none"')
      .option("--data", "write the config and the theme in YAML, with no TypeScript")
      .addOption(new Option("--pair", "start a dark and a light variant").conflicts(["from", "background"]))
      .addOption(
        new Option("--ci <job>", "what the CI workflow does about out-of-date files; the default is check").choices(
          JOBS,
        ),
      )
      .option(
        "--package <spec>",
        "where the workflow gets Themewright, in place of a packed copy: a git URL or NAME@VERSION",
      )
      .addOption(
        new Option(
          "--upgrade",
          "in an existing repository, update the packed copy of Themewright; with --ci, replace the workflow too",
        ).conflicts(["from", "name", "author", "to", "pair", "data", "background", "palette", "complete"]),
      )
      .option("-y, --yes", "ask no questions, and use the defaults"),
  ).action(async (dir, flags) =>
    flags.upgrade
      ? (await import("./upgrade.ts")).upgradeRepository(dir, flags)
      : (await import("./init-repository.ts")).initRepository(dir, flags),
  );
