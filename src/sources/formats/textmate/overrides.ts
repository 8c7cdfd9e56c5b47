import { standard } from "../../../../themes/standard/index.ts";
import { linkChain, shownGroup } from "../../../core/theme/lookup.ts";
import { resolve } from "../../../core/theme/resolve.ts";
import type { Group } from "../../../core/theme/resolved.ts";
import { stylesOf } from "../../../core/theme/styles.ts";
import { layerOf, layersOf, stack } from "../../../core/theme/theme.ts";
import type { Data } from "../../syntax.ts";

const lookOf = (group: Data | Group = {}): string => `${group.fg} ${group.bg} ${group.sp} ${stylesOf(group as Group)}`;

/** Of the groups that a theme on `standard` should show, those that its palette and roles do not already bring about. */
export function neededGroups(definition: Data, wanted: Readonly<Record<string, Data>>): Record<string, Data> {
  const needed: Record<string, Data> = {};
  for (;;) {
    const { groups } = resolve(stack([...layersOf(standard), layerOf({ ...definition, groups: { ...needed } })]));
    const wrong = new Set(
      Object.keys(wanted).filter((name) => !needed[name] && lookOf(shownGroup(groups, name)) !== lookOf(wanted[name])),
    );
    if (wrong.size === 0) return needed;
    // Setting the end of a chain of links may put the rest of it right.
    const ends = [...wrong].filter((name) => !linkChain(groups, name).some((step, at) => at > 0 && wrong.has(step)));
    for (const name of ends.length > 0 ? ends : wrong) needed[name] = wanted[name] as Data;
  }
}
