import { type Recording, type ResolvedTheme, recordTheme, ThemewrightError, withOptions } from "themewright/kit";
import { builtinSwitches, optionsAt, ownOptions, type Switch } from "../switches.ts";
import { probesOf, type Rules, rulesOf, type Setting, settingsOf, Unfit } from "./rules.ts";
import { changesBetween, hexSheet, type Sheet, slotSheet } from "./sheet.ts";
import { References, type Slots } from "./slots.ts";

/** What `setup()` offers of the options that a theme's own functions read. */
export interface Offer {
  readonly rules: string | undefined;
  /** The author's options, and the settings of modules. */
  readonly switches: readonly Switch[];
  /** Those that stay as they were built, each with the reason. */
  readonly fixed: readonly (readonly [keys: readonly string[], reason: string])[];
}

const indexesOf = (switches: readonly Switch[], fits: (one: Switch) => boolean): number[] =>
  switches.flatMap((one, index) => (fits(one) ? [index] : []));

/** The patches for the options that a theme's functions read. `sheet` is the theme as it was built. */
export function offerOf(theme: ResolvedTheme, recording: Recording, sheet: Sheet, slots: Slots): Offer {
  const own = ownOptions(recording);
  const builtin = builtinSwitches(theme.options).filter(({ keys }) => recording.reads.includes(keys[0] as string));
  const fixed = [...own.fixed];
  for (let switches = [...builtin, ...own.switches]; ; ) {
    const current = switches;
    const build = (setting: Setting) => {
      try {
        const turned = recordTheme(theme, optionsAt(current, setting));
        return changesBetween(sheet, slotSheet(turned, new References(slots, turned)));
      } catch (error) {
        const index = setting.findLastIndex((value) => value > 0);
        if (!(error instanceof ThemewrightError) || index < builtin.length) throw error;
        throw new Unfit(index, `the theme does not resolve with another value (${error.problems[0]?.message})`);
      }
    };
    // Each module of `standard` reads its own settings alone. An author's functions may combine anything.
    const moduleOf = ({ keys }: Switch): string | undefined =>
      recording.settings.has(keys.join(".")) ? keys[1] : undefined;
    const probes = [...new Set(current.map(moduleOf))].flatMap((module) =>
      probesOf(
        current,
        indexesOf(current, (one) => moduleOf(one) === module),
      ),
    );
    try {
      const { text, used } = rulesOf(current, build, probes);
      const offered = current.slice(builtin.length);
      const idle = offered.filter((one) => !used.has(one)).map(({ keys }) => [keys, "it changes nothing"] as const);
      return { rules: text, switches: offered.filter((one) => used.has(one)), fixed: [...fixed, ...idle] };
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      // A built-in option has to stay, so one of the author's goes in its place.
      const unfit = current[error.index < builtin.length ? current.length - 1 : error.index] as Switch;
      if (builtin.includes(unfit))
        throw new ThemewrightError({ message: `options.${unfit.keys.join(".")}: ${error.message}.` });
      fixed.push([unfit.keys, error.message]);
      switches = current.filter((one) => one !== unfit);
    }
  }
}

/**
 * The patches for the built-in switches, as finished groups. `differences` gives what is to be patched in a theme, for
 * instance all that differs from the built one.
 */
export function builtinRules(
  theme: ResolvedTheme,
  recording: Recording,
  differences?: (turned: ResolvedTheme) => ReturnType<typeof changesBetween>,
): Rules {
  const switches = builtinSwitches(theme.options);
  const sheet = hexSheet(theme);
  const build = (setting: Setting) => {
    const turned = withOptions(theme, optionsAt(switches, setting));
    return differences ? differences(turned) : changesBetween(sheet, hexSheet(turned));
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
