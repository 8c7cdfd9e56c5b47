import { accessSync, constants } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { isFile, readBounded, sourceTest, textOf } from "../core/support/files/inputs.ts";
import { syntaxByName } from "./syntax.ts";

/** The endings of a config that is a script. */
export const ENDINGS = ["ts", "mts", "js", "mjs", "cjs", "cts"];
/** The endings of a config that is data. */
export const DATA_ENDINGS = ["json", "yaml", "yml", "toml"];
const NAMES = ["themewright.config", ".config/themewright.config", ".config/themewright"];
const RC_NAMES = [".themewrightrc", ".config/themewrightrc"];
const placesOf = (names: readonly string[], endings: readonly string[]): string[] =>
  names.flatMap((name) => endings.map((ending) => `${name}.${ending}`));

// package.json comes last, so that a blank one hides nothing.
const DATA_PLACES = [
  ...placesOf(NAMES, DATA_ENDINGS),
  ...RC_NAMES,
  ...placesOf(RC_NAMES, DATA_ENDINGS),
  "package.json",
];

/** Where a config may be in a folder. The first that is there counts. */
export const SEARCH_PLACES = [...placesOf([...NAMES, ...RC_NAMES], ENDINGS), ...DATA_PLACES];

/** Whether a config is data, and not a script. */
export const isDataConfig = (file: string): boolean =>
  syntaxByName(file) !== undefined || /^\.?themewrightrc$/.test(basename(file));

/** Any file at a config's place is one, but package.json needs the key. If it is broken, a key that seems to be there counts. */
export function isConfig(file: string): boolean {
  if (basename(file) !== "package.json") return true;
  let text = "";
  try {
    text = textOf(readBounded(file), file);
    return JSON.parse(text).themewright !== undefined;
  } catch {
    return /"themewright"\s*:\s*\{/.test(text);
  }
}

/** The config at the first place of a folder, if one can be read there. A search would end with it. */
export function firstConfigIn(folder: string): string | undefined {
  const file = join(folder, SEARCH_PLACES[0] as string);
  try {
    accessSync(file, constants.R_OK);
  } catch {
    return undefined;
  }
  return isFile(file) ? file : undefined;
}

/** Whether a config that was found is the one in the user's own settings folder, which serves where there is no other. */
export const isPersonal = (found: string): boolean => parse(found).name === "config";

/** The folder that a config's paths start from. A config kept in .config/ belongs to the project around it. */
export function rootOf(config: string): string {
  const folder = dirname(config);
  return basename(folder) === ".config" ? dirname(folder) : folder;
}

/** The data configs beside a config that was found and read. One that it has imported is a part of it. */
export function passedOver(config: string): string[] {
  const isRead = sourceTest();
  return (isPersonal(config) ? [] : DATA_PLACES)
    .map((place) => join(rootOf(config), place))
    .filter((file) => isFile(file) && !isRead(file) && isConfig(file));
}
