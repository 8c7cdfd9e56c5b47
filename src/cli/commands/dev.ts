import { Command } from "commander";

/** `themewright dev`. */
export const devCommand = (): Command => new Command("dev");
