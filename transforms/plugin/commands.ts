import type { ResolvedTheme } from "themewright/kit";
import { groupCommands } from "../vim/skeleton.ts";
import { writtenName } from "../vim/vimscript.ts";

const GROUP = /^ *hi!? (?:default )?(?:clear |link )?(\S+)/;

/** Commands without the conditions that are left with nothing in them. */
function withoutEmptyBlocks(lines: readonly string[]): string[] {
  const kept: string[] = [];
  for (const line of lines) {
    if (line.trim() !== "endif" || !kept.at(-1)?.trimStart().startsWith("if ")) kept.push(line);
    else kept.length -= kept.at(-2) === "" ? 2 : 1;
  }
  return kept;
}

/**
 * The `:highlight` commands of a variant's colours file. The editor's own groups come first: without options, Neovim
 * takes them from here, which is quicker than from the data, and leaves only the modules to the runtime.
 */
export function colorsCommands(theme: ResolvedTheme): string[] {
  const inModules = new Set(Object.values(theme.modules).flatMap(({ groups }) => groups.map(writtenName)));
  const [core, modules]: [string[], string[]] = [[], []];
  for (const line of groupCommands(theme)) {
    const name = GROUP.exec(line)?.[1];
    if (name === undefined || !inModules.has(name)) core.push(line);
    if (name === undefined || inModules.has(name)) modules.push(line);
  }
  const between = ["", '" The runtime has seen to the modules.', "if s:in_lua", "  finish", "endif", ""];
  return [...withoutEmptyBlocks(core), ...between, ...withoutEmptyBlocks(modules)];
}
