import { readSample } from "./samples.ts";
import { highlight, onTopOf, type Row, type Run, run, textOf } from "./screen.ts";

/** What the editor draws on one line of a sample, beyond its syntax. */
export interface Marks {
  /** Parts of the line, each with the group that is painted over it. */
  readonly over?: readonly (readonly [part: string, group: string])[];
  readonly diagnostic?: readonly [severity: "Error" | "Warn" | "Info" | "Hint", part: string, message: string];
  readonly sign?: readonly [text: string, group: string];
  /** The line has the cursor: at its end, unless `over` paints it elsewhere. */
  readonly cursor?: boolean;
}

/** The cells before a line's text: a sign, a number and a space. */
export const GUTTER = 5;

/** A line's sign and number. */
function gutter(number: number | undefined, { cursor, diagnostic, sign }: Marks = {}): Run[] {
  const column = cursor ? "CursorLineSign" : "SignColumn";
  const [text, group] = diagnostic ? [diagnostic[0].charAt(0), `DiagnosticSign${diagnostic[0]}`] : (sign ?? []);
  return [
    text && group ? run(`${text} `, column, group) : run("  ", column),
    run(`${String(number ?? "").padStart(2)} `, cursor ? "CursorLineNr" : "LineNr"),
  ];
}

function markedRow(code: readonly Run[], number: number, marks: Marks = {}): Row {
  let runs = [...code];
  if (marks.diagnostic) {
    const [severity, part, message] = marks.diagnostic;
    runs = highlight(runs, part, `DiagnosticUnderline${severity}`);
    runs.push(run("  "), run(`■ ${message}`, `DiagnosticVirtualText${severity}`));
  }
  for (const [part, group] of marks.over ?? []) runs = highlight(runs, part, group);
  if (marks.cursor && !runs.some(({ layers }) => layers.includes("Cursor"))) runs.push(run(" ", "Cursor"));
  const fill = marks.cursor ? ["CursorLine"] : [];
  return { left: [...gutter(number, marks), ...onTopOf(fill, runs)], fill };
}

/** Rows, and after them the editor's tildes, up to a height. */
export function withTildes(rows: readonly Row[], height: number): Row[] {
  return Array.from({ length: height }, (_, index) => rows[index] ?? { left: [run("~", "EndOfBuffer")], fill: [] });
}

/** A sample as the editor shows it. `marks` are by line number. */
export function bufferRows(file: string, marks: Readonly<Record<number, Marks>> = {}): Row[] {
  return readSample(file).map((code, index) => markedRow(code, index + 1, marks[index + 1]));
}

/** The newer side of a diff: a fold, and lines that were changed, added and removed. */
export function diffRows(file: string): Row[] {
  const fold = `+-- 11 lines: ${textOf(readSample(file)[0] ?? [])} `;
  const changes: Readonly<Record<number, string>> = { 1: "DiffChange", 2: "DiffAdd", 3: "DiffAdd", 4: "DiffAdd" };
  const lines = readSample(file)
    .slice(1)
    .map((code, index): Row => {
      const change = changes[index];
      const runs = change ? highlight(code, textOf(code), change) : code;
      const left = [...gutter(index + 12), ...(change === "DiffChange" ? highlight(runs, "* 5", "DiffText") : runs)];
      return { left, fill: change ? [change] : [] };
    });
  const ruled = (number: number | undefined, text: string, rule: string, group: string): Row => ({
    left: [...gutter(number), run(text, group)],
    fill: [group],
    rule,
  });
  return [
    ruled(1, fold, "·", "Folded"),
    ...lines.slice(0, 5),
    ruled(undefined, "-", "-", "DiffDelete"),
    ...lines.slice(5),
  ];
}
