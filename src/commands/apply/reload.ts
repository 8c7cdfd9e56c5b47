// Reaches running programs, and only those that our own environment names.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Machine } from "../../../transforms/targets/locate.ts";
import { inShell } from "../../../transforms/targets/steps.ts";
import { findProgram, runProgram } from "./programs.ts";
import { type App, type Half, NAME } from "./record.ts";

/** These name a whole session, in which a command might start the program that it was meant to reload. */
const SESSIONS = ["DISPLAY", "WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS"];
const RESET = [104, 110, 111, 112, 117, 119].map((code) => `\x1b]${code}\x1b\\`).join("");
const RESTART = "restart it";

/** What is known of one program when it is reloaded. */
export interface Occasion {
  /** What it is to show. Nothing after an undo. */
  readonly half?: Half;
  /** Its config has only now been wired, so a running one knows nothing of the theme's file. */
  readonly isNew?: boolean;
  /** With `--no-reload`, it is only said what to do. */
  readonly reload: boolean;
}

async function commandOf(pid: number, machine: Machine): Promise<string> {
  try {
    return readFileSync(`/proc/${pid}/comm`, "utf8").trim();
  } catch {
    const hasPs = process.platform !== "linux" && findProgram("ps", machine);
    return hasPs ? basename((await runProgram(["ps", "-p", String(pid), "-o", "comm="], machine)).said) : "";
  }
}

/** A variable outlives its program, as in tmux, and the signal would end whatever has that ID now. */
async function signalled(
  { programs = [] }: App,
  variable: string | undefined,
  signal: string,
  machine: Machine,
): Promise<boolean> {
  const pid = Number(/^[1-9]\d*$/.exec((variable && machine.variables[variable]) ?? "")?.[0]);
  // Nix runs a program as .NAME-wrapped.
  if (!pid || !programs.includes((await commandOf(pid, machine)).replace(/^\.|-wrapped$/g, ""))) return false;
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** Has a running program show its new theme where that is safe, and says in a few words how it stands. */
export async function reloadApp(app: App, { half, isNew, reload }: Occasion, machine: Machine): Promise<string> {
  const { reload: way, run, cache } = app;
  const { variables } = machine;
  // A command that does more than build a cache could not be undone.
  if (run && !cache && half) return `run \`${run.map(inShell).join(" && ")}\``;
  if (!way) return half ? "its file is written" : "its file is removed";
  if (app.follows && half) return isNew ? "restart it once; then it follows" : "follows by itself";
  if (way.by === "watching") return "follows by itself";
  if (way.by === "next-run") return "from its next run";
  if (way.by === "typing") return half && !isNew ? `type \`${way.text}\` in it` : RESTART;
  if (way.by === "signal")
    return reload && (await signalled(app, way.pid, way.signal, machine))
      ? "reloaded"
      : "reload its config, or restart it";
  if (way.by === "escapes") {
    const isOwn = way.term && variables.TERM?.startsWith(way.term) && process.stdout.isTTY;
    if (!reload || !isOwn) return RESTART;
    process.stdout.write(half?.escapes ?? RESET);
    return "this window is recoloured; restart the others";
  }
  if (way.by !== "command" || (!half && way.command.some((word) => word.includes(NAME)))) return RESTART;
  const isNamed = way.needs && variables[way.needs] && !SESSIONS.includes(way.needs);
  if (!reload || !isNamed) return `run \`${inShell(way.command)}\``;
  const { ok, said } = await runProgram(way.command, machine);
  return ok ? "reloaded" : `${RESTART}, since \`${way.command[0]}\` failed: ${said.split("\n")[0]}`;
}

/** Runs the commands that keep a program's cache. Says what is left to do, if one fails. */
export async function runCacheCommands(commands: App["run"] = [], machine: Machine): Promise<string | undefined> {
  for (const command of commands) {
    const { ok, said } = await runProgram(command, machine);
    if (!ok) return `run \`${inShell(command)}\`, which failed: ${said.split("\n")[0]}`;
  }
  return undefined;
}
