import { Command } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

/** `themewright import`. */
export const importCommand = (): Command =>
  withSourceOptions(
    new Command("import")
      .description("turn an existing theme into an editable one")
      .argument("<source>", "a theme file of an editor or a terminal, nvim:NAME or vim:NAME")
      .option("-o, --out <file>", "the .ts or .json file to write; without it, TypeScript goes to standard output")
      .option("--name <name>", "the name of the new theme; by default the source's own")
      .option("--force", "replace the file if it exists"),
  ).action(async (source, flags) => (await import("./import-theme.ts")).importSource(source, flags));
