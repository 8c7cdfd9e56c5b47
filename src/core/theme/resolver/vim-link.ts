import { show } from "../../support/errors/error.ts";
import { isRecord } from "../records.ts";
import { entryOf, type GroupLayers, groupNameFault, keyOf } from "./group-layers.ts";

/** Why Vim could not show `target` in place of the group `name`, if that is so. */
export function vimLinkFault(all: GroupLayers, name: string, target: unknown): string | undefined {
  if (keyOf(name) === "normal") return "Normal cannot have linkInVim, since Vim paints the screen from its attributes.";
  if (typeof target !== "string" || groupNameFault(target) || /\W/.test(target)) {
    return `linkInVim takes a name that Vim can hold, of letters, digits and _, not ${show(target)}.`;
  }
  const chain = [name];
  for (let next: unknown = target; typeof next === "string"; ) {
    const key = keyOf(next);
    if (key === keyOf(name)) return `in Vim, these links form a cycle: ${[...chain, name].join(" -> ")}.`;
    if (chain.some((step) => keyOf(step) === key)) break;
    chain.push(next);
    const input = entryOf(all, key)?.input;
    next = isRecord(input) ? (input.linkInVim ?? input.link) : undefined;
  }
  return undefined;
}
