import { isRecord } from "../../../core/theme/records.ts";
import { requireColor } from "../color-text.ts";
import { defined, field, recordAt, textAt } from "../fields.ts";
import { type Format, noteDropped } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor: "cursor",
  ...ansiSlots((index, name) => `terminal_colors.${index < 8 ? `normal.${name}` : name.replace("bright", "bright.")}`),
};

/** A Warp theme. */
export const warp: Format = {
  matches: ({ data }) => isRecord(field(data, "terminal_colors")),
  read(file, reading) {
    const data = file.parse();
    const solid = (key: string): string | undefined => {
      const value = field(data, key);
      const ends = isRecord(value) ? Object.values(value) : value === undefined ? [] : [value];
      const [from, to] = ends.map((end) => requireColor(end, key, { file: file.path, keys: [key] }));
      if (from && to) reading.note(`The gradient of ${key} became the colour at its middle.`);
      return (from && to ? from.blend(to, 0.5) : from)?.hex;
    };
    const accent = solid("accent");
    // Without a colour of its own, Warp's cursor has the accent.
    const page = {
      foreground: solid("foreground"),
      background: solid("background"),
      cursor: solid("cursor") ?? accent,
    };
    const settings = settingsIn({ ...defined(page), terminal_colors: recordAt(data, "terminal_colors") }, file.path);
    if (field(data, "background_image")) noteDropped(reading, ["background_image"], "settings");
    const meta = { displayName: textAt(data, "name") };
    return terminalTheme(file, reading, { settings, slots: SLOTS, meta, palette: defined({ accent }) });
  },
};
