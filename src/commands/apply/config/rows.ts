import type { Config } from "../../../../transforms/targets/installation.ts";

/** What it takes to read and mark a config. */
export type Language = Pick<Config, "syntax" | "comment">;

/** The lines of a text, each with its line end. */
export const rowsOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The line end that a text uses. */
export const lineEndOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? "\n";

/** The index of the row that an offset is in. */
export const rowAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length - 1;

/** A text with another in place of a range. */
export const spliced = (text: string, from: number, to: number, inserted = ""): string =>
  text.slice(0, from) + inserted + text.slice(to);

/** A line without what a formatter may change: spaces, quotes and parentheses. */
export const essence = (line: string): string => line.replace(/[\s"'()]/g, "");

/** Whether a row is empty or a comment. */
export function isIdle(row: string, { syntax, comment }: Language): boolean {
  const line = row.trim();
  return line === "" || line.startsWith(comment[0]) || (syntax === "ini" && /^[#;]/.test(line));
}

/** The name in a `[section]` heading, if the row is one. */
export function headingIn(row: string, { syntax }: Language): string | undefined {
  if (syntax !== "ini" && syntax !== "toml") return undefined;
  return /^\s*\[+\s*(.*?)\s*\]+\s*(?:[#;].*)?\s*$/.exec(row)?.[1];
}
