// `apply --mode`. Both halves are in the record, so it loads no theme and builds nothing.
import type { Machine } from "../../../transforms/targets/locate.ts";
import { fail } from "../../core/support/errors/error.ts";
import type { Background } from "../../core/theme/resolved.ts";
import { EXIT } from "../cli/problems.ts";
import type { ApplyFlags } from "./flags.ts";
import { withLock } from "./lock.ts";
import { Plan } from "./plan.ts";
import { halfIn, hasPair, openRecord, recordIn, stateFolder } from "./record.ts";
import { printRows } from "./report.ts";

/** The side that `--mode` asks for. */
export const modeFor = (mode: ApplyFlags["mode"], now: Background): Background =>
  mode === "toggle" ? (now === "dark" ? "light" : "dark") : (mode ?? now);

/** Shows the other half in every program that has a pair. Gives the exit code. */
export async function switchMode(flags: ApplyFlags, machine: Machine): Promise<number> {
  const job = async (): Promise<number> => {
    const record = recordIn(openRecord(machine));
    const apps = Object.entries(record.apps).filter(([, app]) => hasPair(app));
    if (apps.length === 0)
      fail("No dark and light pair is applied.", {
        hint: "Apply one: `themewright apply keel`, or `apply DARK --light LIGHT`.",
      });
    record.mode = modeFor(flags.mode, record.mode);
    const plan = new Plan(record, machine);
    for (const [target, app] of apps) plan.add(target, app, { wires: false });
    if (flags.dryRun) await plan.show();
    else {
      plan.noteFolders();
      await plan.write();
      const names = new Set(apps.map(([, app]) => halfIn(app, record.mode).theme));
      printRows(`Switched to ${[...names].join(" and ")}.`, await plan.finish(flags.reload));
    }
    return plan.isStuck ? EXIT.found : EXIT.done;
  };
  return flags.dryRun || !machine.exists(stateFolder(machine)) ? job() : withLock(stateFolder(machine), job);
}
