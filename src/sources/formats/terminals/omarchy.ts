import { basename, dirname } from "node:path";
import type { SourceFile } from "../../source-file.ts";
import { type Data, syntaxByContent } from "../../syntax.ts";
import { requireColor } from "../color-text.ts";
import { field, recordAt } from "../fields.ts";
import { type Format, noteDropped, type Reading } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { type Setting, settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor: "cursor",
  cursor_text: "cursorText",
  selection_background: "selectionBackground",
  selection_foreground: "selectionForeground",
  ...ansiSlots((index) => `color${index}`),
};

/** The older files have the terminal's own keys. For each, what Omarchy takes from a newer file, best first. */
// biome-ignore format: one table
const TAKEN_FROM: Readonly<Record<string, readonly string[]>> = {
  color0: ["black", "background"], color1: ["red"], color2: ["green"], color3: ["yellow"], color4: ["blue"],
  color5: ["magenta", "purple"], color6: ["cyan"], color7: ["white", "foreground"],
  color8: ["bright_black", "muted", "dark_foreground"], color9: ["bright_red"], color10: ["bright_green"],
  color11: ["bright_yellow"], color12: ["bright_blue"], color13: ["bright_magenta", "bright_purple"],
  color14: ["bright_cyan"], color15: ["bright_white", "bright_foreground", "foreground"],
  background: ["color0"], foreground: ["color7"], cursor: ["bright_foreground", "color15", "foreground"],
  cursor_text: ["background"], selection_background: ["selection"],
  selection_foreground: ["bright_foreground", "color15", "foreground"],
};

/** The palette entry for each of the colours that a terminal does not have. */
// biome-ignore format: one table
const PALETTE = new Map(Object.entries({
  accent: "accent", orange: "orange", brown: "brown", dark_background: "bgSunken", darker_background: "bgDeepest",
  lighter_background: "bgRaised", dark_foreground: "fgMuted", light_foreground: "fgLight",
}));

/** Every theme's file has the same name, so `folder` names the theme where it can. */
export function readOmarchy(file: SourceFile, reading: Reading, folder?: string): Data {
  const given = settingsIn(recordAt(file.parse()), file.path);
  const byKey = new Map(given.map((setting) => [setting.key.toLowerCase(), setting]));
  const used = new Set<Setting>();
  const settings = Object.entries(TAKEN_FROM).flatMap(([key, others]) => {
    const own = [key, ...others].map((name) => byKey.get(name)).find((setting) => setting);
    if (!own) return [];
    used.add(own);
    return [{ ...own, key, value: requireColor(own.value, own.key, own.place).hex }];
  });
  const palette = [...byKey].flatMap(([key, own]) => {
    if (!PALETTE.has(key)) return [];
    used.add(own);
    return [[PALETTE.get(key), requireColor(own.value, own.key, own.place).hex]];
  });
  const others = given.filter((own) => !used.has(own) && /^(?:#|0x|rgb)/i.test(String(own.value)));
  noteDropped(
    reading,
    others.map(({ key }) => key),
  );
  const meta = { displayName: folder && basename(folder) };
  return terminalTheme(file, reading, { settings, slots: SLOTS, meta, palette: Object.fromEntries(palette) });
}

/** The colors.toml of an Omarchy theme, with colours named for their parts or numbered as a terminal's. */
export const omarchy: Format = {
  matches: ({ data, text }) =>
    syntaxByContent(text) === "toml" &&
    ["background", "color0"].some((key) => typeof field(data, key) === "string") &&
    ["red", "color1"].some((key) => typeof field(data, key) === "string"),
  read(file, reading) {
    const folder = dirname(file.path);
    const isInstalled = basename(file.path) === "colors.toml" && basename(dirname(folder)) === "themes";
    return readOmarchy(file, reading, isInstalled ? folder : undefined);
  },
};
