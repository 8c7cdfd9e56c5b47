import { LIMITS } from "../../../core/support/limits.ts";
import type { Data } from "../../syntax.ts";
import { listed, type Reading } from "../format.ts";
import { changedGroups, groupsOf } from "./groups.ts";
import { endOf } from "./listing.ts";
import { type Script, type Shown, tryToShow } from "./shown.ts";

/** A group's colours and styles as they appear, with `reverse` applied. */
function appearance({ loaded }: Shown, name: string): string {
  const { fg, bg, gui = [] } = endOf(name, loaded) ?? {};
  return JSON.stringify([gui.includes("reverse") ? [bg, fg] : [fg, bg], gui.filter((style) => style !== "reverse")]);
}

/** The groups that both editors set, and that look different there for a reason of their own. */
function differingGroups(inNeovim: Shown, inVim: Shown): string[] {
  const theirs = changedGroups(inNeovim);
  return [...changedGroups(inVim)]
    .filter(([name, { link }]) => theirs.has(name) && (!link || link !== theirs.get(name)?.link))
    .filter(([name]) => appearance(inVim, name) !== appearance(inNeovim, name))
    .map(([name]) => name);
}

/**
 * The groups of a colourscheme that asks which editor it is in: Neovim's, and those that it sets in Vim alone, such as
 * `Terminal`. Where Vim shows a group differently, `linkInVim` names a new group that has Vim's looks.
 */
export function groupsForBoth(script: Script, shown: Shown, reading: Reading): Data {
  const groups: Record<string, unknown> = { ...groupsOf(shown, reading) };
  const inVim = tryToShow("vim", script, shown.background, reading.options.timeout ?? LIMITS.editorSeconds);
  if (!inVim) return groups;
  const vims = new Map(Object.entries(groupsOf(inVim, { ...reading, note: () => {} })) as [string, Data][]);
  const taken = new Set([...changedGroups(shown).keys(), ...shown.defaults.keys()].map((name) => name.toLowerCase()));
  for (const [name, group] of vims) if (!taken.has(name.toLowerCase())) groups[name] = group;
  const spellings = new Set([...shown.loaded.keys(), ...inVim.loaded.keys()].map((name) => name.toLowerCase()));
  const [kept, lost]: [string[], string[]] = [[], []];
  for (const name of differingGroups(shown, inVim)) {
    const twin = `${name}InVim`;
    // Its attributes, not its link: the target may look different in the two editors as well, or link back to it.
    let looks = vims.get(name);
    while (looks?.link !== undefined) looks = vims.get(looks.link as string);
    const fits = name !== "Normal" && /^\w{1,200}$/.test(twin) && !spellings.has(twin.toLowerCase());
    if (looks && fits && Object.hasOwn(groups, name) && !reading.options.group?.length) {
      Object.assign(groups, { [name]: { ...(groups[name] as Data), linkInVim: twin }, [twin]: looks });
      kept.push(name);
    } else lost.push(name);
  }
  if (kept.length > 0) reading.note(`These groups look different in Vim, so they have a linkInVim: ${listed(kept)}.`);
  if (lost.length > 0)
    reading.note(`These groups look different in Vim, and get Neovim's looks in both: ${listed(lost)}.`);
  return groups;
}
