import {
  type Recording,
  type ResolvedTheme,
  recordTheme,
  type ThemeOptions,
  ThemewrightError,
  withOptions,
} from "themewright/kit";
import { builtinSwitches, optionsAt, ownOptions, type Switch } from "../switches.ts";
import { probesOf, type Rules, rulesOf, type Setting, settingsOf, Unfit } from "./rules.ts";
import { changesBetween, groupSheet, hexSheet, type Sheet, slotSheet } from "./sheet.ts";
import { References, type Slots } from "./slots.ts";

/** What a recording has noticed of a theme's own functions. */
type Noticed = Pick<Recording, "reads" | "readings" | "keptAsBuilt">;

/** What `setup()` offers of the options that a theme's own functions read. What it has noticed is from any setting. */
export interface Offer extends Noticed {
  readonly rules: string | undefined;
  /** The author's options, and the settings of modules. */
  readonly switches: readonly Switch[];
  /** Those that stay as they were built, each with the reason. */
  readonly fixed: readonly (readonly [keys: readonly string[], reason: string])[];
}

/** A theme as it was built. */
export interface Built {
  readonly recording: Recording;
  readonly sheet: Sheet;
  readonly slots: Slots;
}

const indexesOf = (switches: readonly Switch[], fits: (one: Switch) => boolean): number[] =>
  switches.flatMap((one, index) => (fits(one) ? [index] : []));

/** Rules for some switches. `note` hears of every recording that is made on the way. */
function rulesFor(
  switches: readonly Switch[],
  theme: ResolvedTheme,
  built: Built,
  note: (noticed: Noticed) => void,
): Rules {
  const { recording, sheet, slots } = built;
  const modulesUnder = recording.settingModules();
  const references = new References(slots, recording);
  const sparseSheet = (options: ThemeOptions): Sheet | undefined => {
    const some = modulesUnder(options);
    return some && groupSheet(some, recording, references);
  };
  const before = sparseSheet({});
  const build = (setting: Setting) => {
    const options = optionsAt(switches, setting);
    const after = before && sparseSheet(options);
    if (after) return changesBetween(before, after);
    try {
      const turned = recordTheme(theme, options);
      note(turned);
      return changesBetween(sheet, slotSheet(turned, new References(slots, turned)));
    } catch (error) {
      if (!(error instanceof ThemewrightError)) throw error;
      const index = setting.findLastIndex((value) => value > 0);
      throw new Unfit(index, `the theme does not resolve with another value (${error.problems[0]?.message})`, {
        cause: error,
      });
    }
  };
  // Each module of `standard` reads its own settings alone. An author's functions may combine anything.
  const moduleOf = ({ keys }: Switch): string | undefined =>
    recording.settings.has(keys.join(".")) ? keys[1] : undefined;
  const probes = [...new Set(switches.map(moduleOf))].flatMap((module) =>
    probesOf(
      switches,
      indexesOf(switches, (one) => moduleOf(one) === module),
    ),
  );
  return rulesOf(switches, build, probes);
}

/** The patches for the options that a theme's functions read. */
export function offerOf(theme: ResolvedTheme, built: Built): Offer {
  const reads = new Set(built.recording.reads);
  const unfit = new Map<string, readonly [readonly string[], string]>();
  // A function may read one option only under a value of another, so this goes on until no more are read.
  for (;;) {
    const known = [...reads];
    const own = ownOptions({ ...built.recording, reads: known });
    const builtin = builtinSwitches(theme.options).filter(({ keys }) => reads.has(keys[0] as string));
    const offered = own.switches.filter(({ key }) => !unfit.has(key));
    const readings = new Map<string, Noticed["readings"][number]>();
    const kept = new Set<string>();
    const note = (noticed: Noticed): void => {
      for (const name of noticed.reads) reads.add(name);
      for (const one of noticed.readings) if (!readings.has(one.subject)) readings.set(one.subject, one);
      for (const name of noticed.keptAsBuilt) kept.add(name);
    };
    try {
      note(built.recording);
      const { text, used } = rulesFor([...builtin, ...offered], theme, built, note);
      if (reads.size > known.length) continue;
      const idle = offered.filter((one) => !used.has(one)).map(({ keys }) => [keys, "it changes nothing"] as const);
      const fixed = [...own.fixed, ...unfit.values(), ...idle];
      const noticed = { reads: known, readings: [...readings.values()], keptAsBuilt: [...kept] };
      return { ...noticed, rules: text, switches: offered.filter((one) => used.has(one)), fixed };
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      // A built-in option has to stay, so one of the author's goes in its place.
      const dropped = offered[error.index - builtin.length] ?? (error.cause ? undefined : offered.at(-1));
      if (!dropped) throw error.cause ?? error;
      unfit.set(dropped.key, [dropped.keys, error.message]);
    }
  }
}

/**
 * The patches for the built-in switches, as finished groups. `differences` gives what is to be patched in a theme, for
 * instance all that differs from the built one.
 */
export function builtinRules(
  theme: ResolvedTheme,
  recording: Pick<Recording, "reads" | "rules">,
  differences?: (turned: ResolvedTheme) => ReturnType<typeof changesBetween>,
): Rules {
  const switches = builtinSwitches(theme.options);
  const turn = differences ? (options: ThemeOptions) => withOptions(theme, options) : recording.rules.turning(theme);
  const built = differences ? theme : turn({});
  const sheet = hexSheet(built);
  const build = (setting: Setting) => {
    const turned = turn(optionsAt(switches, setting));
    if (differences) return differences(turned);
    return changesBetween(
      sheet,
      turned.modules === built.modules ? { ...sheet, groups: turned.groups } : hexSheet(turned),
    );
  };
  const isRead = switches.some(({ keys }) => recording.reads.includes(keys[0] as string));
  const clear = switches.map(({ key, values }) => (key === "transparent" ? values.indexOf(true) : 0));
  // Unless the theme's functions combine them, only those that act on the backgrounds of windows meet.
  const probes = isRead
    ? settingsOf(
        switches,
        indexesOf(switches, () => true),
      )
    : [1, 2, 3].flatMap((index) => [clear.with(index, 1), clear.with(index, 1).with(0, 1 - (clear[0] as number))]);
  return rulesOf(switches, build, probes);
}
