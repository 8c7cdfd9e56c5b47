import type { Format } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { bareValue, linesOf } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor: "cursor",
  ...ansiSlots((index) => `color${index}`),
};

/** A line that is no comment, and has none of the few keys that Termux takes. */
const FOREIGN = /^[ \t]*(?!(?:color\d+|foreground|background|cursor)[ \t]*[=:])[^\s#!]/im;

/** Termux's colors.properties. */
export const termux: Format = {
  // With colons and no cursor it is also valid as X resources, and means the same.
  matches: ({ text }) => /^[ \t]*(?:color\d+[ \t]*=|cursor[ \t]*:)/im.test(text) && !FOREIGN.test(text),
  read(file, reading) {
    const settings = linesOf(file).flatMap(([line, place]) => {
      const [, key, rest = ""] = /^(\w+) ?[=:] ?(.*)/.exec(line) ?? [];
      // Java writes a backslash before # and :.
      return key ? [{ key, value: bareValue(rest).replaceAll("\\", ""), place }] : [];
    });
    return terminalTheme(file, reading, { settings, slots: SLOTS });
  },
};
