import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { chooseScheme, sideOf } from "../choose.ts";
import { field, listAt, textAt } from "../fields.ts";
import type { Format } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { linesOf, settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor: "cursor",
  ...ansiSlots((index) => `color_${String(index + 1).padStart(2, "0")}`),
  // Other collections add these to Gogh's layout.
  cursor_text: "cursorText",
  selection: "selectionBackground",
  selection_text: "selectionForeground",
};

const isScript = ({ text }: SourceFile): boolean => /^[ \t]*export[ \t]+COLOR_01=/m.test(text);

/** What an install script exports, under the keys of the YAML. The script is not run. */
function exported(file: SourceFile): Data {
  const entries = linesOf(file).flatMap(([line]) => {
    const [, name, , value] = /^export (\w+)=(["']?)(.*?)\2(?: #.*)?$/.exec(line) ?? [];
    return name ? [[name.toLowerCase().replace(/^profile_|_color$/, ""), value]] : [];
  });
  return Object.fromEntries(entries);
}

const themesIn = (data: unknown): unknown[] =>
  [data, listAt(data, "themes")].flat().filter((theme) => field(theme, "color_01") !== undefined);

/** A Gogh theme in YAML or JSON, the list of them all, or an install script. */
export const gogh: Format = {
  matches: (file) => isScript(file) || themesIn(file.data).length > 0,
  read(file, reading) {
    const themes = themesIn(isScript(file) ? exported(file) : file.parse());
    const named = themes.map((theme) => [textAt(theme, "name") ?? "", theme] as const);
    const [name, theme] = chooseScheme(named, reading, { side: (own) => sideOf(field(own, "background")) });
    return terminalTheme(file, reading, {
      settings: settingsIn(theme, file.path),
      slots: SLOTS,
      optional: ["cursorText", "selectionBackground", "selectionForeground"],
      meta: { displayName: name || undefined, author: textAt(theme, "author") },
    });
  },
};
