import { Command, Option } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";
import type { ApplyFlags } from "./flags.ts";

/** `themewright apply`. */
export const applyCommand = (): Command =>
  withSourceOptions(
    new Command("apply")
      .description("put a theme into your programs, switch between dark and light, or undo it")
      .argument("[source]", "a theme file, or keel, keel-dark, keel-light, keel-high-contrast or keel-colorblind")
      .option("--light <source>", "a light theme, to make a pair with the dark one")
      .option(
        "-t, --to <targets>",
        "comma-separated targets; by default, the programs found on the PATH",
        (list, lists: string[] = []) => [...lists, list],
      )
      .addOption(
        new Option("--mode <mode>", "switch to the dark or the light theme of the applied pair").choices([
          "dark",
          "light",
          "toggle",
        ]),
      )
      .addOption(
        new Option("--status", "list the programs that load the theme, and any settings that overrule it").conflicts([
          "undo",
          "mode",
          "light",
          "to",
        ]),
      )
      .addOption(new Option("--undo", "remove everything that apply added").conflicts(["mode", "light", "to"]))
      .option("--dry-run", "write nothing, and show what would change")
      .option("-y, --yes", "edit configs without asking")
      .option("--no-reload", "leave running programs alone"),
  ).action(async (source: string | undefined, flags: ApplyFlags) => {
    process.exitCode = await (await import("./apply.ts")).apply(source, flags);
  });
