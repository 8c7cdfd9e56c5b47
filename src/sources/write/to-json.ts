import { THEME_KEYS } from "../../core/theme/resolver/header.ts";
import type { Data } from "../syntax.ts";
import { flattened, type ImportOptions, readEditable } from "./editable.ts";
import type { ImportedText } from "./to-typescript.ts";

/** A source as a data theme that stands alone. One file holds one layer, so a deeper stack is resolved first. */
export function importAsJson(source: string, base: string, options: ImportOptions = {}): ImportedText {
  const { name, layers, notes } = flattened(readEditable(source, base, options));
  const definition = layers.at(-1) as Data;
  const data = {
    extends: layers.length > 1 ? "standard" : undefined,
    ...Object.fromEntries(THEME_KEYS.map((key) => [key, definition[key]])),
  };
  return { name, notes, lines: JSON.stringify(data, undefined, 2).split("\n") };
}
