import { field, listAt, textAt } from "../fields.ts";
import type { Format } from "../format.ts";
import { plistOrJson } from "../plist.ts";
import { globalSettings, textMateTheme } from "./theme.ts";

/** TextMate's and Sublime Text's general settings, as VS Code names them. */
export const GENERAL_KEYS = new Map(
  Object.entries({
    background: "editor.background",
    foreground: "editor.foreground",
    caret: "editorCursor.foreground",
    selection: "editor.selectionBackground",
    lineHighlight: "editor.lineHighlightBackground",
    invisibles: "editorWhitespace.foreground",
    findHighlight: "editor.findMatchHighlightBackground",
    gutterForeground: "editorLineNumber.foreground",
    guide: "editorIndentGuide.background",
  }),
);

/** A TextMate theme, as Sublime Text and bat also use. */
export const tmtheme: Format = {
  matches: (file) =>
    listAt(file.isPlist ? plistOrJson(file) : file.data, "settings").some((rule) => field(rule, "settings")),
  read(file, reading) {
    const data = plistOrJson(file);
    const tokenColors = listAt(data, "settings");
    const general = Object.entries(globalSettings(tokenColors)).filter(
      ([key]) => !/Options$|Width$|Css$|^font/.test(key),
    );
    const colors = Object.fromEntries(general.map(([key, value]) => [GENERAL_KEYS.get(key) ?? key, value]));
    const meta = { displayName: textAt(data, "name"), author: textAt(data, "author") };
    return textMateTheme({ meta, colors, tokenColors, semanticTokenColors: {} }, file.path, reading);
  },
};
