import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { apply } from "../../src/commands/apply/apply.ts";
import { install } from "../../src/commands/apply/install.ts";
import { resolve } from "../../src/index.ts";
import { folder } from "./project.ts";
import { dawn, dusk } from "./themes.ts";

/** Two small themes, which build fast. */
export const SMALL_PAIR = [dusk, dawn].map((theme) => resolve(theme));

/** A folder for the PATH, with a program of each name that runs these lines of sh. */
export function programs(scripts: Record<string, string>): string {
  const dir = folder();
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(dir, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return dir;
}

/**
 * `apply` in this process, on a home of its own and with no variable but those given. Without `themes` it switches,
 * undoes or gives the status. It never asks.
 */
export async function applyIn(home: string, { themes = undefined, variables = {}, ...given }) {
  const output = vi.spyOn(process.stdout, "write").mockImplementation(() => true);
  const [flags, machine] = [
    { yes: true, reload: true, ...given, to: given.to && [given.to] },
    { home, variables, exists: existsSync },
  ];
  try {
    const status = await (themes ? install(themes, flags, machine) : apply(undefined, flags, machine));
    return { status, said: output.mock.calls.map(([text]) => text).join("") };
  } finally {
    output.mockRestore();
  }
}

/** All that is below a folder: each file's mode and bytes, where each link leads, and the folders. */
export function everythingIn(dir: string): Record<string, string> {
  const describe = (path: string) => {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return `link to ${readlinkSync(path)}`;
    return stats.isFile() ? `${stats.mode.toString(8)} ${readFileSync(path, "latin1")}` : "folder";
  };
  const paths = readdirSync(dir, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(paths.map((path) => [path, describe(join(dir, path))]));
}
