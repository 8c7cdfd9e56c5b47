import { Command } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

/** `themewright inspect`. */
export const inspectCommand = (): Command =>
  withSourceOptions(
    new Command("inspect")
      .description("show a theme's colours, or explain one of its groups")
      .argument("[source]", "a theme file, or a glob of them (default: the themes of the config)")
      .argument("[group]", "a highlight group, in any letter case"),
  ).action(async (source, group, flags) => (await import("./inspect-theme.ts")).inspectTheme(source, group, flags));
