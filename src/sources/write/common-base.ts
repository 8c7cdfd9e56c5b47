import { isRecord } from "../../core/theme/records.ts";
import { recordAt } from "../formats/fields.ts";
import type { Data } from "../syntax.ts";
import { commonest, leavesOf, treeOf } from "./tree.ts";

/** What the variants of a family share, and what is left of each. */
export interface Split {
  readonly base: Data;
  readonly variants: readonly Data[];
}

/** The sections whose layers merge key by key, so that each value can stand in either. */
const MERGED = ["meta", "roles", "options", "terminal", "statusline"];

const textOf = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (isRecord(item) ? Object.fromEntries(Object.entries(item).sort()) : item));

/** Whether a value can stand in the base: every variant has the palette colours that it reads. */
function readerOf(definitions: readonly Data[]): (value: unknown) => boolean {
  const palettes = definitions.map(
    ({ palette }) => new Set(leavesOf(palette).map(([path]) => `palette.${path.join(".")}`)),
  );
  const isKnown = (text: unknown): boolean => new Set(palettes.map((paths) => paths.has(text as string))).size === 1;
  return (value) => leavesOf(value).every(([, text]) => isKnown(text));
}

function splitValues(sections: readonly unknown[]): Split {
  const all = sections.map((section) => leavesOf(section));
  const texts = all.map((leaves) => new Set(leaves.map(textOf)));
  // A display name belongs to the name beside it.
  const isShared = (leaf: (typeof all)[0][0]): boolean =>
    leaf[0][0] !== "displayName" && texts.every((own) => own.has(textOf(leaf)));
  return {
    base: treeOf(all[0]?.filter(isShared) ?? []),
    variants: all.map((leaves) => treeOf(leaves.filter((leaf) => !isShared(leaf)))),
  };
}

/** The base takes the commonest form of each member that all have. A layer can replace a member, but not remove one. */
function splitMembers(
  sections: readonly Data[],
  mayShare: (forms: readonly string[], value: unknown, name: string) => boolean,
): Split {
  const shared = new Map<string, string>();
  for (const name of Object.keys(sections[0] ?? {})) {
    if (!sections.every((section) => Object.hasOwn(section, name))) continue;
    const forms = sections.map((section) => textOf(section[name]));
    const form = commonest(forms.filter((_, at) => mayShare(forms, sections[at]?.[name], name)));
    if (form) shared.set(name, form);
  }
  const holderOf = (name: string, form: string) => sections.find((section) => textOf(section[name]) === form);
  return {
    base: Object.fromEntries([...shared].map(([name, form]) => [name, holderOf(name, form)?.[name]])),
    variants: sections.map((section) =>
      Object.fromEntries(Object.entries(section).filter(([name, value]) => shared.get(name) !== textOf(value))),
    ),
  };
}

/** Splits definitions that have one set of palette names. Each variant keeps its name, its palette and its exceptions. */
export function splitOffBase(definitions: readonly Data[]): Split {
  const sectionsOf = (key: string): Data[] => definitions.map((definition) => recordAt(definition, key));
  const canRead = readerOf(definitions);
  // Inside a group, its own name means the one below, which must not become the base's.
  const readsBelow = (form: string, name: string): boolean =>
    form.includes('"inherit":') || form.toLowerCase().includes(`"link":"${name.toLowerCase()}"`);
  const isPlain = (forms: readonly string[], name: string): boolean =>
    new Set(forms).size === 1 || !forms.some((form) => readsBelow(form, name));
  const splits: [string, Split][] = [
    ...MERGED.map((key): [string, Split] => [key, splitValues(sectionsOf(key))]),
    ["groups", splitMembers(sectionsOf("groups"), (forms, group, name) => canRead(group) && isPlain(forms, name))],
    ["modules", splitMembers(sectionsOf("modules"), (forms) => new Set(forms).size === 1)],
  ];
  return {
    base: Object.fromEntries(splits.map(([key, { base }]) => [key, base])),
    variants: definitions.map((definition, at) => ({
      ...definition,
      ...Object.fromEntries(splits.map(([key, { variants }]) => [key, variants[at]])),
    })),
  };
}
