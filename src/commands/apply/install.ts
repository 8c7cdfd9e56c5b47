// `apply SOURCE`.
import { TARGETS, targetsNamed } from "../../../transforms/registry.ts";
import type { Machine } from "../../../transforms/targets/locate.ts";
import type { Family } from "../../core/pipeline/types.ts";
import { fail } from "../../core/support/errors/error.ts";
import { withQuestions } from "../cli/ask.ts";
import { EXIT, printProblems } from "../cli/problems.ts";
import { count, print } from "../cli/terminal.ts";
import type { ApplyFlags } from "./flags.ts";
import { withLock } from "./lock.ts";
import { Plan } from "./plan.ts";
import { prepare, programOf, renamed } from "./prepare.ts";
import { type ApplyRecord, openRecord, recordIn, stateFolder } from "./record.ts";
import { printDiffs, printRows } from "./report.ts";
import { modeFor } from "./switch.ts";

function targetsFor({ to }: ApplyFlags, record: ApplyRecord, machine: Machine): typeof TARGETS {
  // Programs go by their own names too: nvim, bat.
  const byProgram = (name: string): string =>
    TARGETS.find((target) => target.name === name)?.name ??
    TARGETS.find(({ installation: { app, programs = [] } }) => [app.toLowerCase(), ...programs].includes(name))?.name ??
    name;
  if (to)
    return targetsNamed(to.flatMap((list) => list.split(",")).map((name) => byProgram(name.trim().toLowerCase())));
  const found = TARGETS.filter((target) => target.name in record.apps || programOf(target, machine));
  if (found.length === 0)
    fail("No program that takes a theme is on the PATH.", {
      hint: "Name some with --to; `themewright targets` lists them.",
    });
  return found;
}

async function agrees(plan: Plan, machine: Machine): Promise<boolean> {
  const drafts = plan.drafts.changed.filter(({ needsConsent }) => needsConsent);
  if (drafts.length === 0) return true;
  await printDiffs(drafts, machine);
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    fail("There is no terminal to ask on, so nothing was written.", { hint: "Add --yes to make these edits." });
  const read = (answer: string): boolean =>
    /^(?:y|yes|n|no)$/i.test(answer) ? /^y/i.test(answer) : fail("Answer y or n.");
  return withQuestions(true, (ask) => ask(`Change ${count(drafts.length, "config")}? y or n`, "n", read));
}

/** Puts one theme, or a dark and a light one, into the user's programs. Gives the exit code. */
export async function install(themes: Family, flags: ApplyFlags, machine: Machine): Promise<number> {
  const recordFile = openRecord(machine);
  const record = recordIn(recordFile);
  const wanted = modeFor(flags.mode, record.mode);
  const shown = themes.find(({ background }) => background === wanted) ?? (themes[0] as Family[number]);
  if (flags.mode && shown.background !== wanted)
    fail(`${shown.name} is ${shown.background}, so it has no ${wanted} mode.`, { hint: "Give a pair, with --light." });
  record.mode = shown.background;

  const halves = themes.map(renamed);
  const prepared = await Promise.all(
    targetsFor(flags, record, machine).map((target) => prepare(target, halves, machine)),
  );
  printProblems(
    "warning",
    prepared.flatMap(({ warnings }) => warnings),
  );
  const plan = new Plan(record, machine);
  for (const { target, app, obstacles, steps } of prepared) plan.add(target, app, { wires: true, obstacles, steps });
  if (flags.dryRun) await plan.show();
  else if (!flags.yes && !(await agrees(plan, machine))) {
    print("stdout", ["Nothing was written."]);
    return EXIT.found;
  } else {
    plan.noteFolders();
    // The lock is not held over the question, which may stand for hours.
    const rows = await withLock(stateFolder(machine), async () => {
      if (String(openRecord(machine).bytes) !== String(recordFile.bytes))
        fail("Another `apply` ran meanwhile, so nothing was written.", { hint: "Run the command again." });
      await plan.write();
      return plan.finish(flags.reload);
    });
    printRows(`Applied ${shown.name}.`, rows);
  }
  return plan.isStuck ? EXIT.found : EXIT.done;
}
