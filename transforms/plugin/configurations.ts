import {
  type CtermColors,
  ctermModel,
  type Group,
  type ResolvedTheme,
  type ThemeOptions,
  traces,
  withOptions,
} from "themewright/kit";
import { featuresOfName } from "../vim/editors.ts";
import { Highlighter } from "../vim/highlights.ts";
import { SWITCHES, type Switch, WINDOW_SWITCHES } from "./switches.ts";

/** A theme as it is built with some switches turned, and every module on. */
export interface Configuration {
  readonly theme: ResolvedTheme;
  readonly highlighter: Highlighter;
  readonly cterm: (group: Group) => CtermColors;
}

/** The switches that are turned to see which groups they reach: each alone, those that meet, and all at once. */
const PROBES: readonly (readonly Switch[])[] = [...SWITCHES.map((one) => [one]), WINDOW_SWITCHES, SWITCHES];

/** Every set of these switches, each after those within it. */
const setsOf = (switches: readonly Switch[]): Switch[][] =>
  Array.from({ length: 2 ** switches.length }, (_, bits) => switches.filter((_, index) => bits & (1 << index)));

/** Text that differs wherever any editor would be given another highlight. */
function fingerprint({ theme, highlighter }: Configuration, name: string): string {
  if (!theme.groups[name]) return "";
  const levels = new Set([featuresOfName(name), highlighter.needs(name)]);
  return JSON.stringify([...levels].map((features) => highlighter.highlight(name, features)));
}

function isAlike(one: Configuration, other: Configuration, name: string): boolean {
  const group = one.theme.groups[name];
  if (group && group === other.theme.groups[name]) {
    if (group.link !== undefined && featuresOfName(group.link) === 0) return true;
    // Its 256-colour indexes also depend on the groups that it has to stand out from.
    const [ours, theirs] = [one.cterm(group), other.cterm(group)];
    if (ours.fg === theirs.fg && ours.bg === theirs.bg) return true;
  }
  return fingerprint(one, name) === fingerprint(other, name);
}

/**
 * A theme under each setting of the switches. They come from the parser itself, so `setup()` gives what a build would,
 * also where the author's own groups read an option.
 */
export class Configurations {
  readonly #theme: ResolvedTheme;
  readonly #made = new Map<string, Configuration>();

  constructor(theme: ResolvedTheme) {
    const off = Object.keys(theme.modules).filter((name) => !theme.modules[name]?.enabled);
    const modules = Object.fromEntries(off.map((name) => [name, true]));
    this.#theme = off.length > 0 ? withOptions(theme, { modules }) : theme;
  }

  /** The theme with these switches the other way from how it was built. */
  turned(switches: readonly Switch[]): Configuration {
    const key = SWITCHES.map((one) => Number(switches.includes(one))).join("");
    const made = this.#made.get(key) ?? this.#make(switches);
    this.#made.set(key, made);
    return made;
  }

  #make(switches: readonly Switch[]): Configuration {
    let changes: ThemeOptions = {};
    for (const one of switches) changes = one.set(changes, !one.isOn(this.#theme.options));
    const theme = switches.length > 0 ? withOptions(this.#theme, changes) : this.#theme;
    return { theme, highlighter: new Highlighter(theme), cterm: ctermModel(theme.groups, theme.ui.background) };
  }

  /** Every group of any configuration, with the switches that it depends on. */
  dependencies(): Map<string, readonly Switch[]> {
    const built = this.turned([]);
    const found = new Map<string, readonly Switch[]>(Object.keys(built.theme.groups).map((name) => [name, []]));
    // An author's own function may combine the switches in any way.
    const isRead = setsOf(WINDOW_SWITCHES).some((set) => traces.get(this.turned(set).theme)?.reads("inverse"));
    for (const probe of isRead ? setsOf(SWITCHES) : PROBES) {
      const actual = this.turned(probe);
      for (const name in actual.theme.groups) if (!found.has(name)) found.set(name, []);
      for (const [name, known] of found) {
        const reaching = known.filter((one) => probe.includes(one));
        if (isAlike(actual, reaching.length > 0 ? this.turned(reaching) : built, name)) continue;
        found.set(
          name,
          SWITCHES.filter((one) => known.includes(one) || probe.includes(one)),
        );
      }
    }
    return found;
  }

  /** The module that each group is in, over the configurations that were made. */
  modules(): Map<string, string> {
    const all = [...this.#made.values()].flatMap(({ theme }) => Object.entries(theme.modules));
    return new Map(all.flatMap(([module, { groups }]) => groups.map((name) => [name, module] as const)));
  }
}
