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

/** The name in `theme = NAME`, or in one half of `theme = light:ONE,dark:OTHER`. */
function themeName(value: string, reading: Reading): string {
  const half = (side: string): string | undefined => new RegExp(`(?:^|,) ?${side} ?:([^,]+)`).exec(value)?.[1]?.trim();
  return (half("dark") && half("light") && half(reading.halves())) || value;
}

function themeSettings({ value, place }: Setting & { value: string }, includes: Includes, reading: Reading): Setting[] {
  const name = themeName(value, reading);
  const path = /^[~$]/.test(name) || isAbsolute(name) ? name : `themes/${name}`;
  if (path === name || includes.has(path))
    return includes.follow(path, place, (other) => settingsOf(other, includes, reading));
  const hint = "Import that theme's own file: `ghostty +list-themes --path` shows where it is.";
  return includes.skip(name, "is a theme that comes with Ghostty", place, hint);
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
  const theme = own.findLast(({ key }) => key === "theme");
  const later = own.filter(({ key, value }) => key === "config-file" && value);
  return [
    ...(theme?.value ? themeSettings(theme, includes, reading) : []),
    ...own,
    ...later.flatMap(({ value, place }) => {
      const name = bareValue(value.replace(/^\?/, ""));
      const isLeftOut = value.startsWith("?") && !includes.has(name);
      return isLeftOut ? [] : includes.follow(name, place, (other) => settingsOf(other, includes, reading));
    }),
  ];
}

/** Keys that Ghostty alone has. */
const MARK = /^[ \t]*(?:palette[ \t]*=[ \t]*"?\w+[ \t]*=|(?:theme|config-file)[ \t]*=)/im;
/** A background or a text colour, as many programs write it. */
const PAGE = /^[ \t]*(?:fore|back)ground[ \t]*=(?![ \t]*["'](?:dark|light))/im;
/** Hex under a key that is not named as Ghostty names its colours. */
const FOREIGN = /^[ \t]*(?![a-z-]{0,60}(?:color|ground|fill|text)[ \t]*=)[\w.-]{1,60}[ \t]*=[ \t]*["']?#[\da-f]{6}/im;

/** A Ghostty theme, or a whole config. */
export const ghostty: Format = {
  matches: ({ text }) => !/^[ \t]*\[/m.test(text) && (MARK.test(text) || (PAGE.test(text) && !FOREIGN.test(text))),
  read(file, reading) {
    const includes = new Includes(file, reading);
    return terminalTheme(file, reading, { settings: settingsOf(file, includes, reading), slots: SLOTS, includes });
  },
};
