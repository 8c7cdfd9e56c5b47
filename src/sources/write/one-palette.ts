import { palette as standardPalette } from "../../../themes/standard/palette.ts";
import { ANSI_NAMES } from "../../core/theme/definition.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { namesFor } from "../formats/color-names.ts";
import { mapColorTexts, mapHex, spokenWords, type Use, wordsOf } from "../formats/color-uses.ts";
import { recordAt } from "../formats/fields.ts";
import { listed } from "../formats/format.ts";
import type { Data } from "../syntax.ts";
import type { AuthorNames, Names } from "./palette-file.ts";
import { type Leaf, treeOf } from "./tree.ts";

/** One variant of a family, as a single layer. */
export interface Variant {
  readonly name: string;
  readonly definition: Data;
  /** The names in its palette that no author chose. */
  readonly invented: readonly string[];
  readonly isOnStandard: boolean;
  readonly theme: ResolvedTheme;
}

/** Variants that have one set of names for their colours. */
export interface OnePalette {
  readonly definitions: readonly Data[];
  /** The author's colours that every variant picks from. */
  readonly pool: Data;
  readonly notes: readonly string[];
}

/** A colour in each variant, where that has one. */
type Tuple = (string | undefined)[];

/** An entry of the family's palette. */
interface Entry {
  readonly colors: Tuple;
  readonly uses: Use[];
  /** Whether a variant that lacks it may be given it. */
  readonly isOpen: boolean;
  name?: string;
}

/** A variant with its invented names taken out again. Those that `standard` reads have to stay, so they come back too. */
function withoutInvented({ definition, invented, isOnStandard }: Variant): { bare: Data; kept: Data; read: Names } {
  const palette = Object.entries(recordAt(definition, "palette"));
  const hexes = new Map(palette.filter(([name]) => invented.includes(name)).map(([name, hex]) => [name, String(hex)]));
  return {
    bare: mapColorTexts(definition, (text) => (text.startsWith("palette.") && hexes.get(text.slice(8))) || text),
    kept: Object.fromEntries(palette.filter(([name]) => !hexes.has(name))),
    read: new Map([...hexes].filter(([name]) => isOnStandard && name in standardPalette)),
  };
}

function entriesNamed(tables: readonly (Names | undefined)[], isOpen: boolean): Entry[] {
  const names = new Set(tables.flatMap((table) => [...(table?.keys() ?? [])]));
  return [...names].map((name) => ({ name, colors: tables.map((table) => table?.get(name)), uses: [], isOpen }));
}

/** The tuple at each place that has a hex colour in any variant; the fullest and commonest first. */
function tuplesOf(definitions: readonly Data[]): [Use, Tuple][] {
  const tuples = new Map<string, [Use, Tuple]>();
  for (const [index, definition] of definitions.entries()) {
    mapHex(definition, (hex, use) => {
      const [, tuple] = tuples.get(use.join(" ")) ?? [use, definitions.map((): string | undefined => undefined)];
      tuples.set(use.join(" "), [use, tuple.with(index, hex)]);
      return hex;
    });
  }
  const counts = new Map<string, number>();
  for (const [, tuple] of tuples.values()) counts.set(tuple.join(), (counts.get(tuple.join()) ?? 0) + 1);
  const size = ([, tuple]: [Use, Tuple]): number => tuple.filter(Boolean).length;
  const count = ([, tuple]: [Use, Tuple]): number => counts.get(tuple.join()) ?? 0;
  return [...tuples.values()].sort((a, b) => size(b) - size(a) || count(b) - count(a));
}

/** How much a name says of a use: `syn.keyword` suits `Keyword` better than `syn.statement` does. */
function affinity(name: string, use: Use): number {
  const words = wordsOf(use.join(" "));
  const own = wordsOf(name).filter((word) => word !== "fg" && word !== "bg");
  const shared = own.filter((part) =>
    words.some((word) => word === part || (part.length > 2 && word.startsWith(part))),
  );
  // A word that the use does not have counts against a name only where several names share some.
  return shared.length > 0 ? shared.length - (own.length - shared.length) / 10 : 0;
}

/** The entry that stands for a tuple. An author's name wins, also one that only some variants were given. */
function entryFor(tuple: Tuple, use: Use, entries: Entry[]): Entry {
  const fits = ({ colors, isOpen }: Entry, mayGrow: boolean): boolean =>
    tuple.every((hex, at) => !hex || colors[at] === hex || (mayGrow && isOpen && !colors[at])) &&
    tuple.some((hex, at) => hex && colors[at] === hex);
  const exact = entries.filter((entry) => fits(entry, false));
  const score = ({ name, uses }: Entry): number => (name ? 1e6 * (1 + affinity(name, use)) : uses.length);
  const [best] = (exact.length > 0 ? exact : entries.filter((entry) => fits(entry, true))).sort(
    (a, b) => score(b) - score(a),
  );
  const entry = best ?? { colors: [...tuple], uses: [], isOpen: false };
  if (!best) entries.push(entry);
  for (const [at, hex] of tuple.entries()) entry.colors[at] ??= hex;
  entry.uses.push(use);
  return entry;
}

/** Of the names for a colour, one that speaks of this variant, or else one that speaks of none. */
function nameIn(names: Names | undefined, hex: string, variant: Variant, all: readonly Variant[]): string | undefined {
  const found = [...(names ?? [])].filter(([, own]) => own === hex).map(([name]) => name);
  const speaksOf = (name: string, one: Variant): boolean => wordsOf(name).includes(wordsOf(one.name).at(-1) ?? "");
  return (
    found.find((name) => speaksOf(name, variant)) ??
    found.find((name) => !all.some((one) => speaksOf(name, one))) ??
    found[0]
  );
}

/** Whether a colour can have a name. A variant that does not state its terminal's red takes the palette's. */
function keepsAnsi({ definition, theme }: Variant, name: string, hex: string | undefined): boolean {
  const index = (ANSI_NAMES as readonly string[]).indexOf(name);
  const { ansi = {} } = recordAt(definition, "terminal");
  const isStated = [name, index].some((key) => Object.hasOwn(ansi as object, key));
  return !hex || index < 0 || isStated || theme.terminal.ansi[index]?.hex === hex;
}

/** The author's names that no colour tells apart, since they are equal in every variant. */
function twinsAmong(authored: readonly Entry[]): string[] {
  return authored.flatMap((entry) => {
    const twins = authored.filter(({ colors }) => colors.join() === entry.colors.join());
    const isTold = twins.length > 1 && twins[0] === entry && twins.some(({ uses }) => uses.length > 0);
    return isTold ? twins.map(({ name }) => name).join(" = ") : [];
  });
}

/**
 * Gives the variants one set of names. An entry stands for one tuple of colours across the variants, so a group that
 * differs only in its colours is then written alike in all of them.
 */
export function withOnePalette(variants: readonly Variant[], given: AuthorNames): OnePalette {
  const parts = variants.map(withoutInvented);
  const spoken = new Set(parts.flatMap(({ bare, kept }) => [...spokenWords(bare), ...Object.keys(kept)]));
  const isOnStandard = variants.some((variant) => variant.isOnStandard);
  const rootOf = (name: string): string => name.split(".")[0] as string;
  const isFree = (name: string): boolean =>
    !spoken.has(rootOf(name)) && !(isOnStandard && rootOf(name) in standardPalette);
  const usable = (names: Names | undefined): Names => new Map([...(names ?? [])].filter(([name]) => isFree(name)));
  const own = variants.map((_, at) => usable(given.own[at]));
  const ownRoots = new Set(own.flatMap((names) => [...names.keys()].map(rootOf)));
  const pool: Names = new Map([...usable(given.pool)].filter(([name]) => !ownRoots.has(rootOf(name))));

  const entries = [
    ...entriesNamed(
      parts.map(({ read }) => read),
      false,
    ),
    ...entriesNamed(own, true),
  ];
  const tuples = tuplesOf(parts.map(({ bare }) => bare));
  const at = new Map(tuples.map(([use, tuple]) => [use.join(" "), entryFor(tuple, use, entries)]));

  const authored = entries.filter(({ name }) => name);
  const unnamed = entries
    .filter(({ name }) => !name)
    .map((entry) => {
      const first = entry.colors.findIndex(Boolean);
      return { entry, uses: entry.uses, hex: entry.colors[first] as string, theme: (variants[first] as Variant).theme };
    });
  const taken = new Set([...ownRoots, ...[...pool.keys()].map(rootOf)]);
  const suits = (name: string, { entry }: { entry: Entry }): boolean =>
    isFree(name) && !taken.has(name) && variants.every((one, index) => keepsAnsi(one, name, entry.colors[index]));
  const names = namesFor(unnamed, (variants[0] as Variant).theme, "alone", suits);
  for (const [{ entry }, name] of names) entry.name = name;

  const ordered = [...authored, ...[...names.keys()].map(({ entry }) => entry)];
  const definitions = parts.map(({ bare, kept }, index) => {
    const variant = variants[index] as Variant;
    const leaves = ordered.flatMap((entry): Leaf[] => {
      const hex = entry.colors[index];
      if (!hex) return [];
      const same = authored.includes(entry) ? undefined : nameIn(own[index], hex, variant, variants);
      const alias = nameIn(pool, hex, variant, variants) ?? same;
      return [[(entry.name as string).split("."), alias ? `palette.${alias}` : hex]];
    });
    const named = mapHex(bare, (_, use) => `palette.${at.get(use.join(" "))?.name}`);
    return { ...named, palette: { ...kept, ...treeOf(leaves) } };
  });
  const refused = [given.pool, ...given.own].flatMap((table) => [...table.keys()]).filter((name) => !isFree(name));
  return {
    definitions,
    pool: treeOf([...pool].map(([name, hex]) => [name.split("."), hex])),
    notes: Object.entries({
      "These names of --palette mean something else in the theme, and were left out": refused,
      "--palette names no colour of these variants, so they take the others' names": given.unnamed ?? [],
      "These names have the same colours throughout, so a group may read the wrong one": twinsAmong(authored),
    }).flatMap(([text, names]) => (names.length > 0 ? `${text}: ${listed(names)}.` : [])),
  };
}
