import type { Format } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { iniEntries, type Setting } from "./settings.ts";

const SLOTS: Slots = {
  colorforeground: "foreground",
  colorbackground: "background",
  colorcursor: "cursor",
  colorcursorforeground: "cursorText",
  colorselectionbackground: "selectionBackground",
  colorselection: "selectionForeground",
  ...ansiSlots((index) => `colorpalette ${index}`),
};

/** An Xfce Terminal preset, or a whole terminalrc. */
export const xfceTerminal: Format = {
  matches: ({ text }) => /^[ \t]*(?:\[Scheme\]|Color(?:Palette|Foreground|Background)[ \t]*=)/im.test(text),
  read(file, reading) {
    const entries = iniEntries(file);
    const valueAt = (name: string) => entries.findLast(({ key }) => key.toLowerCase() === name.toLowerCase())?.value;
    const settings = entries.flatMap(({ section, key, value, place }): Setting[] => {
      if (/^colorpalette$/i.test(key))
        return value.split(";").map((entry, index) => ({ key: `${key} ${index}`, value: entry.trim(), place }));
      // A terminalrc keeps the cursor's and the selection's colours while they are switched off, which is the default.
      const part = /^Color(?:Cursor|Selection)/i.exec(key)?.[0];
      const usesDefault = part && (valueAt(`${part}UseDefault`) ?? String(section === "configuration"));
      return usesDefault?.toLowerCase() === "true" ? [] : [{ key, value, place }];
    });
    return terminalTheme(file, reading, {
      settings,
      slots: SLOTS,
      meta: { displayName: valueAt("Name") || undefined },
    });
  },
};
