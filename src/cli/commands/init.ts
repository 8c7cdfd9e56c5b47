import { Command } from "commander";

/** `themewright init`. */
export const initCommand = (): Command => new Command("init");
