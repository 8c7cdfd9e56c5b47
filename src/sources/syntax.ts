import { fail, show } from "../core/support/errors/error.ts";
import { LIMITS } from "../core/support/limits.ts";
import { loadDependency } from "../core/support/package.ts";
import { matchesOver, shallowEnough, tooDeep, tooMany } from "./bounds.ts";
import { syntaxFault } from "./syntax-fault.ts";
import { parseYaml } from "./yaml.ts";

/** An object from a data file. */
export type Data = Readonly<Record<string, unknown>>;

/** The syntaxes of data files. */
export type Syntax = "json" | "yaml" | "toml";

/** Where the first line that is not blank or a `#` comment starts. */
const contentStart = (text: string): number => Math.max(0, text.search(/^[ \t]*[^\s#]/m));

function parseJson(source: string, file: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    // Comments, trailing commas and the place of an error need the slower parser.
  }
  // A scheme that is published for pasting into settings may start with instructions after a #.
  const start = contentStart(source);
  const text = source.slice(0, start).replace(/#.*/g, "") + source.slice(start);
  const jsonc = loadDependency<typeof import("jsonc-parser")>("jsonc-parser");
  const options = { allowTrailingComma: true };
  let depth = 0;
  const enter = (): undefined => (++depth > LIMITS.nesting ? tooDeep(file) : undefined);
  const leave = (): void => void depth--;
  const onError = (code: number, _offset: number, _length: number, line: number): never => {
    const cause = jsonc.printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
    return syntaxFault("JSON", cause.toLowerCase(), text, { file, line: line + 1 });
  };
  const visitor = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError };
  jsonc.visit(text, visitor, options);
  // Unlike the library's parse(), this keeps `__proto__` a key like any other.
  return jsonc.getNodeValue(jsonc.parseTree(text, [], options) as import("jsonc-parser").Node);
}

/** JSON lets the later of two equal keys win, which would drop a group in silence. YAML and TOML refuse it themselves. */
export function refuseRepeatedKeys(text: string, file: string): void {
  const open: Map<string, number>[] = [];
  loadDependency<typeof import("jsonc-parser")>("jsonc-parser").visit(text, {
    onObjectBegin: () => void open.push(new Map()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, row) {
      const first = open.at(-1)?.get(key);
      if (first !== undefined) {
        fail(`The key ${show(key)} stands twice, on lines ${first} and ${row + 1}.`, {
          file,
          line: row + 1,
          hint: "Keep one.",
        });
      }
      open.at(-1)?.set(key, row + 1);
    },
  });
}

function parseToml(text: string, file: string): unknown {
  const toml = loadDependency<typeof import("smol-toml")>("smol-toml");
  try {
    return toml.parse(text);
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    if (error.message.includes("excessively nested")) tooDeep(file);
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    return syntaxFault("TOML", `${cause}`, text, { file, line: error.line, column: error.column });
  }
}

/** The syntax that a file's name promises. */
export function syntaxByName(file: string): Syntax | undefined {
  if (/\.json[c5]?$/i.test(file)) return "json";
  if (/\.ya?ml$/i.test(file)) return "yaml";
  return /\.toml$/i.test(file) ? "toml" : undefined;
}

/** The syntax that a text looks like, by its first line that is not a comment. */
export function syntaxByContent(text: string): Syntax {
  const start = contentStart(text);
  const head = text.slice(start, start + 1000).trimStart();
  if (/^(?:\{|\/[/*]|\[\s*\{)/.test(head)) return "json";
  return /^(?:\[|[\w@$."' \t-]+=)/.test(head) ? "toml" : "yaml";
}

/** Parses JSON (comments and trailing commas allowed), YAML or TOML, within the limits. */
export function parseData(text: string, syntax: Syntax, file: string): unknown {
  // Counted on the text, since the parsed values are what would fill the memory.
  if (matchesOver(text, syntax === "toml" ? /[,[{=.]/g : /[,[{]/g, LIMITS.dataValues)) tooMany(file);
  return shallowEnough({ json: parseJson, yaml: parseYaml, toml: parseToml }[syntax](text, file), file);
}
