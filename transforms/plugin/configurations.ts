import type { ThemeOptions } from "../../src/theme/options/types.ts";
import { withOptions } from "../../src/theme/resolve.ts";
import type { ResolvedTheme } from "../../src/theme/resolved.ts";
import { featuresOfName } from "../vim/editors.ts";
import { Highlighter } from "../vim/highlights.ts";
import { SWITCHES, type Switch, WINDOW_SWITCHES } from "./switches.ts";

/** A theme as it is built with some switches turned, and every module on. */
export interface Configuration {
  readonly theme: ResolvedTheme;
  readonly highlighter: Highlighter;
}

/** The switches that are turned to see which groups they reach: each alone, those that meet, and all at once. */
const PROBES: readonly (readonly Switch[])[] = [...SWITCHES.map((one) => [one]), WINDOW_SWITCHES, SWITCHES];

/** Text that differs wherever any editor would be given another highlight. */
function fingerprint({ theme, highlighter }: Configuration, name: string): string {
  if (!theme.groups[name]) return "";
  const levels = new Set([featuresOfName(name), highlighter.needs(name)]);
  return JSON.stringify([...levels].map((features) => highlighter.highlight(name, features)));
}

/**
 * A theme under each setting of the switches. They come from the parser itself, so `setup()` gives what a build would,
 * also where the author's own groups read an option.
 */
export class Configurations {
  readonly #theme: ResolvedTheme;
  readonly #made = new Map<string, Configuration>();

  constructor(theme: ResolvedTheme) {
    this.#theme = theme;
  }

  /** The theme with these switches the other way from how it was built. */
  turned(switches: readonly Switch[]): Configuration {
    const key = SWITCHES.map((one) => Number(switches.includes(one))).join("");
    const made = this.#made.get(key) ?? this.#make(switches);
    this.#made.set(key, made);
    return made;
  }

  #make(switches: readonly Switch[]): Configuration {
    const { modules, options } = this.#theme;
    const off = Object.keys(modules).filter((name) => !modules[name]?.enabled);
    let changes: ThemeOptions = off.length > 0 ? { modules: Object.fromEntries(off.map((name) => [name, true])) } : {};
    for (const one of switches) changes = one.set(changes, !one.isOn(options));
    const theme = Object.keys(changes).length > 0 ? withOptions(this.#theme, changes) : this.#theme;
    return { theme, highlighter: new Highlighter(theme) };
  }

  /** Every group of any configuration, with the switches that it depends on. */
  dependencies(): Map<string, readonly Switch[]> {
    const built = this.turned([]);
    const before = new Map(Object.keys(built.theme.groups).map((name) => [name, fingerprint(built, name)]));
    const found = new Map<string, readonly Switch[]>([...before.keys()].map((name) => [name, []]));
    for (const probe of PROBES) {
      const actual = this.turned(probe);
      for (const name of new Set([...found.keys(), ...Object.keys(actual.theme.groups)])) {
        const known = found.get(name) ?? [];
        const reaching = probe.filter((one) => known.includes(one));
        const expected = reaching.length > 0 ? fingerprint(this.turned(reaching), name) : (before.get(name) ?? "");
        if (fingerprint(actual, name) === expected) continue;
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
