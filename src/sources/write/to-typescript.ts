import { definitionLines } from "./definition.ts";
import { type Editable, type ImportOptions, readEditable } from "./editable.ts";

/** A source as the text of a theme file. */
export interface ImportedText {
  readonly name: string;
  readonly lines: string[];
  /** What could not be carried over. */
  readonly notes: string[];
}

/** A statement that makes a theme. With a `wrapper`, the theme goes through that function first. */
export function callLines(start: string, call: string, inside: readonly string[], wrapper?: string): string[] {
  if (!wrapper) return [`${start} ${call}{`, ...inside, "});"];
  return [`const theme = ${call}{`, ...inside, "});", "", `${start} ${wrapper}(theme);`];
}

/** A source as a TypeScript module that stands alone, and whose default export is the theme. */
export function typeScriptOf({ layers }: Editable, isCompleted: boolean): string[] {
  const imports = new Set<string>();
  const use = (imported: string): string => imports.add(imported) && imported;
  const body: string[] = [];
  let below: string | undefined;
  for (const [index, layer] of layers.entries()) {
    if (layer === "standard") {
      below = below ? `${use("merge")}(${below}, ${use("standard")})` : use("standard");
      continue;
    }
    const variable = index === layers.length - 2 ? "base" : `base${index + 1}`;
    const start = index === layers.length - 1 ? "export default" : `const ${variable} =`;
    const call = below ? `${use("extend")}(${below}, ` : `${use("defineTheme")}(`;
    const isWrapped = isCompleted && index === layers.length - 1;
    body.push("", ...callLines(start, call, definitionLines(layer), isWrapped ? use("complete") : undefined));
    below = variable;
  }
  return [`import { ${[...imports].sort().join(", ")} } from "themewright";`, ...body];
}

/** Reads a source, and gives it as such a module. */
export function importAsTypeScript(source: string, base: string, options: ImportOptions = {}): ImportedText {
  const editable = readEditable(source, base, options);
  return { name: editable.name, notes: editable.notes, lines: typeScriptOf(editable, options.complete === true) };
}
