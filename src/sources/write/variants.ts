import { fail, show } from "../../core/support/errors/error.ts";
import { safeName } from "../../core/theme/name.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { Background } from "../../core/theme/resolved.ts";
import type { SourceOptions } from "../options.ts";
import { readSource } from "../source.ts";
import { type Editable, editableOf, withName } from "./editable.ts";

/** The variants of a family, as they were read. */
export interface Variants {
  /** What their names start with, if anything. */
  readonly name: string | undefined;
  /** The first of each background is the one that the family's name loads. */
  readonly variants: readonly Editable[];
  readonly notes: readonly string[];
}

interface Found {
  readonly variant: Editable;
  readonly source: string;
  readonly isHalf: boolean;
}

const SIDES: readonly Background[] = ["dark", "light"];

function foundIn(source: string, base: string, options: SourceOptions): Found[] {
  const first = readSource(source, base, options);
  if (!first.hasHalves || options.background) return [{ source, variant: editableOf(first), isHalf: false }];
  const halves = SIDES.map((background) => editableOf(readSource(source, base, { ...options, background })));
  const haveOneName = halves[0]?.name === halves[1]?.name;
  return halves.map((half, at) => ({
    ...{ source, isHalf: true },
    variant: haveOneName ? withName(half, `${half.name}-${SIDES[at]}`) : half,
  }));
}

function looksOf({ theme }: Editable): string {
  const { groups, terminal } = resolve(theme);
  return JSON.stringify([Object.entries(groups).sort(([a], [b]) => (a < b ? -1 : 1)), terminal]);
}

/** The words that all these names start with: `rose-pine` of `rose-pine-moon` and `rose-pine-dawn`. */
function commonName(names: readonly string[]): string | undefined {
  const [first = [], ...others] = names.map((name) => name.split(/(?=[-_.])/));
  const end = first.findIndex((word, index) => others.some((words) => words[index] !== word));
  return first.slice(0, end < 0 ? undefined : end).join("") || undefined;
}

/** Reads the sources of a family. One with a dark and a light half counts as two, unless `background` names one. */
export function readVariants(sources: readonly string[], base: string, options: SourceOptions): Variants {
  const all = [...new Set(sources)].flatMap((source) => foundIn(source, base, options));
  // A plugin often has a colourscheme that only picks one of its others by `background`.
  const twinOf = (half: Found): Found | undefined =>
    half.isHalf ? all.find(({ isHalf, variant }) => !isHalf && looksOf(variant) === looksOf(half.variant)) : undefined;
  const twins = all.flatMap((half) => [twinOf(half) ?? []].flat().map((twin) => ({ half, twin })));
  const kept = [
    ...new Set([...twins.map(({ twin }) => twin), ...all.filter((one) => !twins.some(({ half }) => half === one))]),
  ];
  const seen = new Map<string, string>();
  for (const { source, variant } of kept) {
    const other = seen.get(variant.name.toLowerCase());
    if (other !== undefined) {
      fail(`${other} and ${source} both give a variant named ${show(variant.name)}.`, {
        hint: "Leave one out, or give it another name in its file.",
      });
    }
    seen.set(variant.name.toLowerCase(), source);
  }
  const variants = kept.map(({ variant }) => variant);
  const notes = twins.map(
    ({ half, twin }) => `${half.variant.name} is the same as ${twin.variant.name}, and has no file of its own.`,
  );
  return { name: commonName(variants.map(({ name }) => name)), variants, notes };
}

/** The variants with the start of their names replaced. Names that have no common start stay as they are. */
export function renamedVariants(family: Variants, wanted: string): Variants {
  const { name: old, variants } = family;
  const name = safeName(wanted);
  if (old === undefined || old === name) return { ...family, name };
  return { ...family, name, variants: variants.map((one) => withName(one, name + one.name.slice(old.length))) };
}

/** The notes of all variants, each once. One that holds only for some of them says for which. */
export function notesOf(variants: readonly Pick<Editable, "name" | "notes">[]): string[] {
  return [...new Set(variants.flatMap(({ notes }) => notes))].map((note) => {
    const names = variants.filter(({ notes }) => notes.includes(note)).map(({ name }) => name);
    return names.length === variants.length ? note : `${names.join(", ")}: ${note}`;
  });
}
