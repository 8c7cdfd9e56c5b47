// What a run is going to write, and then the writing.
import { dirname } from "node:path";
import type { Machine } from "../../../transforms/targets/locate.ts";
import { editStep, type Step } from "../../../transforms/targets/steps.ts";
import { uninterrupted } from "../../core/support/signals.ts";
import { print } from "../cli/terminal.ts";
import { isChange, missingFolders, type Write, writeFiles } from "./disk.ts";
import { Drafts, isPasted } from "./drafts.ts";
import { type App, type ApplyRecord, halfIn, saveRecord, stateFolder } from "./record.ts";
import { reloadApp, runCacheCommands } from "./reload.ts";
import { fromHome, leftAlone, overrulings, printDiffs, printRows, type Row } from "./report.ts";
import { themeWrites } from "./theme-files.ts";

/** What is planned for one program. */
interface Part {
  readonly app: App;
  readonly writes: readonly Write[];
  readonly steps: readonly Step[];
  readonly isNew: boolean;
  /** Something of it was left alone, so it may not show the theme. */
  readonly isStuck: boolean;
}

/** How a program is added to a plan. */
interface Wish {
  /** Whether to wire its configs. A switch only renews the text that was pasted into one. */
  readonly wires: boolean;
  readonly obstacles?: ReadonlyMap<string, string>;
  readonly steps?: readonly Step[];
}

/** The changes of one run. The record changes with it, in memory. */
export class Plan {
  readonly drafts: Drafts;
  readonly #parts: Part[] = [];
  readonly #record: ApplyRecord;
  readonly #machine: Machine;

  constructor(record: ApplyRecord, machine: Machine) {
    this.drafts = new Drafts(record);
    this.#record = record;
    this.#machine = machine;
  }

  /** Whether any file had to be left alone. */
  get isStuck(): boolean {
    return this.#parts.some(({ isStuck }) => isStuck);
  }

  /** Plans a program's files and configs. What cannot be written safely becomes a step for the user. */
  add(target: string, app: App, { wires, obstacles, steps = [] }: Wish): void {
    const [machine, { files, pasted }] = [this.#machine, halfIn(app, this.#record.mode)];
    const [file = ""] = Object.keys(files);
    let writes: Write[];
    try {
      writes = themeWrites(app, this.#record, machine.home);
    } catch (error) {
      this.#parts.push({ app, writes: [], steps: [leftAlone(error, file, machine)], isNew: false, isStuck: true });
      return;
    }
    const [texts, problems, notes] = [new Map<string, string>(), [] as Step[], [...steps]];
    let isNew = false;
    for (const { path, config } of app.configs.filter(({ config }) => wires || isPasted(config))) {
      try {
        const obstacle = obstacles?.get(path);
        const isChanged = this.drafts.wire({ path, config, target, pasted, obstacle, onlyRenews: !wires });
        if (isChanged && !wires)
          notes.push({ say: `It can include no file, so the block in ${fromHome(path, machine)} changes too.` });
        isNew ||= isChanged && !isPasted(config);
        texts.set(path, this.drafts.open(path).text ?? "");
      } catch (error) {
        const source = isPasted(config) ? [{ say: `The theme's file is \`${fromHome(file, machine)}\`.` }] : [];
        problems.push(
          leftAlone(error, path, machine),
          ...source,
          ...config.edits.map((edit) => editStep(edit, config, "that config")),
        );
      }
    }
    const rivals = wires ? overrulings(target, app, (path) => texts.get(path) ?? "", machine) : [];
    this.#record.apps[target] = app;
    this.#parts.push({ app, writes, steps: [...problems, ...rivals, ...notes], isNew, isStuck: problems.length > 0 });
  }

  /** Shows what would be written. */
  async show(): Promise<void> {
    await printDiffs(this.drafts.changed, this.#machine);
    const writes = this.#parts.flatMap((part) => part.writes).filter(isChange);
    print(
      "stdout",
      writes.map(([{ path }]) => `would write ${fromHome(path, this.#machine)}`),
    );
    const rows = this.#parts
      .filter(({ steps }) => steps.length > 0)
      .map(({ app, steps }) => ({ app: app.app, state: "", steps }));
    if (rows.length > 0) printRows("To note:", rows);
  }

  /** Notes the folders that are about to be made. */
  noteFolders(): void {
    const writes = [...this.#parts.flatMap((part) => part.writes), ...this.drafts.writes];
    const caches = this.#parts.flatMap(({ app }) => app.cache?.folder ?? []);
    const folders = [stateFolder(this.#machine), ...caches, ...writes.map(([{ target }]) => dirname(target))];
    this.#record.folders = [...new Set([...this.#record.folders, ...folders.flatMap(missingFolders)])];
  }

  /** Writes the record, then the theme files, then the configs: at no time does a config name a file that is missing. */
  write(): Promise<void> {
    return uninterrupted(() => {
      saveRecord(this.#machine, this.#record);
      writeFiles(this.#parts.flatMap((part) => part.writes));
      writeFiles(this.drafts.writes, { isPrecious: true });
    });
  }

  /** Reloads the programs, all at once, and builds their caches. */
  finish(reload: boolean): Promise<Row[]> {
    return Promise.all(
      this.#parts.map(async ({ app, writes, steps, isNew, isStuck }): Promise<Row> => {
        const failure = writes.length > 0 && app.cache ? await runCacheCommands(app.run, this.#machine) : undefined;
        const occasion = { half: halfIn(app, this.#record.mode), isNew, reload };
        const isByHand = app.configs.length === 0 && steps.length > 0;
        const state =
          isStuck || isByHand ? "needs a step of yours" : (failure ?? (await reloadApp(app, occasion, this.#machine)));
        return { app: app.app, state, steps };
      }),
    );
  }
}
