import { resolve } from "../../core/theme/resolve.ts";
import { THEME_KEYS } from "../../core/theme/resolver/header.ts";
import { toDefinition } from "../../core/theme/to-definition.ts";
import type { Data } from "../syntax.ts";
import { type ImportOptions, readEditable } from "./editable.ts";
import type { ImportedText } from "./to-typescript.ts";

/** A source as a data theme that stands alone. One file holds one layer, so a deeper stack is resolved first. */
export function importAsJson(source: string, base: string, options: ImportOptions = {}): ImportedText {
  const { name, theme, layers, notes } = readEditable(source, base, options);
  const parents = layers.slice(0, -1);
  const isFlat = parents.every((layer) => layer === "standard");
  const definition: Data = isFlat
    ? (layers.at(-1) as Data)
    : { ...toDefinition(resolve(theme), { modules: true }), name };
  const data = {
    extends: isFlat ? parents[0] : undefined,
    ...Object.fromEntries(THEME_KEYS.map((key) => [key, definition[key]])),
  };
  if (!isFlat) notes.push("The layers of extends were merged, and references to the palette became colours.");
  return { name, notes, lines: JSON.stringify(data, undefined, 2).split("\n") };
}
