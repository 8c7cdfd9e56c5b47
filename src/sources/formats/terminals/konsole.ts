import type { Format } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { iniEntries } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  ...ansiSlots((index) => (index < 8 ? `color${index}` : `color${index - 8}intense`)),
};

/** KDE writes a colour as `40,42,54`, and reads hex too. */
function respelt(value: string): string {
  const channels = /^(\d+) ?, ?(\d+) ?, ?(\d+)(?: ?, ?\d+)?$/.exec(value)?.slice(1);
  return channels?.every((channel) => Number(channel) < 256) ? `rgb(${channels.join(" ")})` : value;
}

/** A Konsole colour scheme. */
export const konsole: Format = {
  matches: ({ text }) =>
    /^[ \t]*\[(?:Background|Foreground|Color\d)(?:Intense)?\]/im.test(text) && /^[ \t]*Color[ \t]*=/im.test(text),
  read(file, reading) {
    const entries = iniEntries(file);
    const under = (name: string) => entries.filter(({ key }) => key.toLowerCase() === name);
    const colors = new Map(under("color").map((entry) => [entry.section, entry]));
    // A shade that only repeats its colour is no loss.
    const repeats = (section: string, value: string): boolean =>
      !Object.hasOwn(SLOTS, section) && colors.get(section.replace(/(?:intense|faint)$/, ""))?.value === value;
    const settings = [...colors.values()]
      .filter(({ section, value }) => !repeats(section, value))
      .map(({ section, value, place }) => ({
        key: section.replace(/^.|(?<=\d|ground)./g, (letter) => letter.toUpperCase()),
        value: respelt(value),
        place,
      }));
    const displayName = under("description").at(-1)?.value.replaceAll("\\\\", "\\") || undefined;
    return terminalTheme(file, reading, { settings, slots: SLOTS, meta: { displayName } });
  },
};
