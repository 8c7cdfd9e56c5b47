import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { resolve } from "../../src/index.ts";
import keel from "../../themes/keel/dark.ts";
import { environment, folder, REPOSITORY, read } from "./project.ts";
import { dawn, dusk, glass } from "./themes.ts";

/** Dark, light with awkward metadata, transparent, and complete: rows for `it.each`. */
export const THEMES = [dusk, dawn, glass, keel].map((theme) => [resolve(theme).name, theme] as const);

/** Colours as the hex strings that an app's file holds, however they are nested. */
export const inHex = (colors) => JSON.parse(JSON.stringify(colors));

/** Ends a process that a test started, and waits for it. */
export async function stop(child) {
  if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, "exit");
}

/** An X display for the length of a suite. Its variables are in the result once the tests run. */
export function useDisplay(xvfb: string) {
  const variables = { DISPLAY: "", WAYLAND_DISPLAY: undefined, LANG: "C.UTF-8", LC_ALL: "C.UTF-8" };
  let server: ReturnType<typeof spawn>;
  beforeAll(async () => {
    const flags = ["-displayfd", "1", "-screen", "0", "800x600x24", "-nolisten", "tcp", "-noreset"];
    server = spawn(xvfb, flags, { stdio: ["ignore", "pipe", "ignore"] });
    variables.DISPLAY = `:${String(await once(server.stdout, "data")).trim()}`;
  });
  afterAll(() => stop(server));
  return variables;
}

/** The environment of an app that sees no config but the one in `home`. */
export const homeIn = (home: string, variables = {}) =>
  environment(home, { XDG_CONFIG_HOME: undefined, XDG_DATA_HOME: undefined, XDG_CACHE_HOME: undefined, ...variables });

/**
 * Starts a terminal in a home, or in a new one with these files, and asks it for its colours from inside. `command` ends
 * where the program to run would follow. `said` is all that the terminal printed.
 */
export function askTerminal([program, ...flags]: string[], files, variables) {
  const home = typeof files === "string" ? files : folder(files);
  const probe = [process.execPath, join(REPOSITORY, "test/support/terminal-probe.mjs"), join(home, "answers.json")];
  const options = { cwd: home, env: homeIn(home, variables), encoding: "utf8", timeout: 120_000 } as const;
  const { stdout, stderr } = spawnSync(program, [...flags, ...probe], options);
  const said = stdout + stderr;
  if (!existsSync(join(home, "answers.json"))) return { said };
  const answers = JSON.parse(read(home, "answers.json"));
  const ansi = Array.from({ length: 16 }, (_, index) => answers[`4;${index}`]);
  return { said, colors: { ansi, foreground: answers[10], background: answers[11], cursor: answers[12] } };
}

/** What `askTerminal` should hear for a theme. */
export function colorsOf(theme) {
  const { ansi, foreground, background, cursor } = resolve(theme).terminal;
  return inHex({ ansi, foreground, background, cursor });
}
