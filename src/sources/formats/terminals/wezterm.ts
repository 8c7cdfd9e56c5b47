import type { SourceFile } from "../../source-file.ts";
import { field, recordAt, textAt } from "../fields.ts";
import type { Format } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { settingsIn } from "./settings.ts";
import { colorsInLua, hasColors } from "./wezterm-lua.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursor_bg: "cursor",
  cursor_fg: "cursorText",
  selection_bg: "selectionBackground",
  selection_fg: "selectionForeground",
  ...ansiSlots((index) => (index < 8 ? `ansi.${index}` : `brights.${index - 8}`)),
};

/** Whether a file is Lua for WezTerm. A colourscheme for Neovim is Lua too, but calls `vim` or requires other things. */
export function isWeztermLua({ text, path }: SourceFile): boolean {
  if (/^[^\n#-]{0,80}require[ \t(]*["']wezterm["']/m.test(text)) return true;
  if (/\bvim\.[a-z]+[.(]/.test(text)) return false;
  const isLua = /\.lua$/i.test(path) || /^(?:local |return )/m.test(text);
  return /^config\.colors[ \t]*=[ \t]*\{/m.test(text) || (isLua && /\bbrights[ \t]*=[ \t]*\{/.test(text));
}

/** A WezTerm colour scheme in TOML, or the colours that a wezterm.lua spells out. */
export const wezterm: Format = {
  matches: ({ data }) => hasColors(field(data, "colors")),
  read(file, reading) {
    if (/\.lua$/i.test(file.path) || isWeztermLua(file))
      return terminalTheme(file, reading, colorsInLua(file, SLOTS, reading));
    const data = file.parse();
    const about = (key: string): string | undefined => textAt(data, "metadata", key);
    const meta = { displayName: about("name"), author: about("author"), url: about("origin_url") };
    const settings = settingsIn(recordAt(data, "colors"), file.path, ["colors"]);
    return terminalTheme(file, reading, { settings, slots: SLOTS, meta });
  },
};
