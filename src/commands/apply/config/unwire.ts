// Takes a target out of a config, whatever has happened to the config since.
import { disablerOf, type Marking, withoutBlocks } from "./blocks.ts";
import { withoutItem, withoutMember } from "./lists.ts";
import { outlineOf, type Setting, settingsAt } from "./outline.ts";
import { essence, lineEndOf, rowsOf, spliced } from "./rows.ts";
import { tokensOf } from "./tokens.ts";

/** A key that was set or unset. */
export interface Swap {
  readonly key: string;
  /** The theme's value. */
  readonly value?: string;
  /** The user's value. */
  readonly was?: string;
  /** The user's lines that were commented out. */
  readonly disabled?: readonly string[];
  /** The text that was added for it without markers. */
  readonly added?: string;
}

/** What a target put into a config: all that it takes to get it out again, with no knowledge of the target. */
export interface Wiring extends Marking {
  /** The lines in its blocks. */
  readonly lines: readonly string[];
  readonly swaps: readonly Swap[];
  readonly items: readonly { readonly key: string; readonly item: string }[];
}

/** Whether a setting has a value, however that is spaced and quoted. */
export const hasValue = (text: string, setting: Setting | undefined, value: string): boolean =>
  setting !== undefined && essence(text.slice(...setting.value)) === essence(value);

function withoutSetting(text: string, setting: Setting, { added }: Swap, marking: Marking): string {
  const [from, to] = setting.value;
  const start = added ? text.lastIndexOf(added, from) : -1;
  const stands = added !== undefined && start >= 0 && start + added.length >= to;
  const shorter = stands ? spliced(text, start, start + added.length) : undefined;
  if (marking.syntax === "json") {
    const tokens = tokensOf(text, "json").filter((token) => token.text !== "\n");
    const isAlone = outlineOf(text, marking).settings.length === 1;
    const hasComma = added?.endsWith(",");
    if (shorter !== undefined && (hasComma || isAlone)) return shorter;
    const name = tokens[tokens.findIndex((token) => token.from === from) - 2];
    return withoutMember(text, [name?.from ?? from, to], "json");
  }
  // The heading that came with it stays if the program has since put more under it.
  const keys = (some: string): string => String(outlineOf(some, marking).settings.map(({ key }) => key));
  const rowless = rowsOf(text)
    .toSpliced(setting.rows[0], setting.rows[1] - setting.rows[0])
    .join("");
  return shorter !== undefined && keys(shorter) === keys(rowless) ? shorter : rowless;
}

/** A key that has the theme's value outside any block gets the user's back. One that the user has changed stays. */
function unswapped(text: string, swap: Swap, marking: Marking): string {
  const setting = settingsAt(text, marking, swap.key).at(-1);
  if (!setting || swap.value === undefined || !hasValue(text, setting, swap.value)) return text;
  return swap.was === undefined
    ? withoutSetting(text, setting, swap, marking)
    : spliced(text, ...setting.value, swap.was);
}

/** Lines that were commented out come back, unless their key has been set anew: it may not stand twice. */
function enabled(text: string, wiring: Wiring): string {
  const disabler = disablerOf(wiring);
  const outdated = wiring.swaps.flatMap(({ key, disabled = [] }) =>
    settingsAt(text, wiring, key).length > 0 ? disabled : [],
  );
  return rowsOf(text)
    .map((row) => {
      if (!row.trimStart().startsWith(disabler.trimEnd())) return row;
      const line = row.trimStart().slice(disabler.trimEnd().length).replace(/^ /, "") || lineEndOf(text);
      return outdated.some((other) => essence(other) === essence(line)) ? `${wiring.comment[0]} ${line}` : line;
    })
    .join("");
}

/** A config's text without what a target put there, and with every edit that the user has made since. */
export function unwire(text: string, wiring: Wiring): string {
  let rest = withoutBlocks(text, wiring, wiring.lines);
  for (const { key, item } of wiring.items) rest = withoutItem(rest, key, item, wiring);
  for (const swap of wiring.swaps.toReversed()) rest = unswapped(rest, swap, wiring);
  return enabled(rest, wiring);
}
