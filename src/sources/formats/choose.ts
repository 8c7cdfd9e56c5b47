import { fail, show } from "../../core/support/errors/error.ts";
import { suggest } from "../../core/support/errors/suggest.ts";
import type { Background } from "../../core/theme/resolved.ts";
import { colorIn } from "./color-text.ts";
import { listed, type Reading, refuseColorless } from "./format.ts";

/** The half that a background belongs to, if the value is a colour. */
export function sideOf(background: unknown): Background | undefined {
  const found = colorIn(background);
  return found && (found.isDark ? "dark" : "light");
}

type Named<Item> = readonly [name: string, scheme: Item];

/** One of the schemes in a source: the one that `--scheme` names, the one in use, the only one, or one of two halves. */
export function chooseScheme<Item>(
  schemes: readonly Named<Item>[],
  reading: Reading,
  { inUse, side }: { readonly inUse?: string | undefined; readonly side?: (scheme: Item) => Background | undefined },
): Named<Item> {
  const { scheme: wanted, background } = reading.options;
  const folded = (name: string | undefined): string | undefined => name?.normalize().toLowerCase();
  const named = (one: string | undefined) => schemes.find(([name]) => folded(name) === folded(one));
  const on = (half: Background | undefined) => schemes.filter(([, scheme]) => half && side?.(scheme) === half);
  const names = schemes.map(([name]) => name);
  const builtIn = `uses ${show(inUse)}, which comes with the terminal`;
  if (schemes.length === 0)
    refuseColorless(inUse ? { message: `it ${builtIn}.`, hint: "Import that scheme's own file." } : undefined);
  if (wanted !== undefined)
    return named(wanted) ?? fail(`The file has no scheme ${show(wanted)}.`, { hint: suggest(wanted, names) });
  const used = named(inUse);
  if (used) return used;
  const isPair = schemes.length === 2 && on("dark").length === 1 && on("light").length === 1;
  const [only, other] = schemes.length === 1 ? schemes : on(isPair ? reading.halves() : background);
  if (!only || other)
    fail(`The file holds ${schemes.length} schemes: ${listed(names)}.`, { hint: "Choose one with --scheme NAME." });
  if (inUse) reading.warn({ message: `The config ${builtIn}, so its own scheme ${show(only[0])} was read instead.` });
  return only;
}
