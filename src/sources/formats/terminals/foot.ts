import type { SourceFile } from "../../source-file.ts";
import type { Format, Reading } from "../format.ts";
import { Includes } from "../includes.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { bareValue, iniEntries, type Setting } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor: "cursor",
  "cursor text": "cursorText",
  "selection-background": "selectionBackground",
  "selection-foreground": "selectionForeground",
  ...ansiSlots((index) => (index < 8 ? `regular${index}` : `bright${index - 8}`)),
};
/** The sections of each half, in the names of every version. */
const SECTIONS = { dark: ["colors", "colors-dark"], light: ["colors2", "colors-light"] };

type Entry = Setting & { readonly section: string; readonly value: string };

function entriesOf(file: SourceFile, includes: Includes): Entry[] {
  return iniEntries(file).flatMap((entry) => {
    const [key, value] = [entry.key.toLowerCase(), bareValue(entry.value)];
    if (key === "include") return includes.follow(value, entry.place, (other) => entriesOf(other, includes));
    return [{ ...entry, key, value }];
  });
}

function halfOf(entries: readonly Entry[], reading: Reading): readonly string[] {
  const [dark, light] = [SECTIONS.dark, SECTIONS.light].map((half) => entries.some((e) => half.includes(e.section)));
  if (!dark || !light) return light ? SECTIONS.light : SECTIONS.dark;
  const initial = entries.findLast(({ key }) => key === "initial-color-theme")?.value;
  return SECTIONS[reading.halves(initial === "light" || initial === "2" ? "light" : "dark")];
}

/** A foot theme, or a whole foot.ini. */
export const foot: Format = {
  matches: ({ text }) =>
    /^[ \t]*(?:(?:regular|bright)\d[ \t]*=|\[colors(?:2|-dark|-light)\]|include[ \t]*=[ \t]*[~/])/im.test(text) ||
    (/^[ \t]*\[colors\]/im.test(text) && /^[ \t]*(?:fore|back)ground[ \t]*=[ \t]*\w{6}\b/im.test(text)),
  read(file, reading) {
    const includes = new Includes(file, reading);
    const entries = entriesOf(file, includes);
    const half = halfOf(entries, reading);
    const settings = entries.flatMap((entry): Setting[] => {
      const isCursor = half.includes(entry.section)
        ? entry.key === "cursor"
        : `${entry.section}.${entry.key}` === "cursor.color";
      if (!isCursor) return half.includes(entry.section) ? [entry] : [];
      const [fill, text = ""] = entry.value.split(" ").reverse();
      return [
        { key: "cursor text", value: text, place: entry.place },
        { key: "cursor", value: fill, place: entry.place },
      ];
    });
    return terminalTheme(file, reading, { settings, slots: SLOTS, includes });
  },
};
