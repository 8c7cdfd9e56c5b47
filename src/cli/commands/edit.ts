import { Command } from "commander";

/** `themewright edit`. */
export const editCommand = (): Command => new Command("edit");
