// The programs of the user's machine.
import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import type { Machine } from "../../../transforms/targets/locate.ts";

const LIMIT_MS = 60_000;

/** The path of a command on the machine's PATH. The working folder never counts. */
export function findProgram(name: string, { variables }: Machine): string | undefined {
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  const folders = (variables.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  return folders
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
      } catch {
        return false;
      }
    });
}

/** Runs a command, away from the terminal, and gives all that it printed. */
export function runProgram(
  [name = "", ...args]: readonly string[],
  machine: Machine,
): Promise<{ ok: boolean; said: string }> {
  const path = findProgram(name, machine);
  if (!path) return Promise.resolve({ ok: false, said: `${name} is not on the PATH` });
  return new Promise((done) => {
    let said = "";
    const env = { ...machine.variables, HOME: machine.home };
    const child = spawn(path, args, { env, stdio: ["ignore", "pipe", "pipe"], timeout: LIMIT_MS });
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (said += chunk));
    child.on("error", (error) => done({ ok: false, said: error.message }));
    child.on("close", (status) => done({ ok: status === 0, said: said.trim() }));
  });
}

/** The version that a program prints, such as `"1.21.0"`. */
export async function versionOf(name: string, machine: Machine): Promise<string | undefined> {
  const { ok, said } = await runProgram([name, "--version"], machine);
  return ok ? /\d+\.\d+(?:\.\d+)?/.exec(said)?.[0] : undefined;
}
