import { isRecord } from "../../../core/theme/records.ts";
import type { SourceFile } from "../../source-file.ts";
import { field, listAt, recordAt } from "../fields.ts";
import type { Format } from "../format.ts";
import { Includes } from "../includes.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { type Setting, settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  "primary.foreground": "foreground",
  "primary.background": "background",
  "cursor.cursor": "cursor",
  "cursor.text": "cursorText",
  "selection.background": "selectionBackground",
  "selection.text": "selectionForeground",
  // Alacritty takes these names too.
  "cursor.background": "cursor",
  "cursor.foreground": "cursorText",
  "selection.foreground": "selectionForeground",
  ...ansiSlots((index, name) => (index < 8 ? `normal.${name}` : name.replace("bright", "bright."))),
};

const importsOf = (data: unknown): string[] =>
  [...listAt(data, "import"), ...listAt(data, "general", "import")].filter((name) => typeof name === "string");

function settingsOf(file: SourceFile, includes: Includes): Setting[] {
  const data = file.parse();
  const at = { file: file.path, keys: ["import"] };
  return [
    ...importsOf(data).flatMap((name) => includes.follow(name, at, (other) => settingsOf(other, includes))),
    ...settingsIn(recordAt(data, "colors"), file.path, ["colors"]),
  ];
}

/** An Alacritty theme or a whole config, in TOML or YAML. */
export const alacritty: Format = {
  matches: ({ data }) =>
    ["primary", "normal", "bright"].some((key) => isRecord(field(data, "colors", key))) || importsOf(data).length > 0,
  read(file, reading) {
    const includes = new Includes(file, reading);
    return terminalTheme(file, reading, { settings: settingsOf(file, includes), slots: SLOTS, includes });
  },
};
