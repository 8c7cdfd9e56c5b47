import { INVERSE_KINDS, type ThemeOptions } from "themewright/kit";

/** A boolean option that changes groups. */
export interface Switch {
  /** Its key in the options of the generated scripts. */
  readonly key: string;
  isOn(options: ThemeOptions): boolean;
  /** Options with this one set. */
  set(options: ThemeOptions, on: boolean): ThemeOptions;
}

/** An option's name as Neovim's users spell it. */
export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The switches that act on the same groups, the backgrounds of windows. */
export const WINDOW_SWITCHES: readonly Switch[] = (["transparent", "dimInactive"] as const).map((name) => ({
  key: snakeCase(name),
  isOn: (options) => options[name] === true,
  set: (options, on) => ({ ...options, [name]: on }),
}));

/** Every boolean option that changes groups. */
export const SWITCHES: readonly Switch[] = [
  ...WINDOW_SWITCHES,
  ...INVERSE_KINDS.map(
    (kind): Switch => ({
      key: `inverse_${snakeCase(kind)}`,
      isOn: (options) => options.inverse?.[kind] === true,
      set: (options, on) => ({ ...options, inverse: { ...options.inverse, [kind]: on } }),
    }),
  ),
];
