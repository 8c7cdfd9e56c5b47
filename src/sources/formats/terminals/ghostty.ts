import { isAbsolute } from "node:path";
import type { SourceFile } from "../../source-file.ts";
import type { Format, Reading } from "../format.ts";
import { Includes } from "../includes.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { bareValue, linesOf, type Setting } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  "cursor-color": "cursor",
  "cursor-text": "cursorText",
  "selection-background": "selectionBackground",
  "selection-foreground": "selectionForeground",
  ...ansiSlots((index) => `palette ${index}`),
};

/** The file of `theme = NAME`, or of one half of `theme = light:ONE,dark:OTHER`. */
function themeFile(value: string, { options }: Reading): string {
  const name = new RegExp(`(?:^|,) ?${options.background ?? "dark"} ?:([^,]+)`).exec(value)?.[1]?.trim() ?? value;
  return isAbsolute(name) ? name : `themes/${name}`;
}

/** A config's own colours win over its theme's, and those of a `config-file` over both, wherever each stands. */
function settingsOf(file: SourceFile, includes: Includes, reading: Reading): Setting[] {
  const own = linesOf(file).flatMap(([line, place]) => {
    const [, key, rest = ""] = /^([\w-]+) ?= ?(.*)/.exec(line.replace(/= (?=#)/g, "=")) ?? [];
    const value = bareValue(rest);
    const [, index, entry = ""] = (key?.toLowerCase() === "palette" && /^(\w+) ?= ?(.*)/.exec(value)) || [];
    if (index) return [{ key: `palette ${Number(index)}`, value: bareValue(entry), place }];
    return key ? [{ key, value, place }] : [];
  });
  const follow = (name: string, { place }: Setting): Setting[] =>
    includes.follow(name, place, (other) => settingsOf(other, includes, reading));
  const theme = own.findLast(({ key }) => key === "theme");
  const later = own.filter(({ key, value }) => key === "config-file" && value);
  return [
    ...(theme?.value ? follow(themeFile(theme.value, reading), theme) : []),
    ...own,
    ...later.flatMap((setting) => follow(bareValue(setting.value.replace(/^\?/, "")), setting)),
  ];
}

/** A Ghostty theme, or a whole config. */
export const ghostty: Format = {
  matches: ({ text }) =>
    !/^[ \t]*\[/m.test(text) &&
    /^[ \t]*(?:palette[ \t]*=[ \t]*"?\w+[ \t]*=|(?:fore|back)ground[ \t]*=(?![ \t]*["'](?:dark|light))|(?:theme|config-file)[ \t]*=)/im.test(
      text,
    ),
  read(file, reading) {
    const settings = settingsOf(file, new Includes(file, reading), reading);
    const hint = settings.some(({ key }) => key === "theme")
      ? "Import its theme's own file: `ghostty +list-themes --path` shows where that is."
      : undefined;
    return terminalTheme(file, reading, { settings, slots: SLOTS, hint });
  },
};
