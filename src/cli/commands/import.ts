import { Command } from "commander";

/** `themewright import`. */
export const importCommand = (): Command => new Command("import");
