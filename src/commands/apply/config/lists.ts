// One item in a list of the user's, in TOML or YAML.
import { type Marking, withBlock } from "./blocks.ts";
import { type Setting, settingsAt } from "./outline.ts";
import { essence, isIdle, type Language, rowAt, rowsOf, spliced } from "./rows.ts";
import { rangeOf, runsOf, tokensOf } from "./tokens.ts";

/** A text without a member of a list in brackets, and without the one comma that came with it. */
export function withoutMember(text: string, [from, to]: readonly [number, number], syntax: "toml" | "json"): string {
  const tokens = tokensOf(text, syntax).filter((token) => token.text !== "\n");
  const [before, after] = [tokens.findLast((token) => token.to <= from), tokens.find((token) => token.from >= to)];
  if (before?.text === ",") {
    if (text.slice(before.to, from).trim() === "") return spliced(text, before.from, to);
    return spliced(spliced(text, from, to), before.from, before.to);
  }
  return spliced(after?.text === "," ? spliced(text, after.from, after.to) : text, from, to);
}

const itemsOf = (text: string, { value: [from] }: Setting): [number, number][] =>
  text[from] === "[" ? runsOf(tokensOf(text, "toml", from + 1), [","]).map(rangeOf) : [];

/** The rows of a YAML list that has an item to a line. */
function dashedRows(text: string, list: Setting, language: Language): number[] {
  const rows = rowsOf(text);
  const end = rows.findIndex((row, at) => at >= list.rows[1] && !isIdle(row, language) && !/^\s*-\s/.test(row));
  return [...rows.keys()]
    .slice(list.rows[1], end < 0 ? undefined : end)
    .filter((at) => !isIdle(rows[at] ?? "", language));
}

/** Whether a list has an item. */
export function hasItem(text: string, list: Setting, item: string, language: Language): boolean {
  const rows = rowsOf(text);
  const dashed = language.syntax === "yaml" ? dashedRows(text, list, language) : [];
  return (
    itemsOf(text, list).some((range) => essence(text.slice(...range)) === essence(item)) ||
    dashed.some((at) => essence(rows[at] ?? "") === essence(`- ${item}`))
  );
}

/** A text with an item at the end of a list: in a block if the list has an item to a line, and otherwise in the list's line. */
export function withItem(text: string, list: Setting, item: string, marking: Marking): string {
  const [rows, [open]] = [rowsOf(text), list.value];
  const indentOf = (row: number): string => /^[ \t]*/.exec(rows[row] ?? "")?.[0] ?? "";
  if (text[open] !== "[") {
    const last = dashedRows(text, list, marking).at(-1) ?? list.rows[0];
    return withBlock(text, last + 1, [`${indentOf(last)}- ${item}`], marking);
  }
  const end = itemsOf(text, list).at(-1)?.[1];
  if (end === undefined) return spliced(text, open + 1, open + 1, item);
  const [comma, close] = tokensOf(text, "toml", end).filter((token) => token.text !== "\n");
  const [row, closingRow] = [rowAt(text, comma?.to ?? end), rowAt(text, close?.from ?? end)];
  return comma?.text === "," && closingRow > row && marking.syntax === "toml"
    ? withBlock(text, closingRow, [`${indentOf(row)}${item},`], marking)
    : spliced(text, end, end, `, ${item}`);
}

/** A text without an item in the brackets of a key's list. */
export function withoutItem(text: string, key: string, item: string, language: Language): string {
  const list = settingsAt(text, language, key).at(-1);
  const range = list && itemsOf(text, list).findLast((other) => essence(text.slice(...other)) === essence(item));
  return range ? withoutMember(text, range, "toml") : text;
}
