import { dirname, isAbsolute, join, sep } from "node:path";
import { identifier } from "themewright/kit";
import { quote } from "../text/quote.ts";
import type { Config, Installation, Paths } from "./installation.ts";
import type { Target } from "./target.ts";

/** What decides where a program looks. */
export interface Machine {
  readonly home: string;
  readonly variables: Readonly<Record<string, string | undefined>>;
  exists(path: string): boolean;
}

const XDG_DEFAULTS: Readonly<Record<string, string>> = {
  XDG_CONFIG_HOME: ".config",
  XDG_DATA_HOME: ".local/share",
  XDG_STATE_HOME: ".local/state",
  XDG_CACHE_HOME: ".cache",
};

const variableOf = (path: string): string | undefined => /^\$(\w+)/.exec(path)?.[1];

/** A description's path on a machine, or nothing if it starts with a variable that is not set. */
export function expandPath(path: string, { home, variables }: Machine): string | undefined {
  const variable = variableOf(path);
  if (variable === undefined) return path.startsWith("~") ? join(home, path.slice(1)) : path;
  const [value, usual] = [variables[variable], XDG_DEFAULTS[variable]];
  // The XDG specification has a relative path ignored.
  const start = usual === undefined || (value && isAbsolute(value)) ? value : join(home, usual);
  return start ? join(start, path.slice(variable.length + 1)) : undefined;
}

function choose(paths: Paths, machine: Machine, fits: (path: string, pattern: string) => boolean): string | undefined {
  for (const pattern of [paths].flat()) {
    const [path, variable] = [expandPath(pattern, machine), variableOf(pattern)];
    if (path !== undefined && ((variable && !(variable in XDG_DEFAULTS)) || fits(path, pattern))) return path;
  }
  return undefined;
}

function inFolder(paths: readonly string[], machine: Machine, fits = machine.exists): string | undefined {
  return choose(paths, machine, (path, pattern) => {
    const programsFolder = expandPath(/^\$\w+\/[^/]+(?=\/)/.exec(pattern)?.[0] ?? dirname(path), machine);
    return pattern === paths.at(-1) || (programsFolder !== undefined && fits(programsFolder));
  });
}

/** The first of some folders that counts on a machine. */
export const locateFolder = (paths: Paths, machine: Machine): string | undefined => choose(paths, machine, () => true);

/** The config that the program reads on a machine, or else the one to create. Nothing if the config does not count there. */
export function locateConfig({ paths, create, ifPresent, unless }: Config, machine: Machine): string | undefined {
  const rival = unless && expandPath(unless, machine);
  if (rival && machine.exists(rival)) return undefined;
  const found = choose(paths, machine, (path) => machine.exists(path));
  if (ifPresent) return found && machine.exists(found) ? found : undefined;
  return found ?? (create ? inFolder([create].flat(), machine) : choose(paths, machine, () => true));
}

/** Where the file of a theme of this name goes on a machine. */
export function locateFile(installation: Installation, name: string, machine: Machine): string | undefined {
  const { file = [], fileFollowsConfig, configs: [first] = [] } = installation;
  const paths = [file].flat().map((path) => fillIn(path, name));
  if (!fileFollowsConfig || !first) return inFolder(paths, machine);
  return inFolder(paths, machine, (folder) => dirname(locateConfig(first, machine) ?? "") === folder);
}

/** A text of a description, for a theme of this name. Placeholders that `others` lacks stay as they are. */
export function fillIn(text: string, name: string, others: Readonly<Record<string, string | undefined>> = {}): string {
  const values = new Map(Object.entries({ name, identifier: identifier(name), ...others }));
  return text.replace(/\{(\w+)\}/g, (whole, key: string) => values.get(key) ?? whole);
}

/** The placeholders that name an installed file. */
export function filePlaceholders(
  file: string,
  home: string,
): Record<"file" | "folder" | "absoluteFile" | "quotedFile" | "escapedFile", string> {
  const short = (path: string): string => (path.startsWith(home + sep) ? `~${path.slice(home.length)}` : path);
  // In quotes, `~` would stay as it is.
  const quotedFile = /^~?[\w./-]+$/.test(short(file)) ? short(file) : quote.shell(file);
  const escapedFile = short(file).replaceAll(" ", "\\ ");
  return { file: short(file), folder: short(dirname(file)), absoluteFile: file, quotedFile, escapedFile };
}

const isBelow = (version: string, limit: string): boolean => version.localeCompare(limit, "en", { numeric: true }) < 0;

/** The steps that hold for a pair, or for a version of the program such as `"1.21.0"`. */
export function installationFor(target: Target, given: { pair?: boolean; version?: string } = {}): Installation {
  const { pair, version } = given;
  const older = target.installation.older?.find(({ below }) => version !== undefined && isBelow(version, below));
  return { ...target.installation, ...(pair ? target.pair?.installation : {}), ...older };
}
