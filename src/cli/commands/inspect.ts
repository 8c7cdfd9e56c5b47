import { Command } from "commander";

/** `themewright inspect`. */
export const inspectCommand = (): Command => new Command("inspect");
