import { isRecord, type Recording, type ResolvedTheme, type ThemeOptions } from "themewright/kit";

/** An option with a few values. */
export interface Switch {
  /** Its path in `setup()`, such as `inverse.match_paren`. */
  readonly key: string;
  /** Its keys in a theme's options. */
  readonly keys: readonly string[];
  /** The value that the theme was built with comes first. */
  readonly values: readonly (string | number | boolean)[];
}

/** The highlights that can be drawn in inverse. */
export const INVERSE_KINDS = ["matchParen", "visual", "search"] as const;

/** An option's name as Neovim's users spell it. */
export const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z]+/g, (letters) => `_${letters.toLowerCase()}`);

/** An option's path in `setup()`. A module's name stays as it is. */
export const pathOf = (keys: readonly string[]): string =>
  keys.map((key, at) => (at === 1 && keys[0] === "modules" ? key : snakeCase(key))).join(".");

const flag = (keys: readonly string[], value: unknown): Switch => ({
  key: pathOf(keys),
  keys,
  values: [Boolean(value), !value],
});

/** The built-in options that are booleans and change groups. Those that act on the backgrounds of windows come first. */
export function builtinSwitches({ transparent, dimInactive, inverse }: ThemeOptions): Switch[] {
  const parts = typeof transparent === "object" ? transparent : {};
  return [
    flag(["transparent"], transparent),
    flag(["transparent", "floats"], parts.floats),
    flag(["transparent", "statusline"], parts.statusline),
    flag(["dimInactive"], dimInactive),
    ...INVERSE_KINDS.map((kind) => flag(["inverse", kind], inverse?.[kind])),
  ];
}

// biome-ignore format: one list
const BUILT_IN = [
  "transparent", "dimInactive", "inverse", "styles", "colorblind", "terminalColors", "moduleDefault", "modules",
];
const OF_SETUP = ["palette", "roles", "variants", "overrides", "load_on_filetype"];

/** The author's own options that a theme's functions read, and the settings of its modules. */
export interface OwnOptions {
  readonly switches: readonly Switch[];
  /** Those that `setup()` cannot offer, each with the reason. */
  readonly fixed: readonly (readonly [keys: readonly string[], reason: string])[];
}

/** Sorts a theme's own options into those that users can choose and those that they cannot. */
export function ownOptions({ options, reads, choices, settings, rules }: Recording): OwnOptions {
  const switches: Switch[] = [];
  const fixed: [readonly string[], string][] = [];
  const add = (keys: readonly string[], value: unknown): void => {
    const values = choices.get(keys.join("."));
    if (!keys.every((key) => /^[\w-]+$/.test(key)))
      fixed.push([keys, "its name has more than letters, digits, _ and -"]);
    else if (values)
      switches.push({
        key: pathOf(keys),
        keys,
        values: [value as string, ...values.filter((other) => other !== value)],
      });
    else if (typeof value === "boolean") switches.push(flag(keys, value));
    else if (isRecord(value)) for (const [key, item] of Object.entries(value)) add([...keys, key], item);
    else if (value !== undefined) fixed.push([keys, "it is neither a boolean nor a choice()"]);
  };
  for (const name of reads) {
    if (BUILT_IN.includes(name)) continue;
    if (OF_SETUP.includes(snakeCase(name))) fixed.push([[name], "setup() has an option of that name"]);
    else add([name], options[name] ?? (rules.yielding.includes(name) && name !== "diagnostics" ? false : undefined));
  }
  const given = Object.entries(options.modules ?? {}).flatMap(([module, own]) =>
    Object.entries(typeof own === "object" ? own : {}).map(
      ([name, value]) => [`modules.${module}.${name}`, value] as const,
    ),
  );
  for (const [path, value] of new Map<string, unknown>([...settings, ...given])) {
    if (!path.endsWith(".enable")) add(path.split("."), value);
  }
  return { switches, fixed };
}

/** The options that give each switch one of its values, as a layer over those that the theme was built with. */
export function optionsAt(switches: readonly Switch[], setting: readonly number[]): ResolvedTheme["options"] {
  const options: Record<string, unknown> = {};
  const chosen = (key: string): unknown => {
    const index = switches.findIndex((one) => one.key === key);
    return switches[index]?.values[setting[index] as number];
  };
  for (const [index, { keys, values }] of switches.entries()) {
    if (setting[index] === 0) continue;
    if (keys[0] === "transparent") {
      const [floats, statusline] = [chosen("transparent.floats"), chosen("transparent.statusline")];
      options.transparent = chosen("transparent") && (floats || statusline ? { floats, statusline } : true);
      continue;
    }
    let table = options;
    for (const key of keys.slice(0, -1)) {
      table[key] ??= {};
      table = table[key] as Record<string, unknown>;
    }
    table[keys.at(-1) as string] = values[setting[index] as number];
  }
  return options;
}
