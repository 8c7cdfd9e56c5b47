import { fail, identifier, show, suggest } from "themewright/kit";
import { DATA_TARGETS } from "./targets/data.ts";
import { EDITOR_TARGETS } from "./targets/editors.ts";
import { STATUSLINE_TARGETS } from "./targets/statuslines.ts";
import type { Target } from "./targets/target.ts";
import { TERMINAL_TARGETS } from "./targets/terminals.ts";
import { TOOL_TARGETS } from "./targets/tools.ts";
import { VIM_TARGETS } from "./targets/vim.ts";

export type { Target };

/** Every target. `targets`, `convert`, `eject`, `init` and the table in the docs all read this. */
export const TARGETS: readonly Target[] = [
  VIM_TARGETS,
  STATUSLINE_TARGETS,
  TERMINAL_TARGETS,
  TOOL_TARGETS,
  EDITOR_TARGETS,
  DATA_TARGETS,
].flat();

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

/** A text of a row, for a theme of this name. */
export function fillIn(text: string, name: string): string {
  return text.replaceAll("{name}", name).replaceAll("{identifier}", identifier(name));
}
