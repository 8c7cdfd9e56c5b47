import { CAPTURE_GROUPS, NEOVIM_GROUPS, SHARED_GROUPS, VIM_GROUPS } from "./builtin-groups.ts";

let byLowerCase: Map<string, string> | undefined;

/** The groups of Vim and Neovim, by their names in lower case. */
export function builtinGroups(): ReadonlyMap<string, string> {
  byLowerCase ??= new Map(
    [CAPTURE_GROUPS, NEOVIM_GROUPS, VIM_GROUPS, SHARED_GROUPS].flat().map((name) => [name.toLowerCase(), name]),
  );
  return byLowerCase;
}

/** Whether Vim or Neovim has a group built in. */
export function isBuiltinGroup(name: string): boolean {
  return builtinGroups().has(name.toLowerCase());
}

/** A built-in group's name as the editors spell it; any other name as it is. */
export function usualSpelling(name: string): string {
  return builtinGroups().get(name.toLowerCase()) ?? name;
}
