import { basename, dirname, join, parse } from "node:path";
import { isMainThread } from "node:worker_threads";
import { cosmiconfigSync, type LoaderSync, type OptionsSync, type PublicExplorerSync } from "cosmiconfig";
import { dependOn } from "../core/support/files/inputs.ts";
import { packageRoot } from "../core/support/package.ts";
import { DATA_ENDINGS, ENDINGS, isConfig, isPersonal, SEARCH_PLACES } from "./config-places.ts";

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
