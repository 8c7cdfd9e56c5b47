import { field, recordAt } from "../fields.ts";
import type { Format } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor: "cursor",
  ...ansiSlots((index) => `color${index}`),
};

/** pywal's colors.json or colors.yml, or one of its colour schemes. */
export const pywal: Format = {
  matches: ({ data }) => ["color0", "color1"].some((key) => field(data, "colors", key) !== undefined),
  read(file, reading) {
    const data = file.parse();
    const settings = ["special", "colors"].flatMap((key) => settingsIn(recordAt(data, key), file.path, [key]));
    return terminalTheme(file, reading, { settings, slots: SLOTS });
  },
};
