// A second opinion on an edit, from the format's real parser.
import { isDeepStrictEqual } from "node:util";
import type { Config } from "../../../../transforms/targets/installation.ts";
import { fail } from "../../../core/support/errors/error.ts";
import { problemsOf } from "../../../core/support/errors/place.ts";
import { isRecord } from "../../../core/theme/records.ts";
import { parseData } from "../../../sources/syntax.ts";
import { isIdle, rowsOf } from "./rows.ts";

/** Every value in nested tables, by its dotted key. */
const leavesOf = (value: unknown, key = ""): [string, unknown][] =>
  isRecord(value)
    ? Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, key ? `${key}.${name}` : name))
    : [[key, value]];

/** Fails unless a TOML, YAML or JSON config still parses after its edits, with every other setting as it was. */
export function checkEdited(before: string, after: string, config: Config, file: string): void {
  const { syntax, edits } = config;
  if (syntax !== "toml" && syntax !== "yaml" && syntax !== "json") return;
  const read = (text: string): Map<string, unknown> =>
    new Map(rowsOf(text).every((row) => isIdle(row, config)) ? [] : leavesOf(parseData(text, syntax, file) ?? {}));
  const old = read(before);
  let fresh: Map<string, unknown>;
  try {
    fresh = read(after);
  } catch (error) {
    fail(`With the theme's lines it would not parse. ${problemsOf(error)[0]?.message}`);
  }
  const edited = edits.flatMap((edit) =>
    "key" in edit ? [edit.key, ...("formerly" in edit && edit.formerly ? [edit.formerly] : [])] : [],
  );
  for (const [key, value] of old) {
    const isEdited = edited.some((names) => `${key}.`.startsWith(`${names.join(".")}.`));
    if (!isEdited && !isDeepStrictEqual(fresh.get(key), value)) fail(`The theme's lines would change its \`${key}\`.`);
  }
}
