import type { SourceFile } from "../../source-file.ts";
import type { Format } from "../format.ts";
import { Includes } from "../includes.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { bareValue, linesOf, type Setting } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor: "cursor",
  cursor_text_color: "cursorText",
  selection_background: "selectionBackground",
  selection_foreground: "selectionForeground",
  ...ansiSlots((index) => `color${index}`),
};

function settingsOf(file: SourceFile, includes: Includes): Setting[] {
  return linesOf(file).flatMap(([line, place]) => {
    const [, key, rest = ""] = /^(\w+) (.*)/.exec(line) ?? [];
    if (key === "include") return includes.follow(rest, place, (other) => settingsOf(other, includes));
    return key ? [{ key, value: bareValue(rest), place }] : [];
  });
}

/** A kitty theme, or a whole kitty.conf. */
export const kitty: Format = {
  matches: ({ text }) =>
    /^[ \t]*(?:(?:color\d+|foreground|background)[ \t]+[#\w"']|include[ \t]+\S[^\n]{0,200}\.conf[ \t]*$)/im.test(text),
  read: (file, reading) =>
    terminalTheme(file, reading, { settings: settingsOf(file, new Includes(file, reading)), slots: SLOTS }),
};
