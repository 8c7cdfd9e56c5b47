import { fail, type ThemeOptions } from "themewright/kit";

/** The settings that modules take in `options.modules`, with their defaults. */
export const SETTINGS = {
  coc: { background: true },
  dropbar: { colored: false },
  indent_blankline: { rainbow: false },
  leap: { background: true, harsh: false },
};

type Settings = typeof SETTINGS;

/** Whether a module's setting is on. A module that is only switched on or off has its defaults. */
export function setting<Module extends keyof Settings>(
  options: ThemeOptions,
  module: Module,
  name: keyof Settings[Module] & string,
): boolean {
  const given = options.modules?.[module];
  const value = (typeof given === "object" ? given[name] : undefined) ?? SETTINGS[module][name];
  return typeof value === "boolean" ? value : fail(`options.modules.${module}.${name} takes true or false.`);
}
