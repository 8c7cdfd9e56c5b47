import {
  CAPTURE_GROUPS,
  DEFAULT_LINKS,
  NEOVIM_GROUPS,
  SHARED_GROUPS,
  VIM_GROUPS,
} from "../../src/theme/builtin-groups.ts";
import type { Highlight } from "../vim/highlights.ts";
import { highlightCommands } from "../vim/vimscript.ts";

/** Names under which the editors keep, or are likely to add, groups that are not in their manuals' lists. */
const UNLISTED = /^(?:nvim[a-z]*error|redrawdebug|diagnostic|pmenu|@markup\.heading\..*\.)/;

/** The editors' groups that may have a `guisp`. */
const UNDERLINED = /^spell|underline|deprecated|delimiter\./;

let listed: ReadonlySet<string> | undefined;

/** Whether `:highlight clear` may leave a group with settings. A capture that it links has none. */
function hasDefaults(name: string): boolean {
  listed ??= new Set(
    [SHARED_GROUPS, VIM_GROUPS, NEOVIM_GROUPS, CAPTURE_GROUPS.filter((capture) => !DEFAULT_LINKS[capture])]
      .flat()
      .map((group) => group.toLowerCase()),
  );
  return listed.has(name) || UNLISTED.test(name);
}

/** A highlight's commands for just after `:highlight clear`. Each word costs time, so only what may be set is undone. */
export function commandsAfterClear(highlight: Highlight): string[] {
  const [commands, name] = [highlightCommands(highlight, "hi"), highlight.name.toLowerCase()];
  if (!highlight.looks || highlight.default) return commands;
  if (!hasDefaults(name)) return commands.map((command) => command.replace(/ \w+=NONE/g, ""));
  return UNDERLINED.test(name) ? commands : commands.map((command) => command.replace(" guisp=NONE", ""));
}
