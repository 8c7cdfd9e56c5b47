import { show } from "../../../core/support/errors/error.ts";
import { isRecord } from "../../../core/theme/records.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { field, listAt, recordAt, textAt } from "../fields.ts";
import { listed, type Reading } from "../format.ts";
import type { TextMateTheme } from "./theme.ts";

const SECTIONS = [
  "workbench.colorCustomizations",
  "editor.tokenColorCustomizations",
  "editor.semanticTokenColorCustomizations",
];
const THEME = "workbench.colorTheme";

/** The scopes that VS Code styles for each of its short names. */
const SHORT_NAMES = {
  comments: "comment, punctuation.definition.comment",
  strings: "string",
  keywords: "keyword, keyword.control, storage, storage.type",
  numbers: "constant.numeric",
  types: "entity.name.type, entity.name.class, support.type, support.class",
  functions: "entity.name.function, support.function",
  variables: "variable, entity.name.variable",
};

/** Whether data is a user's settings.json for VS Code. */
export const isSettings = (data: unknown): boolean =>
  [...SECTIONS, THEME].some((key) => field(data, key) !== undefined);

/** The themes that a key such as `[One][*Two*]` is for. */
const themesOf = (key: string): string[] => (/^\[.*\]$/.test(key) ? key.slice(1, -1).split("][") : []);

function fits(pattern: string, theme: string): boolean {
  const bare = pattern.replace(/^\*|\*$/g, "");
  if (pattern.startsWith("*")) return pattern.endsWith("*") ? theme.includes(bare) : theme.endsWith(bare);
  return pattern.endsWith("*") ? theme.startsWith(bare) : theme === bare;
}

function themeInUse(data: unknown, reading: Reading): string | undefined {
  const preferred = (side: string): string | undefined => textAt(data, `workbench.preferred${side}ColorTheme`);
  if (reading.options.scheme !== undefined) return reading.options.scheme;
  if (field(data, "window.autoDetectColorScheme") !== true) return textAt(data, THEME);
  return preferred("dark") && preferred("light") ? preferred(reading.halves()) : textAt(data, THEME);
}

/** A section's settings for every theme, then those for this one. */
function layersOf(section: Data, theme: string | undefined): Data[] {
  const entries = Object.entries(section);
  const own = entries.filter(([key]) => theme !== undefined && themesOf(key).some((pattern) => fits(pattern, theme)));
  const general = Object.fromEntries(entries.filter(([key]) => themesOf(key).length === 0));
  return [general, ...own.map(([, layer]) => layer).filter(isRecord)];
}

function rulesIn(layer: Data): unknown[] {
  const short = Object.entries(SHORT_NAMES).flatMap(([name, scope]) => {
    const value = layer[name];
    return value === undefined ? [] : [{ scope, settings: isRecord(value) ? value : { foreground: value } }];
  });
  return [...short, ...listAt(layer, "textMateRules")];
}

const together = (layers: readonly Data[]): Data => Object.fromEntries(layers.flatMap(Object.entries));

/** The colours that a settings.json lays over the theme in use. */
export function themeInSettings(file: SourceFile, reading: Reading): TextMateTheme {
  const data = file.parse();
  const theme = themeInUse(data, reading);
  const sections = SECTIONS.map((key) => recordAt(data, key));
  const [colors = [], tokens = [], semantic = []] = sections.map((section) => layersOf(section, theme));
  const scoped = sections.flatMap(Object.keys).flatMap(themesOf);
  const isUnmatched = scoped.length > 0 && !scoped.some((pattern) => theme !== undefined && fits(pattern, theme));
  const message = theme
    ? `VS Code applies these settings on top of the theme ${show(theme)}, which was not read.`
    : `The settings have colours for ${listed(scoped)}, but use no such theme.`;
  const hint = isUnmatched
    ? `For the colours of ${listed(scoped, 3)}, add --scheme NAME.`
    : "For that theme, import its extension's folder.";
  return {
    meta: {},
    type: /\blight\b/i.test(theme ?? "") ? "light" : undefined,
    colors: together(colors),
    tokenColors: tokens.flatMap(rulesIn),
    semanticTokenColors: together(semantic.map((layer) => recordAt(layer, "rules"))),
    elsewhere: theme || isUnmatched ? { message, hint, file: file.path } : undefined,
  };
}
