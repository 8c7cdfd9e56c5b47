import { fileURLToPath } from "node:url";

/** Gives the line of a user's file that a position in its compiled code came from. Both count from 1. */
export type LineMap = (line: number, column: number) => number;

/** For each script that has run, the map of its latest text. A stack trace speaks of the compiled code. */
export const lineMaps = new Map<string, LineMap>();

/** A stack trace with the lines of the user's scripts as they were written. */
export function withWrittenLines(stack: string): string {
  return stack.replace(/(?<=[ (])((?:file:)?\/.+|[A-Z]:.+):(\d+):(\d+)/g, (frame, name: string, line, column) => {
    const file = name.startsWith("file:") ? fileURLToPath(name) : name;
    const lineOf = lineMaps.get(file);
    return lineOf ? `${file}:${lineOf(Number(line), Number(column))}` : frame;
  });
}
