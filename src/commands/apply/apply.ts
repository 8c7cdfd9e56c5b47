import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute } from "node:path";
import type { Machine } from "../../../transforms/targets/locate.ts";
import { fail } from "../../core/support/errors/error.ts";
import type { ApplyFlags } from "./flags.ts";
import { status } from "./status.ts";
import { switchMode } from "./switch.ts";
import { undo } from "./undo.ts";

/** Does what the arguments of `apply` ask for, and gives the exit code. */
export async function apply(
  source: string | undefined,
  flags: ApplyFlags,
  machine: Machine = { home: homedir(), variables: process.env, exists: existsSync },
): Promise<number> {
  if (!isAbsolute(machine.home)) fail("HOME is not an absolute path, so the configs cannot be found.");
  if (source !== undefined) {
    if (flags.status || flags.undo) fail(`--${flags.undo ? "undo" : "status"} takes no theme.`);
    // A switch, which has to be quick, needs neither.
    const [{ install }, { loadThemes }] = await Promise.all([import("./install.ts"), import("./themes.ts")]);
    return install(await loadThemes(source, flags.light, flags), flags, machine);
  }
  if (flags.status) return status(machine);
  if (flags.undo) return undo(flags, machine);
  if (flags.mode && !flags.to && flags.light === undefined) return switchMode(flags, machine);
  return fail("apply needs a theme.", {
    hint: "Try `themewright apply keel`. Only --mode, --status and --undo work without a theme, when used by themselves.",
  });
}
