import type { Config } from "../../../../transforms/targets/installation.ts";
import { type Marking, rowsInBlocks } from "./blocks.ts";
import { essence, headingIn, isIdle, rowsOf } from "./rows.ts";

/** A line of the user's that wins over the theme. */
export interface Rival {
  readonly line: number;
  readonly what: string;
  readonly onlyBelow: boolean;
}

/** The lines of a wired config that overrule the theme. */
export function rivalsIn(text: string, config: Config, marking: Marking): Rival[] {
  const rows = rowsOf(text);
  const inside = rowsInBlocks(rows, marking);
  // The user may have added the lines by hand, without markers.
  const lines = config.edits
    .flatMap((edit) => ("lines" in edit ? edit.lines : []))
    .filter((line) => !isIdle(line, marking));
  const byHand = (row: string): boolean => lines.some((line) => essence(line) === essence(row));
  const ours = inside.includes(true) ? inside : rows.map(byHand);
  const last = ours.lastIndexOf(true);
  let section = "";
  return rows.flatMap((row, index) => {
    section = headingIn(row, marking) ?? section;
    if (ours[index] || isIdle(row, marking)) return [];
    const rule = config.overruledBy?.find(
      (rule) =>
        (!rule.onlyBelow || index > last) &&
        new RegExp(rule.line).test(row.trim()) &&
        new RegExp(rule.section ?? "").test(section),
    );
    return rule ? [{ line: index + 1, what: rule.what, onlyBelow: rule.onlyBelow === true }] : [];
  });
}
