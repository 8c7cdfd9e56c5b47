import { basename, dirname, join, parse } from "node:path";
import { isMainThread } from "node:worker_threads";
import { cosmiconfigSync, type LoaderSync, type OptionsSync, type PublicExplorerSync } from "cosmiconfig";
import { dependOn, isFile, readBounded, sourceTest, textOf } from "../core/support/files/inputs.ts";
import { packageRoot } from "../core/support/package.ts";
import { syntaxByName } from "./syntax.ts";

const ENDINGS = ["ts", "mts", "js", "mjs", "cjs", "cts"];
const DATA_ENDINGS = ["json", "yaml", "yml", "toml"];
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
const SEARCH_PLACES = [...placesOf([...NAMES, ...RC_NAMES], ENDINGS), ...DATA_PLACES];

/** Whether a config is data, and not a script. */
export const isDataConfig = (file: string): boolean =>
  syntaxByName(file) !== undefined || /^\.?themewrightrc$/.test(basename(file));

/** Any file at a config's place is one, but package.json needs the key. If it is broken, a key that seems to be there counts. */
function isConfig(file: string): boolean {
  if (basename(file) !== "package.json") return true;
  let text = "";
  try {
    text = textOf(readBounded(file), file);
    return JSON.parse(text).themewright !== undefined;
  } catch {
    return /"themewright"\s*:\s*\{/.test(text);
  }
}

/** A search only finds the file: reading is left until it is known which config is used. */
const onlyFind = (file: string): object => (isConfig(file) ? { themewright: true } : {});

/** cosmiconfig with one loader. Its own would read UTF-16 wrongly, give no lines, and could not say what a config imports. */
export function createExplorer(loader: LoaderSync, options: Partial<OptionsSync> = {}): PublicExplorerSync {
  const endings = [...ENDINGS, ...DATA_ENDINGS].map((ending) => `.${ending}`);
  const loaders = Object.fromEntries([...endings, "noExt", "default"].map((ending) => [ending, loader]));
  const working = process.cwd();
  // A new explorer reads package.json and runs .config/config.js of the working folder, and no option stops that.
  // A thread cannot leave that folder, so `dev` and `edit` search before they hand over.
  if (isMainThread) process.chdir(join(packageRoot, "bin"));
  try {
    return cosmiconfigSync("themewright", { ...options, loaders, cache: false, ignoreEmptySearchPlaces: false });
  } finally {
    if (isMainThread) process.chdir(working);
  }
}
/** One for each drive, so that the working folder is left only once, before anything else runs. */
const explorers = new Map<string, PublicExplorerSync>();

/** Whether a config that was found is the one in the user's own settings folder, which serves where there is no other. */
export const isPersonal = (found: string): boolean => parse(found).name === "config";

/** The folder that a config's paths start from. A config kept in .config/ belongs to the project around it. */
export function rootOf(config: string): string {
  const folder = dirname(config);
  return basename(folder) === ".config" ? dirname(folder) : folder;
}

function search(folder: string): string | undefined {
  const { root } = parse(folder);
  const explorer = explorers.get(root) ?? createExplorer(onlyFind, { searchPlaces: SEARCH_PLACES, stopDir: root });
  explorers.set(root, explorer);
  const found = explorer.search(folder);
  if (!found?.isEmpty || basename(found.filepath) !== "package.json") return found?.filepath;
  // cosmiconfig asks no loader about a blank file.
  const own = dirname(found.filepath);
  return own === root ? undefined : search(dirname(own));
}

/** The config in a folder or the nearest one above it, or else the user's personal one, if there is any. */
export function findConfig(folder: string): string | undefined {
  const found = search(folder);
  if (!found || isPersonal(found)) for (const place of SEARCH_PLACES) dependOn(join(folder, place));
  return found;
}

/** The data configs beside a config that was found and read. One that it has imported is a part of it. */
export function passedOver(config: string): string[] {
  const isRead = sourceTest();
  return (isPersonal(config) ? [] : DATA_PLACES)
    .map((place) => join(rootOf(config), place))
    .filter((file) => isFile(file) && !isRead(file) && isConfig(file));
}
