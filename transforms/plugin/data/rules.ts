import type { Switch } from "../switches.ts";
import { objectText } from "./json.ts";
import { type Changes, patchText } from "./sheet.ts";

/** For each switch, which of its values it has. All zeros is the theme as it was built. */
export type Setting = readonly number[];

/** The most sets of values that one group or colour may depend on. */
const MOST_CASES = 128;

/** Why a switch cannot be offered. */
export class Unfit extends Error {
  readonly index: number;

  constructor(index: number, reason: string, options?: ErrorOptions) {
    super(reason, options);
    this.index = index;
  }
}

/** What some switches do to a theme. */
export interface Rules {
  /** Their JSON. Each rule lists some switches, and has a patch for each set of their values that changes anything. */
  readonly text: string | undefined;
  /** The switches that change anything. */
  readonly used: ReadonlySet<Switch>;
}

/** How a setting is reached from the switches that a key is `known` to depend on. Most keys go the same few ways. */
interface Way {
  readonly known: readonly number[];
  readonly start: Changes;
  steps?: readonly Step[];
}

/** One more switch, turned on such a way. */
interface Step {
  readonly index: number;
  readonly setting: Setting;
  changes?: Changes;
  /** The switches that were known, with this one. */
  more?: readonly number[];
}

const countOf = (switches: readonly Switch[], some: readonly number[]): number =>
  some.reduce((count, index) => count * (switches[index]?.values.length ?? 1), 1);

const NONE: readonly number[] = [];

/** A setting with all but some switches as they were built. */
function only(some: readonly number[], setting: Setting): Setting {
  const kept = setting.slice().fill(0);
  for (const index of some) kept[index] = setting[index] as number;
  return kept;
}

/** The settings on the way to one from that with only some of its switches turned. Each step turns one more. */
function stepsTo(setting: Setting, known: readonly number[]): Step[] {
  let step = only(known, setting);
  return setting.flatMap((value, index) => {
    if (step[index] === value) return [];
    step = step.with(index, value);
    return { index, setting: step };
  });
}

/** Every setting of some of the switches, with the others as they were built. */
export function settingsOf(switches: readonly Switch[], some: readonly number[]): Setting[] {
  let settings: Setting[] = [switches.map(() => 0)];
  for (const index of some) {
    settings = (switches[index]?.values ?? []).flatMap((_, value) =>
      settings.map((setting) => setting.with(index, value)),
    );
  }
  return settings;
}

/** Settings that are likely to show how some switches act together: all of them if they are few, or else a fixed sample. */
export function probesOf(switches: readonly Switch[], some: readonly number[]): Setting[] {
  if (countOf(switches, some) <= MOST_CASES) return settingsOf(switches, some);
  let seed = 1;
  const next = (count: number): number => {
    seed = (seed * 48271) % 2147483647;
    return (seed >> 8) % count;
  };
  return Array.from({ length: MOST_CASES / 2 }, () =>
    switches.map(({ values }, index) => (some.includes(index) ? next(values.length) : 0)),
  );
}

/**
 * Finds which switches each group and each entry depends on, without building every combination. Each switch is turned
 * alone, then all at once, then as the probes say. Where the result is not what the switches found so far explain, the
 * others are turned one by one until it changes.
 */
export function rulesOf(
  switches: readonly Switch[],
  build: (setting: Setting) => Changes,
  probes: readonly Setting[],
): Rules {
  const built = new Map<string, Changes>([[switches.map(() => 0).join(), new Map()]]);
  const changesAt = (setting: Setting): Changes => {
    const key = setting.join();
    if (!built.has(key)) built.set(key, build(setting));
    return built.get(key) as Changes;
  };
  // An unchanged key and one that is gone must differ.
  const valueIn = (changes: Changes, key: string): string | undefined => (changes.has(key) ? changes.get(key) : "");
  const dependencies = new Map<string, readonly number[]>();
  // Most keys depend on the same few switches, and then they share one list.
  const lists = new Map<string, readonly number[]>();

  function explain(key: string, way: Way, setting: Setting): void {
    const { known, start } = way;
    const expected = valueIn(start, key);
    way.steps ??= stepsTo(setting, known);
    const step = way.steps.find((one) => {
      one.changes ??= changesAt(one.setting);
      return valueIn(one.changes, key) !== expected;
    }) as Step;
    if (!step.more) {
      const more = [...known, step.index].sort((a, b) => a - b);
      if (countOf(switches, more) > MOST_CASES) {
        throw new Unfit(step.index, `${key.trim()} depends on it and on too many other options`);
      }
      step.more = lists.get(more.join()) ?? more;
      lists.set(more.join(), step.more);
    }
    dependencies.set(key, step.more);
  }

  const singles = switches.flatMap((_, index) => settingsOf(switches, [index]));
  const all = [...singles, switches.map(({ values }) => values.length - 1), ...probes];
  // Each once, and not the theme as it was built, where nothing differs.
  const distinct = new Map(all.filter((setting) => setting.some(Boolean)).map((setting) => [setting.join(), setting]));
  const checks = Array.from(distinct.values(), (setting) => ({ setting, ways: new Map<readonly number[], Way>() }));
  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    for (const { setting, ways } of checks) {
      const found = changesAt(setting);
      const wayFrom = (known: readonly number[]): Way =>
        ways.get(known) ?? (ways.set(known, { known, start: changesAt(only(known, setting)) }).get(known) as Way);
      const settle = (_: unknown, key: string): void => {
        for (;;) {
          const way = wayFrom(dependencies.get(key) ?? NONE);
          if (way.start === found || valueIn(way.start, key) === valueIn(found, key)) return;
          explain(key, way, setting);
          isSettled = false;
        }
      };
      found.forEach(settle);
      dependencies.forEach(settle);
    }
  }

  const rules = new Map<readonly number[], string[]>();
  dependencies.forEach((some, key) => {
    if (!rules.get(some)?.push(key)) rules.set(some, [key]);
  });
  const texts = Array.from(rules, ([some, keys]) => {
    const cases = settingsOf(switches, some).flatMap((setting) => {
      const changes = changesAt(setting);
      const patch = new Map<string, string | undefined>();
      for (const key of keys) if (changes.has(key)) patch.set(key, changes.get(key));
      const values = some.map((index) => switches[index]?.values[setting[index] as number]);
      return patch.size > 0 ? [[values.join(), patchText(patch)] as const] : [];
    });
    return `{"options":${JSON.stringify(some.map((index) => switches[index]?.key))},"cases":${objectText(cases)}}`;
  });
  const used = new Set([...rules.keys()].flat().map((index) => switches[index] as Switch));
  return { text: texts.length > 0 ? `[${texts.join()}]` : undefined, used };
}
