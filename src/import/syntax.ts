import { fail } from "../errors/error.ts";
import { LIMITS } from "../limits.ts";
import { loadDependency } from "../package.ts";

/** The syntaxes of data files. */
export type Syntax = "json" | "yaml" | "toml";

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Comments, trailing commas and the place of an error need the slower parser.
  }
  const jsonc = loadDependency<typeof import("jsonc-parser")>("jsonc-parser");
  const errors: import("jsonc-parser").ParseError[] = [];
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (tree && !first) return jsonc.getNodeValue(tree);
  const cause = first ? jsonc.printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&") : "empty";
  return fail(`The JSON is not valid: ${cause.toLowerCase()}.`, {
    file,
    line: text.slice(0, first?.offset).split("\n").length,
  });
}

function parseYaml(text: string, file: string): unknown {
  const yaml = loadDependency<typeof import("yaml")>("yaml");
  const document = yaml.parseDocument(text, { merge: true, logLevel: "error" });
  const [first] = document.errors;
  if (first) {
    const cause = first.message.replace(/ at line \d+[\s\S]*/, "");
    fail(`The YAML is not valid: ${cause}.`, { file, line: first.linePos?.[0].line });
  }
  yaml.visit(document, {
    // YAML reads 282828, 000000 and 1e2030 as numbers.
    Scalar(_, node) {
      if (typeof node.value === "number" && /^[\da-f]{6}$/i.test(node.source ?? "")) node.value = node.source;
    },
  });
  try {
    return document.toJS({ maxAliasCount: LIMITS.yamlAliases });
  } catch (error) {
    return fail(`The YAML is not valid: ${(error as Error).message}.`, { file });
  }
}

function parseToml(text: string, file: string): unknown {
  const toml = loadDependency<typeof import("smol-toml")>("smol-toml");
  try {
    return toml.parse(text);
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    return fail(`The TOML is not valid: ${cause}.`, { file, line: error.line, column: error.column });
  }
}

/** The syntax that a file's name promises. */
export function syntaxByName(file: string): Syntax | undefined {
  if (/\.json[c5]?$/i.test(file)) return "json";
  if (/\.ya?ml$/i.test(file)) return "yaml";
  return /\.toml$/i.test(file) ? "toml" : undefined;
}

/** The syntax that a text looks like. */
export function syntaxByContent(text: string): Syntax {
  if (/^\s*(?:\{|\/[/*])/.test(text)) return "json";
  return /^(?:\[[^\]\n]+\]|[\w."'-]+[ \t]*=)/m.test(text) ? "toml" : "yaml";
}

/** Parses JSON (comments and trailing commas allowed), YAML or TOML. */
export function parseData(text: string, syntax: Syntax, file: string): unknown {
  return { json: parseJson, yaml: parseYaml, toml: parseToml }[syntax](text, file);
}
