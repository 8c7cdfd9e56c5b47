import { dirname } from "node:path";
import { standard } from "../../themes/standard/index.ts";
import { fail } from "../errors/error.ts";
import { readText } from "../files/inputs.ts";
import { shownPath, userPath } from "../files/paths.ts";
import { LIMITS } from "../limits.ts";
import type { Theme } from "../theme/theme.ts";
import { dataTheme } from "./data-theme.ts";
import type { SourceOptions } from "./options.ts";
import { parseData, syntaxByContent, syntaxByName } from "./syntax.ts";

export type { SourceOptions };

/** Whether a source is a name, such as `standard`, and not a path. */
export function isNamedSource(source: string): boolean {
  return source === "standard";
}

/** Whether a file is a TypeScript or JavaScript module. */
export function isModule(file: string): boolean {
  return /\.[cm]?[jt]s$/i.test(file);
}

function readFile(file: string, children: readonly string[]): Theme {
  const at = { file: children.at(-1), keys: ["extends"] };
  if (children.includes(file)) fail(`A cycle of extends: ${[...children, file].map(shownPath).join(" -> ")}.`, at);
  if (children.length > LIMITS.extendsDepth) fail(`extends goes more than ${LIMITS.extendsDepth} files deep.`, at);
  if (isModule(file)) {
    const hint = "Import it in a TypeScript theme, and pass it to extend().";
    fail(`${shownPath(file)} is a program, which cannot be a parent by its path.`, { ...at, hint });
  }
  const text = readText(file);
  const data = parseData(text, syntaxByName(file) ?? syntaxByContent(text), file);
  return dataTheme(data, file, (source) =>
    isNamedSource(source) ? standard : readFile(userPath(source, dirname(file)), [...children, file]),
  );
}

/** The theme in any source but a module. A path is relative to `base`. */
export function readSource(source: string, base: string, _options: SourceOptions = {}): Theme {
  return isNamedSource(source) ? standard : readFile(userPath(source, base), []);
}

/** A source's theme, and what could not be carried over into it. */
export function readWithNotes(source: string, base: string, options: SourceOptions): { theme: Theme; notes: string[] } {
  return { theme: readSource(source, base, options), notes: [] };
}
