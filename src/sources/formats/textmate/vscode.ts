import { isRecord } from "../../../core/theme/records.ts";
import type { SourceFile } from "../../source-file.ts";
import { field, listAt, recordAt, textAt } from "../fields.ts";
import type { Format } from "../format.ts";
import { Includes } from "../includes.ts";
import { plistOrJson } from "../plist.ts";
import { isSettings, themeInSettings } from "./settings.ts";
import { type TextMateTheme, textMateTheme } from "./theme.ts";

const THEME_KEYS = ["tokenColors", "semanticTokenColors", "include"];

/** A theme file with all that it includes. */
export function merged(file: SourceFile, includes: Includes): TextMateTheme {
  const data = plistOrJson(file);
  const included = (key: string): TextMateTheme | undefined => {
    const name = textAt(data, key);
    const at = { file: file.path, keys: [key] };
    return name === undefined ? undefined : includes.require(name, at, (other) => merged(other, includes));
  };
  const below = included("include");
  // `tokenColors` may also be the path of a .tmTheme.
  const rules = [below?.tokenColors ?? [], included("tokenColors")?.tokenColors ?? []];
  rules.push(listAt(data, "tokenColors"), listAt(data, "settings"));
  return {
    meta: { displayName: textAt(data, "displayName") ?? textAt(data, "name"), author: textAt(data, "author") },
    type: textAt(data, "type") ?? below?.type,
    colors: { ...below?.colors, ...recordAt(data, "colors") },
    tokenColors: rules.flat(),
    semanticTokenColors: {
      ...below?.semanticTokenColors,
      ...recordAt(data, "semanticTokenColors"),
    },
  };
}

/** A VS Code colour theme, or the colours in a settings.json. */
export const vscode: Format = {
  matches: ({ data }) =>
    THEME_KEYS.some((key) => field(data, key) !== undefined) ||
    isSettings(data) ||
    Object.entries(recordAt(data, "colors")).some(([key, value]) => key.includes(".") && !isRecord(value)),
  read(file, reading) {
    const isUsers = !file.isPlist && isSettings(file.parse());
    const theme = isUsers ? themeInSettings(file, reading) : merged(file, Includes.inExtension(file, reading));
    return textMateTheme(theme, file.path, reading);
  },
};
