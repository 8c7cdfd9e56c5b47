import { standard } from "../../../themes/standard/index.ts";
import { safeName } from "../../core/theme/name.ts";
import { isRecord } from "../../core/theme/records.ts";
import { resolve } from "../../core/theme/resolve.ts";
import { layersOf, type Theme } from "../../core/theme/theme.ts";
import { withNamedColors } from "../formats/name-colors.ts";
import type { SourceOptions } from "../options.ts";
import { readSource } from "../source.ts";
import type { Data } from "../syntax.ts";

/** How to read a source, and what to call the result. */
export type ImportOptions = SourceOptions & { readonly name?: string | undefined };

/** A source, checked and ready to be written out. */
export interface Editable {
  readonly name: string;
  readonly theme: Theme;
  /** Its definitions as plain data, lowest first. The last is never `standard`, and has the name. */
  readonly layers: readonly (Data | "standard")[];
  /** What could not be carried over. */
  readonly notes: string[];
}

function renamed(definition: Data, name: string): Data {
  if (definition.name === name) return definition;
  const { displayName: _old, ...meta } = isRecord(definition.meta) ? definition.meta : {};
  return { ...definition, name, meta };
}

/** Reads a source for `import`. A theme of bare hex colours gets a palette. */
export function readEditable(source: string, base: string, options: ImportOptions): Editable {
  const { name: wanted, ...sourceOptions } = options;
  const { theme, notes: losses, warnings } = readSource(source, base, sourceOptions);
  const notes = [...warnings.map(({ message, hint }) => (hint ? `${message} ${hint}` : message)), ...losses];
  const resolved = resolve(theme);
  const name = wanted === undefined ? resolved.name : safeName(wanted);
  const builtIn = layersOf(standard);
  const layers = layersOf(theme).flatMap((layer): (Data | "standard")[] => {
    if (builtIn.includes(layer)) return layer === builtIn[0] ? ["standard"] : [];
    return [JSON.parse(JSON.stringify(layer.definition))];
  });
  const top = layers.at(-1) === "standard" ? {} : (layers.pop() as Data);
  const isBare = layers.length === 0 && top.palette === undefined;
  return { name, theme, notes, layers: [...layers, renamed(isBare ? withNamedColors(top) : top, name)] };
}
