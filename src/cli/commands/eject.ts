import { Command } from "commander";

/** `themewright eject`. */
export const ejectCommand = (): Command => new Command("eject");
