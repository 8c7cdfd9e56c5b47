import { standard } from "../../../themes/standard/index.ts";
import { userPath } from "../../core/support/files/paths.ts";
import { safeName } from "../../core/theme/name.ts";
import { isRecord } from "../../core/theme/records.ts";
import { resolve } from "../../core/theme/resolve.ts";
import { type Layer, layerOf, layersOf, type Theme } from "../../core/theme/theme.ts";
import { toDefinition } from "../../core/theme/to-definition.ts";
import { inventedNames, withNamedColors } from "../formats/name-colors.ts";
import type { SourceOptions } from "../options.ts";
import { readSource, type Source } from "../source.ts";
import type { Data } from "../syntax.ts";
import { withCtermIndexes } from "./cterm-indexes.ts";
import { type OnePalette, withOnePalette } from "./one-palette.ts";
import { NO_NAMES, readPaletteFile } from "./palette-file.ts";

/** How to read a source, and what to call the result. */
export interface ImportOptions extends SourceOptions {
  readonly name?: string | undefined;
  /** A file with the author's names for the colours. */
  readonly palette?: string | undefined;
  /** Whether the theme is wrapped in `complete()`. */
  readonly complete?: boolean | undefined;
}

/** A source, checked and ready to be written out. */
export interface Editable {
  readonly name: string;
  readonly theme: Theme;
  /** Its definitions as plain data, lowest first. The last is never `standard`, and has the name. */
  readonly layers: readonly (Data | "standard")[];
  /** The names in its palette that no author chose. */
  readonly invented: readonly string[];
  /** What could not be carried over. */
  readonly notes: string[];
}

function renamed(definition: Data, name: string): Data {
  if (definition.name === name) return definition;
  const { displayName: _old, ...meta } = isRecord(definition.meta) ? definition.meta : {};
  return { ...definition, name, meta };
}

/** A source as it was read. */
export function editableOf({ theme, notes, warnings }: Source): Editable {
  const builtIn = layersOf(standard);
  const layers = layersOf(theme).flatMap((layer): (Data | "standard")[] => {
    if (builtIn.includes(layer)) return layer === builtIn[0] ? ["standard"] : [];
    return [JSON.parse(JSON.stringify(layer.definition))];
  });
  const { name } = resolve(theme);
  const top = layers.at(-1) === "standard" ? {} : (layers.pop() as Data);
  return {
    ...{ name, theme, layers: [...layers, renamed(top, name)] },
    invented: inventedNames(layersOf(theme).at(-1)?.definition.palette),
    notes: [...warnings.map(({ message, hint }) => (hint ? `${message} ${hint}` : message)), ...notes],
  };
}

/** The same source under another name. */
export function withName(source: Editable, name: string): Editable {
  return { ...source, name, layers: source.layers.with(-1, renamed(source.layers.at(-1) as Data, name)) };
}

/** Whether a source is one layer, which stands alone or on `standard`. */
export const isFlat = ({ layers }: Editable): boolean => layers.slice(0, -1).every((layer) => layer === "standard");

/** A source as a single layer. A deeper stack is resolved first. */
export function flattened(source: Editable): Editable {
  if (isFlat(source)) return source;
  const definition = { ...toDefinition(resolve(source.theme), { modules: true }), name: source.name };
  const note = "The layers of extends were merged, and references to the palette became colours.";
  return { ...source, layers: [JSON.parse(JSON.stringify(definition))], invented: [], notes: [...source.notes, note] };
}

/** Flat sources as definitions that have one set of names for their colours, with the palette that all pick from. */
export function withSharedNames(sources: readonly Editable[], base: string, file: string | undefined): OnePalette {
  const variants = sources.map(({ name, theme, layers, invented }) => ({
    ...{ name, invented, theme: resolve(theme) },
    definition: layers.at(-1) as Data,
    isOnStandard: layers.length > 1,
  }));
  const result = withOnePalette(
    variants,
    file === undefined ? NO_NAMES : readPaletteFile(userPath(file, base), variants),
  );
  const below = (at: number): Layer[] => [
    ...(variants[at]?.isOnStandard ? layersOf(standard) : []),
    layerOf({ palette: result.pool }),
  ];
  return { ...result, definitions: result.definitions.map((own, at) => withCtermIndexes(own, below(at))) };
}

/** A source that is to be one file. A theme of bare hex colours gets a palette. */
export function standingAlone(source: Editable, base: string, palette: string | undefined): Editable {
  if (palette !== undefined) {
    const flat = flattened(source);
    const { definitions, pool, notes } = withSharedNames([flat], base, palette);
    const top = { ...definitions[0], palette: { ...pool, ...(definitions[0]?.palette as Data) } };
    return { ...flat, layers: flat.layers.with(-1, top), notes: [...flat.notes, ...notes] };
  }
  if (source.layers.length > 1) return source;
  const top = source.layers[0] as Data;
  return { ...source, layers: [withCtermIndexes(top.palette === undefined ? withNamedColors(top, "alone") : top)] };
}

/** Reads a source for an `import` that writes one file. */
export function readEditable(source: string, base: string, options: ImportOptions): Editable {
  const { name, palette, complete: _, ...sourceOptions } = options;
  const read = editableOf(readSource(source, base, sourceOptions));
  const alone = standingAlone(read, base, palette);
  return name === undefined ? alone : withName(alone, safeName(name));
}
