import { Command, InvalidArgumentError } from "commander";
import { withSourceOptions } from "../cli/source-options.ts";

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("A port is from 0 to 65535.");
  return Number(text);
}

/** `themewright dev`. */
export const devCommand = (): Command =>
  withSourceOptions(
    new Command("dev")
      .description("preview themes in the browser, updating on every save")
      .argument("[source...]", "theme files, or globs of them; without any, the themes of the config")
      .option("-c, --config <file>", "the config to use, in place of the nearest themewright.config.ts")
      .option("-p, --port <number>", "the port to listen on; 0 for any free one (default: 7878)", portNumber),
  ).action(async (sources, flags) => (await import("./serve-preview.ts")).servePreview(sources, flags));
