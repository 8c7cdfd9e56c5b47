import { basename } from "node:path";
import type { Color } from "../../../core/color/color.ts";
import { fail } from "../../../core/support/errors/error.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import { isRecord } from "../../../core/theme/records.ts";
import { stemOf } from "../../data-theme.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { field, listAt, recordAt, textAt } from "../fields.ts";
import { type Format, listed, noteDropped } from "../format.ts";
import { Includes } from "../includes.ts";
import { textMateTheme } from "../textmate/theme.ts";
import { GENERAL_KEYS } from "../textmate/tmtheme.ts";
import { SublimeColors } from "./colors.ts";

/** VS Code's keys for the globals that a .tmTheme does not have. */
const KEYS = new Map([
  ...GENERAL_KEYS,
  ["gutterForegroundHighlight", "editorLineNumber.activeForeground"],
  ["lineDiffAdded", "editorGutter.addedBackground"],
  ["lineDiffModified", "editorGutter.modifiedBackground"],
  ["lineDiffDeleted", "editorGutter.deletedBackground"],
]);

/** A scheme over the one that it `extends`, which Sublime Text finds by its name wherever it lies. */
function merged(file: SourceFile, includes: Includes): { variables: Data; globals: Data; rules: unknown[] } {
  const data = file.parse();
  const parent = textAt(data, "extends");
  const at = { file: file.path, keys: ["extends"] };
  const below = parent ? includes.require(basename(parent), at, (other) => merged(other, includes)) : undefined;
  return {
    variables: { ...below?.variables, ...recordAt(data, "variables") },
    globals: { ...below?.globals, ...recordAt(data, "globals") },
    rules: [...(below?.rules ?? []), ...listAt(data, "rules")],
  };
}

/** A .sublime-color-scheme. */
export const sublime: Format = {
  matches: ({ data }) =>
    isRecord(field(data, "globals")) ||
    /\.sublime-color-scheme$/.test(textAt(data, "extends") ?? "") ||
    listAt(data, "rules").some((rule) => field(rule, "scope")),
  read(file, reading) {
    const { variables, globals, rules } = merged(file, new Includes(file, reading));
    if (Object.keys(variables).length + Object.keys(globals).length + rules.length > LIMITS.paletteColors)
      fail(`The theme has more than the limit of ${LIMITS.paletteColors} colours.`);
    const solver = new SublimeColors(variables);
    // What is no colour is passed on as it stands, to be reported.
    const hex = (value: unknown): unknown => solver.of(value)?.hex ?? value;
    const colors = Object.entries(globals)
      .filter(([key]) => !/_(?:options|width|css|style|radius)$/.test(key))
      .map(([key, value]) => [KEYS.get(key.replace(/_(\w)/g, (_, next) => next.toUpperCase())) ?? key, hex(value)]);
    const dropped: string[] = [];
    const tokenColors = rules.map((rule) => {
      const [foreground, ...gradient] = [field(rule, "foreground")].flat();
      const extras = ["foreground_adjust", "selection_foreground"].filter((key) => field(rule, key));
      dropped.push(...extras, ...(gradient.length > 0 ? ["all but the first of a list of foregrounds"] : []));
      const style = field(rule, "font_style");
      const fontStyle = typeof style === "string" ? style.replace(/\b\w{1,9}_(underline)|glow/g, "$1") : undefined;
      const settings = { foreground: hex(foreground), background: hex(field(rule, "background")), fontStyle };
      // To TextMate, a rule without a scope would be for all text.
      return textAt(rule, "scope") ? { scope: field(rule, "scope"), settings } : {};
    });
    noteDropped(reading, dropped, "parts of rules");
    const names = new Map<string, Color>();
    if (solver.approximated.size > 0) reading.note(`The results of ${listed(solver.approximated)} are approximate.`);
    for (const name of Object.keys(variables)) {
      const found = solver.variable(name);
      if (found) names.set(name, found);
    }
    // Sublime Text knows a scheme by its file, so the variants of one theme often share a `name`.
    const [title, stem] = [textAt(file.data, "name"), stemOf(file.path)];
    const meta = { displayName: title && stem.startsWith(title) ? stem : title, author: textAt(file.data, "author") };
    const theme = { meta, colors: Object.fromEntries(colors), tokenColors, semanticTokenColors: {}, names };
    return textMateTheme(theme, file.path, reading);
  },
};
