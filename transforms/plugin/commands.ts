import type { ResolvedTheme } from "themewright/kit";
import { groupCommands } from "../vim/skeleton.ts";
import { writtenName } from "../vim/vimscript.ts";

const GROUP = /^ *hi!? (?:default )?(?:clear |link )?(\S+)/;

/** Adds a line that is no `:highlight` command. A condition that is left with nothing in it goes. */
function addStructure(lines: string[], line: string): void {
  if (line.trim() !== "endif" || !lines.at(-1)?.trimStart().startsWith("if ")) lines.push(line);
  else lines.length -= lines.at(-2) === "" ? 2 : 1;
}

/** Variants of one shape have the same object for their modules, with a thousand names in it. */
const known = new WeakMap<ResolvedTheme["modules"], ReadonlySet<string>>();

function namesInModules(modules: ResolvedTheme["modules"]): ReadonlySet<string> {
  const names = known.get(modules) ?? new Set(Object.values(modules).flatMap(({ groups }) => groups.map(writtenName)));
  known.set(modules, names);
  return names;
}

/**
 * The `:highlight` commands of a variant's colours file. The editor's own groups come first: without options, Neovim
 * takes them from here, which is quicker than from the data, and leaves only the modules to the runtime.
 */
export function colorsCommands(theme: ResolvedTheme): string[] {
  const inModules = namesInModules(theme.modules);
  const core: string[] = [];
  const modules: string[] = [];
  groupCommands(theme).forEach((line) => {
    const name = GROUP.exec(line)?.[1];
    if (name !== undefined) (inModules.has(name) ? modules : core).push(line);
    else for (const half of [core, modules]) addStructure(half, line);
  });
  const between = ["", '" The runtime has seen to the modules.', "if s:in_lua", "  finish", "endif", ""];
  return core.concat(between, modules);
}
