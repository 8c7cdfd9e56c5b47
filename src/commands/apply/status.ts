// `apply --status`.
import type { Machine } from "../../../transforms/targets/locate.ts";
import type { Step } from "../../../transforms/targets/steps.ts";
import { EXIT } from "../cli/problems.ts";
import { print } from "../cli/terminal.ts";
import { hasEdit, markingOf } from "./config/wire.ts";
import { openFile } from "./disk.ts";
import { Drafts, withPasted } from "./drafts.ts";
import { type App, type ApplyRecord, halfIn, hasPair, openRecord, recordIn } from "./record.ts";
import { fromHome, leftAlone, overrulings, printRows, type Row } from "./report.ts";

function faultsOf(target: string, app: App, record: ApplyRecord, machine: Machine): Step[] {
  const [{ files, pasted }, drafts] = [halfIn(app, record.mode), new Drafts(record)];
  const unwired = app.configs.filter(({ path, config }) => {
    const { text } = drafts.open(path);
    const { edits } = withPasted(config, pasted);
    return text === undefined || !edits.every((edit) => hasEdit(text, edit, markingOf(text, config, target)));
  });
  const stale = Object.entries(files).filter(([path, text]) => openFile(path).bytes?.toString() !== text);
  return [
    ...unwired.map(({ path }) => ({ say: `${fromHome(path, machine)} is not wired.` })),
    ...stale.map(([path]) => ({ say: `${fromHome(path, machine)} is missing, or holds something else.` })),
    ...overrulings(target, app, (path) => drafts.open(path).text ?? "", machine),
  ];
}

/** Prints what is wired, and what overrules it. Gives the exit code. */
export function status(machine: Machine): number {
  const record = recordIn(openRecord(machine));
  const rows = Object.entries(record.apps).map(([target, app]): Row => {
    const { theme, files } = halfIn(app, record.mode);
    const paths = app.configs.length > 0 ? app.configs.map(({ path }) => path) : Object.keys(files).slice(0, 1);
    const state = `${theme}, in ${paths.map((path) => fromHome(path, machine)).join(" and ")}`;
    try {
      return { app: app.app, state, steps: faultsOf(target, app, record, machine) };
    } catch (error) {
      return { app: app.app, state, steps: [leftAlone(error, paths[0] ?? "", machine)] };
    }
  });
  const isPair = Object.values(record.apps).some(hasPair);
  if (rows.length === 0) print("stdout", ["No theme is applied."]);
  else printRows(isPair ? `A pair is applied, and its mode is ${record.mode}.` : "A theme is applied.", rows);
  return rows.some(({ steps }) => steps.length > 0) ? EXIT.found : EXIT.done;
}
