import { basename } from "node:path";
import type { SourceFile } from "../../source-file.ts";
import type { Format, Reading } from "../format.ts";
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
  const read = (other: SourceFile): Setting[] => settingsOf(other, includes);
  return linesOf(file).flatMap(([line, place]) => {
    const [, key, rest = ""] = /^(\w+) (.*)/.exec(line) ?? [];
    if (key === "include") return includes.follow(rest, place, read);
    if (key === "globinclude") return includes.followAll(rest, place, read);
    if (key === "geninclude") return includes.skip(rest, "is a program", place);
    if (key === "envinclude") return includes.skip(rest, "is in kitty's environment", place);
    return key ? [{ key, value: bareValue(rest), place }] : [];
  });
}

/** Beside kitty.conf, a theme for the desktop's mode takes the place of the config's own colours. */
function themeForMode(file: SourceFile, includes: Includes, reading: Reading): Setting[] | undefined {
  if (basename(file.path) !== "kitty.conf") return undefined;
  const at = { file: file.path };
  const [first, second] = ["dark", "light"]
    .map((side) => `${side}-theme.auto.conf`)
    .filter((name) => includes.has(name));
  if (second) return includes.follow(`${reading.halves()}-theme.auto.conf`, at, (other) => settingsOf(other, includes));
  if (first) includes.skip(first, "is for only one of the desktop's modes", at);
  return undefined;
}

/** A kitty theme, or a whole kitty.conf. */
export const kitty: Format = {
  matches: ({ text, path }) =>
    /^[ \t]*(?:(?:color\d+|foreground|background)[ \t]+[#\w"']|(?:glob)?include[ \t]+\S[^\n]{0,200}\.conf[ \t]*$|(?:glob|gen|env)include[ \t])/im.test(
      text,
    ) || basename(path) === "kitty.conf",
  read(file, reading) {
    const includes = new Includes(file, reading);
    const settings = themeForMode(file, includes, reading) ?? settingsOf(file, includes);
    return terminalTheme(file, reading, { settings, slots: SLOTS, includes });
  },
};
