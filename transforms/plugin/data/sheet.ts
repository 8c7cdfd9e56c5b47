import { type Color, type Group, modulesByGroup, type Recording, type ResolvedTheme, stylesOf } from "themewright/kit";
import { objectText } from "./json.ts";
import type { References } from "./slots.ts";

/** A theme as the data holds it: the JSON of each group and each entry. */
export interface Sheet {
  readonly groups: ResolvedTheme["groups"];
  /** The JSON of each entry, by the JSON of its keys. */
  readonly entries: ReadonlyMap<string, string>;
  textOf(group: Group): string;
  /** A group's module; empty for none. */
  partOf(name: string): string;
}

/** What differs between two sheets: the new JSON, or undefined for what is gone. A key is `part name`, or an entry's keys. */
export type Changes = ReadonlyMap<string, string | undefined>;

interface Spelling {
  color(color: Color): unknown;
  /** Whether a colour loses its chosen index, as one does that has to be made opaque. */
  isTranslucent?(color: Color): boolean;
  index(index: number | string | Color): unknown;
}

function lookOf(group: Group, name: Spelling): string {
  const { link, fg, bg, sp, linkInVim } = group;
  if (link !== undefined) return JSON.stringify({ link, default: group.default, link_in_vim: linkInVim });
  const ctermfg = fg && name.isTranslucent?.(fg) ? undefined : group.ctermfg;
  const ctermbg = bg && name.isTranslucent?.(bg) ? undefined : group.ctermbg;
  const look: Record<string, unknown> = {
    fg: fg && name.color(fg),
    bg: bg && name.color(bg),
    sp: sp && name.color(sp),
    blend: group.blend,
    ctermfg: ctermfg === undefined ? undefined : name.index(ctermfg),
    ctermbg: ctermbg === undefined ? undefined : name.index(ctermbg),
    cterm: group.cterm,
    default: group.default,
    link_in_vim: linkInVim,
  };
  for (const style of stylesOf(group)) look[style] = true;
  return JSON.stringify(look);
}

function sheetOf({ groups, modules }: Pick<ResolvedTheme, "groups" | "modules">, spelling: Spelling): Sheet {
  const texts = new Map<Group, string>();
  return {
    groups,
    entries: new Map(),
    textOf: (group) => texts.get(group) ?? (texts.set(group, lookOf(group, spelling)).get(group) as string),
    partOf: (name) => modulesByGroup(modules).get(name) ?? "",
  };
}

/** Some groups of a recording, with slots for their colours. */
export function groupSheet(
  some: Pick<Recording, "groups" | "modules">,
  recording: Recording,
  references: References,
): Sheet {
  return sheetOf(some, {
    color: (color) => references.of(color),
    index: (value) => (typeof value === "object" ? references.indexOf(value) : value),
    isTranslucent: (color) => (recording.valueOf(color).color?.alpha ?? 1) < 1,
  });
}

/** The entries of a sheet, with slots for their colours. */
export function slotEntries(recording: Recording, references: References): Sheet["entries"] {
  const { fg, bg } = recording.normal ?? {};
  const entries = new Map<string, string>();
  const add = (keys: readonly unknown[], value: Color | string | number | boolean | undefined): void => {
    if (value === undefined) return;
    entries.set(JSON.stringify(keys), JSON.stringify(typeof value === "object" ? references.of(value) : value));
  };
  for (const [keys, value] of recording.entries) add(keys, value);
  add(["normal", "fg"], fg);
  add(["normal", "bg"], bg);
  return entries;
}

/** A recording, with slots for its colours. */
export function slotSheet(recording: Recording, references: References): Sheet {
  return { ...groupSheet(recording, recording, references), entries: slotEntries(recording, references) };
}

/** A resolved theme, with hexes for its colours. */
export const hexSheet = (theme: ResolvedTheme): Sheet =>
  sheetOf(theme, { color: ({ hex }) => hex, index: (index) => index });

/** A recording as it was built, with hexes for its colours. */
export function builtSheet(recording: Recording): Sheet {
  return sheetOf(recording, {
    color: (color) => recording.valueOf(color).opaque?.hex,
    index: (index) => (typeof index === "object" ? recording.valueOf(index).color?.cterm : index),
  });
}

/** What turns one sheet into another. Without the first, all of the second. */
export function changesBetween(from: Sheet | undefined, to: Sheet, { mayMove = false } = {}): Changes {
  const changes = new Map<string, string | undefined>();
  const [before, after] = [from?.groups ?? {}, to.groups];
  let kept = 0;
  for (const name in after) {
    const old = from && before[name];
    const group = after[name] as Group;
    if (old) kept++;
    if (old === group && !mayMove) continue;
    const hasMoved = mayMove && old && from?.partOf(name) !== to.partOf(name);
    if (hasMoved) changes.set(`${from?.partOf(name)} ${name}`, undefined);
    if (hasMoved || !old || (old !== group && from?.textOf(old) !== to.textOf(group))) {
      changes.set(`${to.partOf(name)} ${name}`, to.textOf(group));
    }
  }
  const names = Object.keys(before);
  for (const name of kept < names.length ? names : [])
    if (!after[name]) changes.set(`${from?.partOf(name)} ${name}`, undefined);
  for (const key of from?.entries.keys() ?? []) if (!to.entries.has(key)) changes.set(key, undefined);
  for (const [key, text] of to.entries) if (from?.entries.get(key) !== text) changes.set(key, text);
  return changes;
}

const isEntry = (key: string): boolean => key.startsWith("[");

/** The JSON of each part's rows: a look, or false for no group, and then the names that have it. */
export function partsOf(changes: Changes): Map<string, string> {
  const parts = new Map<string, Map<string, string[]>>();
  changes.forEach((text = "false", key) => {
    if (isEntry(key)) return;
    const part = key.slice(0, key.indexOf(" "));
    const name = key.slice(part.length + 1);
    const rows = parts.get(part) ?? new Map<string, string[]>();
    // Normal has a row of its own, since its 256 colours are chosen unlike any other group's.
    const row = /^normal$/i.test(name) ? `${text} ` : text;
    if (!rows.get(row)?.push(name)) rows.set(row, [name]);
    parts.set(part, rows);
  });
  const textOf = (rows: Map<string, string[]>): string =>
    `[${Array.from(rows, ([look, names]) => `[${look.trim()},"${names.join('","')}"]`).join()}]`;
  return new Map(Array.from(parts, ([part, rows]) => [part, textOf(rows)]));
}

/** The JSON of the entries' rows: a value, or null for none, and then its keys. */
export function entryRows(changes: Changes): string | undefined {
  const rows: string[] = [];
  changes.forEach((text = "null", key) => {
    if (isEntry(key)) rows.push(`[${text},${key.slice(1)}`);
  });
  return rows.length > 0 ? `[${rows.join()}]` : undefined;
}

/** The JSON of a patch. */
export function patchText(changes: Changes): string {
  const entries = entryRows(changes);
  return `{"groups":${objectText(partsOf(changes))}${entries ? `,"entries":${entries}` : ""}}`;
}
