import { definitionLines } from "./definition.ts";
import { type ImportOptions, readEditable } from "./editable.ts";

/** A source as the text of a theme file. */
export interface ImportedText {
  readonly name: string;
  readonly lines: string[];
  /** What could not be carried over. */
  readonly notes: string[];
}

/** A source as a TypeScript module that stands alone, and whose default export is the theme. */
export function importAsTypeScript(source: string, base: string, options: ImportOptions = {}): ImportedText {
  const { name, layers, notes } = readEditable(source, base, options);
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
    body.push("", `${start} ${call}{`, ...definitionLines(layer), "});");
    below = variable;
  }
  return { name, notes, lines: [`import { ${[...imports].sort().join(", ")} } from "themewright";`, ...body] };
}
