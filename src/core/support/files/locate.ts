import type { Place } from "../errors/error.ts";
import { lineOf } from "../errors/place.ts";
import { readText } from "./inputs.ts";

/** Something with a place, once its file has been read: its line is known, and `source` is that line's text. */
export type Located<Item> = Omit<Item, "keys"> & {
  readonly line?: number | undefined;
  readonly source?: string | undefined;
};

/** Finds the line of each item in its file. Within `trackInputs`, an unsaved text counts as the file's. */
export function locate<Item extends Place>(items: readonly Item[]): Located<Item>[] {
  const texts = new Map<string, string>();
  const textOf = (file: string): string => {
    try {
      if (!texts.has(file)) texts.set(file, readText(file));
    } catch {
      // That the file cannot be read may be the very problem.
      texts.set(file, "");
    }
    return texts.get(file) ?? "";
  };
  return items.map((item) => {
    const { keys, ...rest } = item;
    const text = item.file && (keys?.length || item.line) ? textOf(item.file) : "";
    const line = text ? lineOf(item, text) : item.line;
    return { ...rest, line, source: line ? text.split("\n", line)[line - 1] : undefined };
  });
}
