// Makes a description's edits in a config's text.
import type { Config, Edit } from "../../../../transforms/targets/installation.ts";
import { assignment } from "../../../../transforms/targets/steps.ts";
import { fail } from "../../../core/support/errors/error.ts";
import { disablerOf, linesInBlocks, type Marking, withBlock } from "./blocks.ts";
import { hasItem, withItem } from "./lists.ts";
import { endOfSection, outlineOf, type Setting, settingsAt } from "./outline.ts";
import { essence, isIdle, lineEndOf, rowsOf, spliced } from "./rows.ts";
import { tokensOf } from "./tokens.ts";
import { hasValue, type Swap, type Wiring } from "./unwire.ts";

type EditAt<At extends Edit["at"]> = Edit & { readonly at: At };

/** How a target marks its lines in a config. */
export function markingOf(text: string, { syntax, comment, dialect }: Config, target: string): Marking {
  const isDialect = dialect && rowsOf(text).some((row) => row.startsWith(dialect.line));
  return { target, syntax, comment: isDialect ? [dialect.comment] : comment };
}

/** The list that an edit is for, if the config has it. */
export const listFor = (text: string, { key, formerly = key }: EditAt<"list">, marking: Marking): Setting | undefined =>
  [key, formerly].flatMap((names) => settingsAt(text, marking, names.join("."))).at(-1);

/** Whether a config has what an edit asks for, be it that the user put it there. */
export function hasEdit(text: string, edit: Edit, marking: Marking): boolean {
  if (edit.at === "unset") return true;
  if (edit.at === "key") return hasValue(text, settingsAt(text, marking, edit.key.join(".")).at(-1), edit.value);
  if (edit.at === "list") {
    const list = listFor(text, edit, marking);
    return list !== undefined && hasItem(text, list, edit.item, marking);
  }
  const rows = new Set(rowsOf(text).map(essence));
  return edit.lines.every((line) => isIdle(line, marking) || rows.has(essence(line)));
}

function rowAtEnd(text: string, marking: Marking): number {
  const rows = rowsOf(text);
  if (/\\\r?\n$/.test(text))
    fail("Its last line ends in a backslash, so an added line would be joined to it.", { line: rows.length });
  const last = rows.findLastIndex((row) => /^(?:return|finish)\b/.test(row));
  // Further up, a `return` at the margin may well stand in a function or a condition.
  const isClosed = rows
    .slice(last)
    .some((row) => /^(?:end\w*|fi|esac)\b/.test(row) || (marking.syntax !== "lua" && row.startsWith("}")));
  if (last >= 0 && !isClosed) fail("Nothing below this line is read.", { line: last + 1 });
  return rows.length;
}

function rowBefore(text: string, { line }: EditAt<"before">, marking: Marking): number {
  const isIt = (row: string): boolean =>
    row.startsWith(line) && isIdle(row.slice(line.length).replace(/^\s*;/, ""), marking);
  const row = rowsOf(text).findLastIndex(isIt);
  return row >= 0 ? row : fail(`It has no line \`${line}\`.`);
}

/** Where a key's line goes, and that line with any heading that it needs. */
function placeFor(text: string, key: readonly string[], value: string, marking: Marking): [row: number, string[]] {
  const section = key.slice(0, -1).join(".");
  const [row, line] = [endOfSection(text, marking, section), assignment(marking.syntax, key, value)];
  if (row !== undefined) return [row, [line]];
  // TOML refuses a heading for a table that dotted keys have opened.
  const top = endOfSection(text, marking, "") ?? 0;
  const isDotted = outlineOf(text, marking).settings.some(
    (other) => other.rows[0] < top && other.key.startsWith(`${section}.`),
  );
  return isDotted ? [top, [`${section}.${line}`]] : [rowsOf(text).length, [`[${section}]`, line]];
}

function disabled(text: string, key: string, marking: Marking): [text: string, lines: string[]] {
  const settings = settingsAt(text, marking, key);
  const isOff = (_: string, index: number): boolean => settings.some(({ rows }) => index >= rows[0] && index < rows[1]);
  const rows = rowsOf(text);
  return [rows.map((row, index) => (isOff(row, index) ? disablerOf(marking) + row : row)).join(""), rows.filter(isOff)];
}

/** Sets a key without markers, which JSON has no room for, and which a program that writes its config would drop. */
function setBare(text: string, { key, value }: EditAt<"key">, marking: Marking): [string, Swap] {
  const swap = { key: key.join("."), value };
  const setting = settingsAt(text, marking, swap.key).at(-1);
  if (setting) return [spliced(text, ...setting.value, value), { ...swap, was: text.slice(...setting.value) }];
  const end = lineEndOf(text);
  if (marking.syntax !== "json") {
    const [row, lines] = placeFor(text, key, value, marking);
    const added = lines.join(end) + end;
    return [rowsOf(text).toSpliced(row, 0, added).join(""), { ...swap, added }];
  }
  const [open, next] = tokensOf(text, "json").filter((token) => token.text !== "\n");
  const member = `${end}${/^[ \t]+(?=")/m.exec(text)?.[0] ?? "  "}${assignment("json", key, value)}`;
  const added = open ? member + (next?.text === "}" ? end : ",") : `{${member}${end}}${end}`;
  return [spliced(text, open?.to ?? text.length, open?.to ?? text.length, added), { ...swap, added }];
}

function setInBlock(text: string, { key, value }: EditAt<"key">, marking: Marking): [string, Swap] {
  const name = key.join(".");
  const own = settingsAt(text, marking, name).at(-1);
  const [rest, lines] = disabled(text, name, marking);
  // The user's own way to name the key is right at that place, dotted or not.
  const lead = own && text.slice(rowsOf(text).slice(0, own.rows[0]).join("").length, own.value[0]);
  const [row, block] = own ? [own.rows[1], [lead + value]] : placeFor(text, key, value, marking);
  const was = own && { was: text.slice(...own.value), disabled: lines };
  return [withBlock(rest, row, block, marking), { key: name, value, ...was }];
}

function addLines(text: string, edit: Edit & { readonly lines: readonly string[] }, marking: Marking): string {
  if (edit.at === "section") {
    const row = endOfSection(text, marking, edit.section);
    const lines = row === undefined ? [`[${edit.section}]`, ...edit.lines] : edit.lines;
    return withBlock(text, row ?? rowsOf(text).length, lines, marking);
  }
  const row = edit.at === "before" ? rowBefore(text, edit, marking) : edit.at === "top" ? 0 : rowAtEnd(text, marking);
  return withBlock(text, row, edit.lines, marking);
}

/** A config's text with a target's edits, and the way back. The text has none of them yet, and ends in a line end. */
export function wire(start: string, config: Config, marking: Marking): [text: string, wiring: Wiring] {
  let text = start;
  const swaps: Swap[] = [];
  const items: Wiring["items"][number][] = [];
  for (const edit of config.edits) {
    const isDeep = "key" in edit && edit.key.length > 1 && !["toml", "ini"].includes(marking.syntax);
    if (isDeep || (marking.syntax === "json" && edit.at !== "key"))
      fail("Its format has no place for the theme's lines.");
    if (edit.at === "unset") {
      const [rest, lines] = disabled(text, edit.key.join("."), marking);
      text = rest;
      swaps.push({ key: edit.key.join("."), disabled: lines });
    } else if (!("key" in edit)) text = addLines(text, edit, marking);
    else if (hasEdit(text, edit, marking)) continue;
    else if (edit.at === "key") {
      const [rest, swap] = (config.rewritten || marking.syntax === "json" ? setBare : setInBlock)(text, edit, marking);
      text = rest;
      swaps.push(swap);
    } else {
      const list = listFor(text, edit, marking);
      text = list
        ? withItem(text, list, edit.item, marking)
        : withBlock(text, ...placeFor(text, edit.key, `[${edit.item}]`, marking), marking);
      // The program's own migration may move the list.
      for (const key of [edit.key, edit.formerly ?? []])
        if (key.length > 0) items.push({ key: key.join("."), item: edit.item });
    }
  }
  return [text, { ...marking, lines: linesInBlocks(text, marking), swaps, items }];
}
