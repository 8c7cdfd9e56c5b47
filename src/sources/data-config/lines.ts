import { loadDependency } from "../../core/support/package.ts";
import type { Syntax } from "../syntax.ts";

/** The keys and indexes that lead to a value in the data. */
export type Path = readonly (string | number)[];

/** Where the value at a path, or its key, starts in the text. */
type Offsets = (path: Path) => number | undefined;

function jsonOffsets(text: string): Offsets {
  const jsonc = loadDependency<typeof import("jsonc-parser")>("jsonc-parser");
  const tree = jsonc.parseTree(text);
  return (path) => {
    const node = tree && jsonc.findNodeAtLocation(tree, [...path]);
    return (node?.parent?.type === "property" ? node.parent : node)?.offset;
  };
}

function yamlOffsets(text: string): Offsets {
  const yaml = loadDependency<typeof import("yaml")>("yaml");
  const document = yaml.parseDocument(text, { uniqueKeys: false });
  return (path) => {
    let [node, start]: unknown[] = [document.contents, document.contents];
    for (const key of path) {
      if (yaml.isAlias(node)) node = node.resolve(document);
      const pair = yaml.isMap(node) ? node.items.find((item) => String(item.key) === key) : undefined;
      node = yaml.isSeq(node) ? node.items[key as number] : pair?.value;
      start = pair?.key ?? node;
    }
    return yaml.isNode(start) ? start.range?.[0] : undefined;
  };
}

const TOML_TOKEN = /#.*|"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[\w-]+/g;

/** The TOML parser keeps no places, but it keeps the order, so keys and strings are met in the text one by one. */
function tomlOffsets(text: string, data: unknown): Offsets {
  const tokens = [...text.matchAll(TOML_TOKEN)];
  const offsets = new Map<string, number | undefined>();
  let next = 0;
  const take = (word: string): number | undefined => {
    const forms = [word, JSON.stringify(word), `'${word}'`];
    let index = next;
    while (index < tokens.length && !forms.includes(tokens[index]?.[0] as string)) index++;
    if (index < tokens.length) next = index + 1;
    return tokens[index]?.index;
  };
  const visit = (value: unknown, path: Path): number | undefined => {
    // The tables of the top may stand between each other's parts.
    if (path.length === 1) next = 0;
    const key = path.at(-1);
    const own = [key, value].map((word) => (typeof word === "string" ? take(word) : undefined));
    const parts = Array.isArray(value)
      ? value.entries()
      : Object.entries(typeof value === "object" ? (value ?? {}) : {});
    const inner = [...parts].map(([name, part]) => visit(part, [...path, name]));
    const offset = own[0] ?? own[1] ?? inner[0];
    offsets.set(JSON.stringify(path), offset);
    return offset;
  };
  visit(data, []);
  return (path) => offsets.get(JSON.stringify(path));
}

/** Gives the line of a path in a file's data, or of the nearest path above it. The text is parsed when first asked. */
export function lineFinder(text: string, syntax: Syntax, data: unknown): (path: Path) => number | undefined {
  let offsetOf: Offsets | undefined;
  const lineOf = (path: Path): number | undefined => {
    offsetOf ??= { json: jsonOffsets, yaml: yamlOffsets, toml: tomlOffsets }[syntax](text, data);
    const offset = offsetOf(path);
    if (offset !== undefined) return text.slice(0, offset).split("\n").length;
    return path.length > 0 ? lineOf(path.slice(0, -1)) : undefined;
  };
  return lineOf;
}
