import { Command } from "commander";

/** `themewright eject`. */
export const ejectCommand = (): Command =>
  new Command("eject")
    .description("copy a target's template into the project, to change it")
    .argument("<target>", "a target, as `themewright targets` names it")
    .option("-c, --config <file>", "the project's config, in place of the nearest themewright.config.ts")
    .action(async (target: string, flags: { config?: string }) => {
      const { eject } = await import("./copy-template.ts");
      eject(target, flags.config);
    });
