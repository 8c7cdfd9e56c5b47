import type { Document, Node } from "yaml";
import { fail, show } from "../core/support/errors/error.ts";
import { LIMITS } from "../core/support/limits.ts";
import { loadDependency } from "../core/support/package.ts";
import { checkSize, tooDeep, tooMany } from "./bounds.ts";
import { syntaxFault } from "./syntax-fault.ts";

type Yaml = typeof import("yaml");
type Refuse = (cause: string, offset?: number) => never;

/** Checks a document before any alias is expanded, and gives back to hex what YAML took for a number. */
function prepare(yaml: Yaml, document: Document, file: string, refuse: Refuse): void {
  const anchored = new Map<string, number>();
  let aliases = 0;
  const sizeOf = (node: unknown, depth: number): number => {
    if (!yaml.isNode(node)) return 0;
    if (yaml.isAlias(node)) {
      if (++aliases > LIMITS.yamlAliases)
        fail(`The file has more than the limit of ${LIMITS.yamlAliases} aliases.`, { file });
      return anchored.get(node.source) ?? refuse(`the alias *${node.source} has no anchor before it`, node.range?.[0]);
    }
    if (depth > LIMITS.nesting + 1) tooDeep(file);
    // Until it ends, a node cannot be referred to: that would be a cycle.
    if (node.anchor) anchored.delete(node.anchor);
    let size = 1;
    if (yaml.isScalar(node)) {
      // 282828, 000000 and 1e2030.
      if (typeof node.value === "number" && /^[\da-f]{6}$/i.test(node.source ?? "")) node.value = node.source;
    } else {
      const keys = new Set<unknown>();
      for (const item of node.items) {
        const [key, value] = yaml.isPair(item) ? [item.key, item.value] : [undefined, item];
        size += sizeOf(key, depth + 1) + sizeOf(value, depth + 1);
        if (key && !yaml.isScalar(key)) refuse("a key must be text", (key as Node).range?.[0]);
        if (!yaml.isScalar(key)) continue;
        if (keys.has(key.value)) refuse(`the key ${show(key.value)} stands twice`, key.range?.[0]);
        keys.add(key.value);
      }
    }
    if (size > LIMITS.dataValues) tooMany(file);
    if (node.anchor) anchored.set(node.anchor, size);
    return size;
  };
  sizeOf(document.contents, 1);
}

/** YAML forbids indenting with tabs, but where nothing else indents, their meaning is plain. */
function withoutTabs(text: string): string {
  return /^ +[^\s#]/m.test(text) ? text : text.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
}

/** Refuses deep nesting while it is only tokens: the parser is slow to find it. */
function checkBrackets(yaml: Yaml, text: string, file: string): void {
  let depth = 0;
  for (const token of new yaml.Lexer().lex(text)) {
    if (token === "]" || token === "}") depth--;
    else if ((token === "[" || token === "{") && ++depth > LIMITS.nesting) tooDeep(file);
  }
}

/** Parses YAML, with merge keys. */
export function parseYaml(source: string, file: string): unknown {
  checkSize(source.length, LIMITS.yamlBytes, "YAML", file);
  const yaml = loadDependency<Yaml>("yaml");
  const text = withoutTabs(source);
  const refuse: Refuse = (cause, offset) =>
    syntaxFault("YAML", cause, text, { file, line: text.slice(0, offset ?? 0).split("\n").length });
  checkBrackets(yaml, text, file);
  // The library's own check for repeated keys takes quadratic time.
  const document = yaml.parseDocument(text, { merge: true, logLevel: "error", uniqueKeys: false, prettyErrors: false });
  const [first] = document.errors;
  if (first?.code === "RESOURCE_EXHAUSTION") tooDeep(file);
  if (first?.code === "MULTIPLE_DOCS") refuse("it holds more than one document", first.pos[0]);
  if (first) refuse(first.message.slice(0, 200), first.pos[0]);
  prepare(yaml, document, file, refuse);
  try {
    return document.toJS({ maxAliasCount: -1 });
  } catch (error) {
    return fail(`The YAML is not valid: ${(error as Error).message}.`, { file });
  }
}
