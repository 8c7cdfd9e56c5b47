import { isRecord } from "../../core/theme/records.ts";
import { resolve } from "../../core/theme/resolve.ts";
import { layerOf, stack } from "../../core/theme/theme.ts";
import type { Data } from "../syntax.ts";
import { type Footing, namesFor } from "./color-names.ts";
import { mapHex, spokenWords, type Use } from "./color-uses.ts";

/** A shared symbol, since the readers are a bundle of their own. */
const INVENTED = Symbol.for("themewright.inventedNames");

/** The names in a palette that `withNamedColors` made up, and no author chose. */
export function inventedNames(palette: unknown): readonly string[] {
  return (isRecord(palette) && (Reflect.get(palette, INVENTED) as string[] | undefined)) || [];
}

/** The path of each colour that a palette already has. */
function pathsIn(palette: Data): [hex: string, path: string][] {
  return Object.entries(palette).flatMap(([name, entry]): [string, string][] => {
    if (!isRecord(entry)) return [[String(entry), name]];
    return Object.entries(entry).map(([key, hex]) => [String(hex), key === "base" ? name : `${name}.${key}`]);
  });
}

/** Moves a definition's hex colours into its palette, under names that fit the parts that they play. */
export function withNamedColors(definition: Data, footing: Footing = "standard"): Data {
  const theme = resolve(stack([layerOf(definition)]));
  const given = isRecord(definition.palette) ? definition.palette : {};
  // Of two names for one colour, the first counts.
  const paths = new Map(pathsIn(given).reverse());
  const uses = new Map<string, Use[]>();
  mapHex(definition, (hex, use) => {
    if (!paths.has(hex) && !uses.get(hex)?.push(use)) uses.set(hex, [use]);
    return hex;
  });
  const spoken = spokenWords(definition);
  const unnamed = [...uses].map(([hex, own]) => ({ hex, uses: own, theme }));
  const names = [...namesFor(unnamed, theme, footing, (name) => !Object.hasOwn(given, name) && !spoken.has(name))];
  for (const [{ hex }, name] of names) paths.set(hex, name);
  const palette = { ...given, ...Object.fromEntries(names.map(([{ hex }, name]) => [name, hex])) };
  Object.defineProperty(palette, INVENTED, { value: names.map(([, name]) => name) });
  return { ...mapHex(definition, (hex) => `palette.${paths.get(hex)}`), palette };
}
