import { parse } from "node:path";
import { fail, type Problem, ThemewrightError } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { readText } from "../../core/support/files/inputs.ts";
import { isRecord } from "../../core/theme/records.ts";
import { parseData, refuseRepeatedKeys, type Syntax, syntaxByContent, syntaxByName } from "../syntax.ts";
import { lineFinder, type Path } from "./lines.ts";

/** The config in a data file, which in package.json is below a key. */
export interface ConfigFile {
  readonly data: unknown;
  lineOf(path: Path): number | undefined;
}

/** Whether a file holds its config below a key, by cosmiconfig's rule. */
export const isPackage = (file: string): boolean => parse(file).name === "package";

/** Paths and globs are full of what YAML takes for its own syntax. */
const UNQUOTED = /(?:^|[\s[,])(?:[*!][^\s"']|[^\s"']*\{(?:name|background|identifier)\}|[^\s"']+\.\{)/;

function withQuotingHint(problem: Problem, text: string): Problem {
  const line = text.split("\n")[(problem.line ?? 0) - 1]?.slice(0, 1000) ?? "";
  const isUnquoted = !problem.hint && UNQUOTED.test(line.replace(/"[^"]*"|'[^']*'/g, '""'));
  return isUnquoted
    ? { ...problem, hint: "Put quotes around a path that has braces, or starts with * or !." }
    : problem;
}

function syntaxOf(file: string, text: string): Syntax {
  const [byName, byContent] = [syntaxByName(file), syntaxByContent(text)];
  // YAML has braces too, so only JSON's quoted keys tell the two apart.
  return byName ?? (byContent === "json" && /^\s*\{\s*\w/.test(text) ? "yaml" : byContent);
}

/** Parses a data config as a data theme is parsed: in any encoding, with comments, and within the limits. */
export function parseConfigFile(file: string): ConfigFile {
  const text = readText(file);
  if (!/\S/.test(text)) fail("The config is empty.", { file, hint: 'It needs a list under the key "pipelines".' });
  const syntax = syntaxOf(file, text);
  try {
    const data = parseData(text, syntax, file);
    if (syntax === "json") refuseRepeatedKeys(text, file);
    const lineOf = lineFinder(text, syntax, data);
    if (!isPackage(file)) return { data, lineOf };
    if (!isRecord(data) || data.themewright === undefined) fail('The file has no key "themewright".', { file });
    return { data: data.themewright, lineOf: (path) => lineOf(["themewright", ...path]) };
  } catch (error) {
    if (syntax !== "yaml") throw error;
    throw new ThemewrightError(
      problemsOf(error).map((problem) => withQuotingHint(problem, text)),
      { cause: error },
    );
  }
}
