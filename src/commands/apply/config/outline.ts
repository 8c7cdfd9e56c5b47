// Where a config's settings and sections stand. A parser would give their values, but not keep the text around them.
import { headingIn, isIdle, type Language, rowAt, rowsOf } from "./rows.ts";
import { rangeOf, runsOf, type Token, tokensOf } from "./tokens.ts";

/** One `key = value`. */
export interface Setting {
  /** The names that lead to it, those of its section too, with dots between. */
  readonly key: string;
  /** Its first row, and the one after its last. */
  readonly rows: readonly [from: number, to: number];
  /** The offsets of its value. */
  readonly value: readonly [from: number, to: number];
}

/** A config's settings, and the row of each heading. */
export interface Outline {
  readonly settings: Setting[];
  readonly headings: { readonly name: string; readonly row: number }[];
}

const nameOf = (tokens: readonly Token[]): string =>
  tokens.map(({ text }) => text.replace(/^["']|["']$|^[[\]]$/g, "")).join("");

function byTokens(text: string, syntax: "toml" | "kdl" | "json"): Outline {
  const outline: Outline = { settings: [], headings: [] };
  const tokens = tokensOf(text, syntax);
  const runs =
    syntax === "json"
      ? runsOf(tokens.slice(tokens.findIndex((token) => token.text === "{") + 1), [","])
      : runsOf(tokens, ["\n", ";"]);
  for (const run of runs) {
    const [from, to] = rangeOf(run).map((offset) => rowAt(text, offset)) as [number, number];
    if (syntax === "toml" && run[0]?.text === "[") {
      outline.headings.push({ name: nameOf(run), row: from });
      continue;
    }
    const sign = run.findIndex((token) => token.text === "=" || token.text === ":");
    const [name, value] =
      syntax === "kdl" ? [run.slice(0, 1), run.slice(1)] : [run.slice(0, sign), run.slice(sign + 1)];
    const key = [outline.headings.at(-1)?.name ?? [], nameOf(name)].flat().join(".");
    outline.settings.push({ key, rows: [from, to + 1], value: rangeOf(value) });
  }
  return outline;
}

function byRows(text: string, language: Language): Outline {
  const outline: Outline = { settings: [], headings: [] };
  // In YAML, only the keys at the margin.
  const pattern = language.syntax === "yaml" ? /^(["']?([\w-]+)["']?\s*:[ \t]*)(.*)/ : /^(\s*([^\s=]+)\s*=[ \t]*)(.*)/;
  let offset = 0;
  for (const [index, row] of rowsOf(text).entries()) {
    const heading = headingIn(row, language);
    const [, lead, name, value = ""] = isIdle(row, language) ? [] : (pattern.exec(row) ?? []);
    if (heading !== undefined) outline.headings.push({ name: heading, row: index });
    else if (lead && name) {
      const key = [outline.headings.at(-1)?.name ?? [], name].flat().join(".");
      const from = offset + lead.length;
      outline.settings.push({ key, rows: [index, index + 1], value: [from, from + value.trimEnd().length] });
    }
    offset += row.length;
  }
  return outline;
}

/** The outline of a config. In JSON and YAML it has only the outermost keys. */
export function outlineOf(text: string, language: Language): Outline {
  const { syntax } = language;
  return syntax === "toml" || syntax === "kdl" || syntax === "json" ? byTokens(text, syntax) : byRows(text, language);
}

/** The settings of a key. Of several, the last counts. */
export const settingsAt = (text: string, language: Language, key: string): Setting[] =>
  outlineOf(text, language).settings.filter((setting) => setting.key === key);

/** The row below the last setting of a section, or nothing if it is missing. `""` is what stands above the first. */
export function endOfSection(text: string, language: Language, name: string): number | undefined {
  const { headings, settings } = outlineOf(text, language);
  const index = headings.findLastIndex((heading) => heading.name === name);
  if (index < 0 && name !== "") return undefined;
  const [start, end] = [(headings[index]?.row ?? -1) + 1, headings[index + 1]?.row];
  if (end === undefined) return rowsOf(text).length;
  const last = settings.findLast(({ rows }) => rows[0] >= start && rows[0] < end)?.rows[1];
  // Comments that touch the next heading belong to it.
  const blank = rowsOf(text).findLastIndex((row, at) => at >= start && at < end && row.trim() === "");
  return last ?? Math.max(start, blank);
}
