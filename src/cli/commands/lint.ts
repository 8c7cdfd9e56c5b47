import { Command } from "commander";

/** `themewright lint`. */
export const lintCommand = (): Command => new Command("lint");
