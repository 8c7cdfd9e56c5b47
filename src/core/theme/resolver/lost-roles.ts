import type { Problem } from "../../support/errors/error.ts";
import { isOfStandard } from "../misspelt-colors.ts";
import type { Leaf } from "./color-tree.ts";

/** The first role in the table of `standard` that an entry replaces, if it replaces one. */
function firstLost({ below }: Leaf): string | undefined {
  if (!below || !("children" in below) || below.keys[0] !== "roles") return undefined;
  // A role that was given shades is a table too, with the role as its `base`.
  return [...below.children].find(
    ([name, member]) => name !== "base" && "layer" in member && isOfStandard(member),
  )?.[0];
}

/** A problem for each entry that is one value in place of a table of `standard`'s roles. */
export function lostRoles(entries: readonly Leaf[]): Problem[] {
  return entries.filter(firstLost).map((leaf) => ({
    message: `${leaf.label} is a table in standard, and one value in its place leaves its roles without colours.`,
    hint: `Give each role by its name: ${leaf.keys.at(-1)}: { ${firstLost(leaf)}: … }.`,
    ...leaf.layer.place(),
    keys: leaf.keys,
  }));
}
