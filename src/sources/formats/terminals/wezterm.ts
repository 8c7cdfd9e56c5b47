import { fail } from "../../../core/support/errors/error.ts";
import { isRecord } from "../../../core/theme/records.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { field, recordAt, textAt } from "../fields.ts";
import type { Format, Reading } from "../format.ts";
import { COMPUTED, luaVariables } from "./lua-tables.ts";
import { ansiSlots, chooseScheme, type Slots, terminalTheme } from "./scheme.ts";
import { type Setting, settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor_bg: "cursor",
  cursor_fg: "cursorText",
  selection_bg: "selectionBackground",
  selection_fg: "selectionForeground",
  ...ansiSlots((index) => (index < 8 ? `ansi.${index}` : `brights.${index - 8}`)),
};

const hasColors = (table: unknown): boolean => ["ansi", "brights", "cursor_bg"].some((key) => field(table, key));

/** Whether a file is Lua for WezTerm. A colourscheme for Neovim is Lua too, but calls `vim` or requires other things. */
export function isWeztermLua({ text, path }: SourceFile): boolean {
  if (/^[^\n#-]{0,80}require[ \t(]*["']wezterm["']/m.test(text)) return true;
  if (/\bvim\.[a-z]+[.(]/.test(text)) return false;
  const isLua = /\.lua$/i.test(path) || /^(?:local |return )/m.test(text);
  return /^config\.colors[ \t]*=[ \t]*\{/m.test(text) || (isLua && /\bbrights[ \t]*=[ \t]*\{/.test(text));
}

/** Two levels are all that hold a scheme's colours, and all that is safe in tables that may hold themselves. */
function luaSettings(colors: Data, file: string): Setting[] {
  return Object.entries(colors).flatMap(([name, entry]) => {
    const isList = isRecord(entry) && (name === "ansi" || name === "brights");
    const parts = isList ? Object.entries(entry).map(([index, item]) => [`${name}.${index}`, item]) : [[name, entry]];
    const place = { file, keys: [name] };
    return (parts as [string, unknown][]).map(([key, value]) => {
      if (value === COMPUTED && (Object.hasOwn(SLOTS, key) || Object.hasOwn(SLOTS, `${key}.0`))) {
        const hint = "Write the colour out, or save the scheme with wezterm.color.save_scheme() and import that.";
        fail(`${key} is computed, and WezTerm's config is never run.`, { ...place, hint });
      }
      return { key, value, place };
    });
  });
}

function readLua(file: SourceFile, reading: Reading): Data {
  const variables = luaVariables(file);
  const tables = [...new Set(Object.values(variables))].filter(isRecord).reverse();
  const setting = (key: string): unknown => tables.find((table) => table[key] !== undefined)?.[key];
  const own = [setting("colors"), ...tables.filter(hasColors)].find(isRecord);
  const inUse = textAt(setting("color_scheme"));
  const schemes = Object.entries(recordAt(setting("color_schemes")));
  const [name, scheme] = own && schemes.length === 0 ? [] : chooseScheme(schemes, inUse, reading);
  if (inUse && name === undefined)
    reading.warn({ message: `The scheme "${inUse}" comes with WezTerm, so only the config's own colours were read.` });
  const layers = [scheme, name === undefined ? own : setting("colors")];
  const settings = layers.flatMap((colors) => luaSettings(recordAt(colors), file.path));
  return terminalTheme(file, reading, { settings, slots: SLOTS, meta: { displayName: name } });
}

/** A WezTerm colour scheme in TOML, or the colours that a wezterm.lua spells out. */
export const wezterm: Format = {
  matches: ({ data }) => hasColors(field(data, "colors")),
  read(file, reading) {
    if (/\.lua$/i.test(file.path) || isWeztermLua(file)) return readLua(file, reading);
    const data = file.parse();
    const about = (key: string): string | undefined => textAt(data, "metadata", key);
    const meta = { displayName: about("name"), author: about("author"), url: about("origin_url") };
    const settings = settingsIn(recordAt(data, "colors"), file.path, ["colors"]);
    return terminalTheme(file, reading, { settings, slots: SLOTS, meta });
  },
};
