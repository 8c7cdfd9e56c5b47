// The lines of `apply` in a config: blocks between markers, and the user's lines that it has commented out.
import { essence, headingIn, isIdle, type Language, lineEndOf, rowsOf } from "./rows.ts";

/** A config's language, and the target whose lines are meant. */
export interface Marking extends Language {
  readonly target: string;
}

/** The two lines that a target's block stands between. */
export function markersOf({ comment: [open, close], target }: Marking): [open: string, close: string] {
  const marker = (sign: string): string => [open, sign, "themewright", target, sign, close ?? []].flat().join(" ");
  return [marker(">>>"), marker("<<<")];
}

/** What stands before a line of the user's while the theme's takes its place. */
export const disablerOf = ({ comment, target }: Marking): string => `${comment[0]} before themewright ${target}: `;

const isLine = (row: string | undefined, line: string): boolean => row !== undefined && essence(row) === essence(line);

/** For each row, whether it is a marker or stands between two. Beside a marker that has lost its other, only `own` lines count. */
export function rowsInBlocks(rows: readonly string[], marking: Marking, own: readonly string[] = []): boolean[] {
  const [open, close] = markersOf(marking);
  const inside = rows.map(() => false);
  const markers = rows.flatMap((row, index) => (isLine(row, open) || isLine(row, close) ? [index] : []));
  for (const [turn, index] of markers.entries()) {
    const [opens, next] = [isLine(rows[index], open), markers[turn + 1] ?? -1];
    if (opens && isLine(rows[next], close)) inside.fill(true, index, next + 1);
    if (inside[index]) continue;
    inside[index] = true;
    const step = opens ? 1 : -1;
    for (let at = index + step; own.some((line) => isLine(rows[at], line)); at += step) inside[at] = true;
  }
  return inside;
}

/** The lines in a target's blocks, without the markers. */
export function linesInBlocks(text: string, marking: Marking): string[] {
  const rows = rowsOf(text);
  const [inside, markers] = [rowsInBlocks(rows, marking), markersOf(marking)];
  return rows
    .filter((row, index) => inside[index] && !markers.some((marker) => isLine(row, marker)))
    .map((row) => row.replace(/\r?\n$/, ""));
}

/** A text with a block above a row. Next to a block of the same target, the lines join that one. */
export function withBlock(text: string, row: number, lines: readonly string[], marking: Marking): string {
  const [rows, [open, close]] = [rowsOf(text), markersOf(marking)];
  const ended = (list: readonly string[]): string[] => list.map((line) => line + lineEndOf(text));
  if (isLine(rows[row - 1], close)) return rows.toSpliced(row - 1, 0, ...ended(lines)).join("");
  if (isLine(rows[row], close)) return rows.toSpliced(row, 0, ...ended(lines)).join("");
  // A section's last setting may be the last line in another target's block.
  const at = /<<< themewright \S+ <<</.test(rows[row] ?? "") ? row + 1 : row;
  return rows.toSpliced(at, 0, ...ended([open, ...lines, close])).join("");
}

/** A text without a target's markers and the `own` lines between them. Whatever else stands there is the user's, and stays. */
export function withoutBlocks(text: string, marking: Marking, own: readonly string[]): string {
  const rows = rowsOf(text);
  const inside = rowsInBlocks(rows, marking, own);
  const known = new Set([...own, ...markersOf(marking)].map(essence));
  const goes = rows.map((row, index) => inside[index] === true && known.has(essence(row)));
  let section = "";
  return rows
    .filter((row, index) => {
      const heading = headingIn(row, marking);
      if (heading === undefined) return !goes[index];
      // Without our heading, what the user has since put under it would fall into another section.
      const next = rows.find(
        (other, at) => at > index && !isIdle(other, marking) && (!goes[at] || headingIn(other, marking)),
      );
      const isNeeded = heading !== section && next !== undefined && headingIn(next, marking) === undefined;
      if (goes[index] && !isNeeded) return false;
      section = heading;
      return true;
    })
    .join("");
}
