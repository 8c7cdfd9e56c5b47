import { fail, show, suggest } from "themewright/kit";
import data from "./targets/data/index.ts";
import desktop from "./targets/desktop/index.ts";
import editors from "./targets/editors/index.ts";
import statuslines from "./targets/statuslines/index.ts";
import { summaryOf } from "./targets/steps.ts";
import type { Target as Described } from "./targets/target.ts";
import terminals from "./targets/terminals/index.ts";
import tools from "./targets/tools/index.ts";
import vim from "./targets/vim/index.ts";

export { fillIn } from "./targets/locate.ts";

/** A target, with the short forms of its steps. */
export interface Target extends Described {
  /** Where the user puts the file. */
  readonly install: string;
  /** The line, or the step, that turns it on. */
  readonly activate: string;
}

// Every command loads this list, and few read the short forms.
const withSummary = (target: Described): Target => ({
  ...target,
  get install() {
    return summaryOf(target).install;
  },
  get activate() {
    return summaryOf(target).activate;
  },
});

/** Every target. `targets`, `convert`, `eject`, `init` and the table in the docs all read this. */
export const TARGETS: readonly Target[] = [vim, statuslines, terminals, tools, editors, desktop, data]
  .flat()
  .map(withSummary);

/** A target by its name. */
export function findTarget(name: string): Target {
  const found = TARGETS.find((target) => target.name === name.toLowerCase());
  return (
    found ??
    fail(`There is no target ${show(name)}.`, {
      hint: suggest(
        name,
        TARGETS.map((target) => target.name),
      ),
    })
  );
}

/** The targets in lists such as `"vim,kitty"` and `"all"`, each once. */
export function targetsNamed(lists: readonly string[]): Target[] {
  const names = lists
    .flatMap((list) => list.split(","))
    .map((name) => name.trim().toLowerCase())
    .filter(Boolean);
  if (names.length === 0) fail("No target is named.", { hint: "`themewright targets` lists them." });
  return [...new Set(names.flatMap((name) => (name === "all" ? TARGETS : findTarget(name))))];
}
