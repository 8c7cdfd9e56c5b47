import { xtermHex } from "../../../core/color/xterm.ts";
import { isBuiltinGroup } from "../../../core/theme/known-groups.ts";
import { groupNameFault } from "../../../core/theme/resolver/group-layers.ts";
import type { Data } from "../../syntax.ts";
import { defined } from "../fields.ts";
import { listed, type Reading } from "../format.ts";
import type { Highlight, Highlights } from "./listing.ts";
import type { Shown } from "./shown.ts";

/** The kinds of colour that a colourscheme sets. The other kind, where it has only one, is derived. */
type Colors = "both" | "gui" | "cterm";

const CLEARED: Highlight = { gui: [], cterm: [], others: [] };
const isSame = (one: Highlight, other: Highlight): boolean =>
  JSON.stringify({ ...CLEARED, ...one, others: [] }) === JSON.stringify({ ...CLEARED, ...other, others: [] });

/** The groups that a colourscheme set, or that are not as the editor has them without one. */
export function changedGroups({ loaded, defaults, set, keptClear }: Shown): Map<string, Highlight> {
  const changed = new Map<string, Highlight>();
  for (const [name, highlight] of loaded) {
    const before = defaults.get(name);
    // Neovim lists a cleared `@a.b` only if it was set to nothing, which stops it from falling back to `@a`.
    const isMeant = !before && (keptClear.includes(name) || /^@.*\./.test(name));
    // What is a default in one editor is none in the other, so it is kept if the colourscheme says it.
    const isRestated = set.has(name.toLowerCase()) && !isSame(highlight, CLEARED);
    if (isMeant || isRestated || !isSame(highlight, before ?? CLEARED)) changed.set(name, highlight);
  }
  for (const name of defaults.keys()) {
    if (!loaded.has(name) && name.includes(".")) changed.set(name, { ...CLEARED, link: name.replace(/\.[^.]*$/, "") });
  }
  return changed;
}

function colorsOf(changed: Highlights, defaults: Highlights): Colors {
  const count = (...keys: (keyof Highlight)[]): number =>
    [...changed].filter(([name, own]) =>
      keys.some((key) => own[key] !== undefined && own[key] !== defaults.get(name)?.[key]),
    ).length;
  const [gui, cterm] = [count("fg", "bg"), count("ctermfg", "ctermbg")];
  if (gui === 0 && cterm > 0) return "cterm";
  return cterm * 2 > gui ? "both" : "gui";
}

function definitionOf(own: Highlight, before: Highlight, colors: Colors): Data {
  if (own.link) return { link: own.link };
  const fromIndex = (index: number | undefined): string | undefined =>
    index === undefined ? undefined : xtermHex(index);
  const [fg, bg] = colors === "cterm" ? [fromIndex(own.ctermfg), fromIndex(own.ctermbg)] : [own.fg, own.bg];
  const styles = colors === "cterm" ? own.cterm : own.gui;
  // `:highlight` merges, so a colourscheme that sets no cterm values leaves the editor's own in place.
  const index = (key: "ctermfg" | "ctermbg", hex: string | undefined): number | "NONE" | undefined =>
    colors === "gui" ? (own[key] === before[key] ? undefined : own[key]) : (own[key] ?? (hex ? "NONE" : undefined));
  const cterm = own.cterm.join();
  const isChosen = colors === "both" || (cterm !== "" && cterm !== before.cterm.join());
  return defined<unknown>({
    ...{ fg, bg, sp: own.sp, blend: own.blend },
    ...Object.fromEntries(styles.map((style) => [style, true])),
    ctermfg: index("ctermfg", fg),
    ctermbg: index("ctermbg", bg),
    cterm: isChosen && cterm !== styles.join() ? cterm || "NONE" : undefined,
  });
}

/** The editors show nothing for "bg" while Normal has none, where a theme would have an error. */
function withoutVoid(own: Highlight, normal: Highlight | undefined): Highlight {
  const kept = (value: string | undefined): string | undefined =>
    (value === "fg" || value === "bg") && (own === normal || !normal?.[value]?.startsWith("#")) ? undefined : value;
  return { ...own, fg: kept(own.fg), bg: kept(own.bg), sp: kept(own.sp) };
}

/** Whether following a group's links leads back to it. The editors show such a group as cleared. */
function isInCycle(name: string, highlights: Highlights): boolean {
  const seen = new Set<string>();
  for (let next = highlights.get(name)?.link; next && !seen.has(next); next = highlights.get(next)?.link)
    seen.add(next);
  return seen.has(name);
}

/** What a theme needs beside the changed groups: the editor's own Normal, or all its own groups for `default`. */
function withDefaults(changed: Highlights, loaded: Highlights): [string, Highlight][] {
  const isNeeded = (name: string, own: Highlight): boolean =>
    changed.size === 0 ? isBuiltinGroup(name) && !isSame(own, CLEARED) : name === "Normal" && Boolean(own.fg ?? own.bg);
  return [...new Map([...[...loaded].filter(([name, own]) => isNeeded(name, own)), ...changed])];
}

/** The groups that a colourscheme sets, as definitions. With `--group`, the editor's defaults are there to choose too. */
export function groupsOf(shown: Shown, reading: Reading): Data {
  const { loaded, defaults } = shown;
  const changed = changedGroups(shown);
  const colors = changed.size === 0 ? "both" : colorsOf(changed, defaults);
  const all = reading.options.group?.length ? [...loaded] : withDefaults(changed, loaded);
  const isValid = ([name, { link }]: [string, Highlight]): boolean =>
    !groupNameFault(name) && !groupNameFault(link ?? name);
  const cycles = new Set(all.map(([name]) => name).filter((name) => isInCycle(name, loaded)));
  const note = (text: string, names: Iterable<string>): void => {
    if (listed(names)) reading.note(`${text}: ${listed(names)}.`);
  };
  note(
    "These groups have names that the editors refuse",
    all.filter((entry) => !isValid(entry)).map(([name]) => name),
  );
  note("These groups link in a circle, and are cleared", cycles);
  note(
    "A theme has no place for these keys of :highlight",
    all.flatMap(([name, { others }]) => others.filter((key) => !defaults.get(name)?.others.includes(key))),
  );
  if (changed.size === 0) reading.note("The colourscheme changes nothing, so the theme has the editor's defaults.");
  if (colors === "cterm") reading.note("The colourscheme has only 256 colours, so its true colours are xterm's.");
  const groups = all.filter(isValid).map(([name, own]) => {
    const looks = cycles.has(name) ? CLEARED : withoutVoid(own, loaded.get("Normal"));
    return [name, definitionOf(looks, defaults.get(name) ?? CLEARED, colors)];
  });
  return Object.fromEntries(groups);
}
