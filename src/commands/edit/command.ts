import { Command, Option } from "commander";

/** `themewright edit`. */
export const editCommand = (): Command =>
  new Command("edit")
    .description("open a theme in Neovim, and see it applied as you type")
    .usage("[options] [file] [-- <arguments for Neovim>...]")
    .argument("[file]", "a TypeScript, JavaScript, JSON, YAML or TOML theme (default: the one theme of the config)")
    .argument("[args...]", "after --, arguments for Neovim, such as --clean")
    .option("--variant <name>", "the theme to show, if the file exports several (default: the first)")
    .option("--nvim <program>", "the Neovim to run", "nvim")
    .option("--lua", "print the Lua that starts the preview in a Neovim that is already running")
    .addOption(new Option("--serve", "answer that Lua on standard input and output").hideHelp())
    .action(async (file, args, flags) => (await import("./edit-theme.ts")).editTheme(file, args, flags));
