import { Command, Option } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

/** `themewright lint`. */
export const lintCommand = (): Command =>
  withSourceOptions(
    new Command("lint")
      .description("find what is wrong with a theme")
      .argument("[source...]", "theme files, or globs of them; without any, the themes of the config")
      .option("-c, --config <file>", "the config to use, in place of the nearest themewright.config.ts")
      .addOption(
        new Option(
          "--fail-on <severity>",
          "the lowest severity that makes lint exit with 1 (default: warning)",
        ).choices(["error", "warning"]),
      )
      .option("--json", "report as JSON"),
  ).action(async (sources, flags) => (await import("./lint-themes.ts")).lintThemes(sources, flags));
