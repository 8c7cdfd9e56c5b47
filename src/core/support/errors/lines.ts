/** Gives the line of a user's file that a position in its compiled code came from. Both count from 1. */
export type LineMap = (line: number, column: number) => number;

/** For each script that has run, the map of its latest text. A stack trace speaks of the compiled code. */
export const lineMaps = new Map<string, LineMap>();

/** A stack trace with the lines of the user's scripts as they were written. */
export function withWrittenLines(stack: string): string {
  for (const [file, lineOf] of lineMaps) {
    const [first = "", ...rest] = stack.split(`${file}:`);
    const written = (_: string, line: string, column: string): string => String(lineOf(Number(line), Number(column)));
    stack = [first, ...rest.map((text) => text.replace(/^(\d+):(\d+)/, written))].join(`${file}:`);
  }
  return stack;
}
