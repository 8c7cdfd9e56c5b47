import { Command } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

/** `themewright import`. */
export const importCommand = (): Command =>
  withSourceOptions(
    new Command("import")
      .description("turn an existing theme, or a family of them, into an editable one")
      .argument("<source...>", "theme files of an editor or a terminal, nvim:NAME or vim:NAME")
      .option("-o, --out <path>", "the .ts or .json file to write, or DIR/ for a family; by default standard output")
      .option("--name <name>", "the name of the new theme or family; by default the source's own")
      .option("--palette <file>", "the names of the colours, as a JSON, YAML or TOML table")
      .option("--complete", "add the groups that the theme lacks from standard, in the theme's own colours")
      .option("--force", "replace files that exist"),
  ).action(async (sources, flags) => (await import("./import-theme.ts")).importSources(sources, flags));
