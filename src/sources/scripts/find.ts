// Which file an import means.
import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { BuildOptions, BuildResult } from "esbuild";
import { type Place, ThemewrightError } from "../../core/support/errors/error.ts";
import { dependOn, isFile } from "../../core/support/files/inputs.ts";
import { syntaxByName } from "../syntax.ts";
import { esbuild } from "./compile.ts";

const ENDINGS = [".ts", ".mts", ".js", ".mjs", ".cjs", ".json", ".cts"];

/** Whether a specifier is a path or a file's URL, and not the name of a package. */
export const isPath = (specifier: string): boolean =>
  /^(?:\.\.?(?:[\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier);

/** Whether a specifier is one of Themewright's own entry points. */
export const isOwn = (specifier: string): boolean => /^themewright(?:\/kit)?$/.test(specifier);

/** The error for an import that leads nowhere. It has Node's code, which a script may test to make an import optional. */
export function notFound(
  specifier: string,
  code: "ERR_MODULE_NOT_FOUND" | "MODULE_NOT_FOUND",
  place: Place = {},
): Error {
  const problem = isPath(specifier)
    ? { message: `Cannot import "${specifier}": there is no such file.` }
    : {
        message: `Cannot import "${specifier}": no such package is installed.`,
        hint: 'Install it with npm. The path of a file starts with "./".',
      };
  return Object.assign(new ThemewrightError({ ...problem, ...place }), { code });
}

function pathOfUrl(specifier: string, importer: string): string[] {
  try {
    return [fileURLToPath(new URL(specifier, pathToFileURL(importer)))];
  } catch {
    return [];
  }
}

/** The file at a path. As in TypeScript, the ending may be left out, and `.js` may mean `.ts`. */
export function findFile(specifier: string, importer: string): string | undefined {
  const paths = [resolve(dirname(importer), specifier), ...pathOfUrl(specifier, importer)];
  const candidates = [...new Set(paths.slice(specifier.startsWith("file:") ? 1 : 0))].flatMap((path) => [
    path,
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    ...ENDINGS.map((ending) => path + ending),
    ...ENDINGS.map((ending) => join(path, `index${ending}`)),
  ]);
  const found = candidates.find(isFile);
  if (!found) for (const candidate of candidates) dependOn(candidate);
  return found;
}

/** Builds that read no module, and only tell where a name leads: by tsconfig.json's `paths` or, failing that, without. */
function searchesFor(specifier: string, importer: string, verb: "import" | "require"): BuildOptions[] {
  for (let folder = dirname(importer); dirname(folder) !== folder; folder = dirname(folder)) {
    if (isFile(join(folder, "tsconfig.json"))) dependOn(join(folder, "tsconfig.json"));
  }
  const search: BuildOptions = {
    stdin: { contents: `${verb}(${JSON.stringify(specifier)})`, resolveDir: dirname(importer) },
    absWorkingDir: dirname(importer),
    ...{ bundle: true, write: false, metafile: true, logLevel: "silent" },
    ...{ platform: "node", mainFields: ["main"], conditions: [], resolveExtensions: [".js", ...ENDINGS] },
    loader: Object.fromEntries([...ENDINGS, ".jsonc", ".yaml", ".yml", ".toml"].map((ending) => [ending, "empty"])),
  };
  return [search, { ...search, tsconfigRaw: {} }];
}

function fileIn({ metafile }: BuildResult, importer: string): string | undefined {
  const found = metafile?.inputs["<stdin>"]?.imports.find(({ external }) => !external);
  return found && resolve(dirname(importer), found.path);
}

function byNode(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** The file that the name of a package, a `#name` of package.json or a path of tsconfig.json leads an import to. */
export async function findNamed(specifier: string, importer: string): Promise<string | undefined> {
  for (const search of searchesFor(specifier, importer, "import")) {
    const result = await esbuild()
      .build(search)
      .catch(() => {});
    if (result) return fileIn(result, importer);
  }
  return byNode(specifier, importer);
}

/** The same, for callers that cannot wait. */
export function findNamedNow(specifier: string, importer: string, verb: "import" | "require"): string | undefined {
  const required = byNode(specifier, importer);
  if (required && verb === "require") return required;
  for (const search of searchesFor(specifier, importer, verb)) {
    try {
      return fileIn(esbuild().buildSync(search), importer);
    } catch {
      // A broken tsconfig.json hides no package.
    }
  }
  return required;
}

/** Whether a package's file names Themewright in an import, be it through other files. Node might find another copy, or none. */
function usesThemewright(file: string, seen = new Set<string>()): boolean {
  if (seen.has(file) || !/\.[cm]?js$/.test(file)) return false;
  seen.add(file);
  const imports = readFileSync(file, "latin1").matchAll(/\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g);
  return [...imports].some(([, specifier = ""]) => {
    if (isOwn(specifier)) return true;
    const next = isBuiltin(specifier) ? undefined : byNode(specifier, file);
    return next !== undefined && usesThemewright(next, seen);
  });
}

/** Whether a specifier names an installed package, and not a part of the project. */
function isPackage(specifier: string, importer: string): boolean {
  const name = isPath(specifier) ? undefined : /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
  if (name === undefined) return false;
  return (
    createRequire(importer)
      .resolve.paths(specifier)
      ?.some((folder) => existsSync(join(folder, name))) === true
  );
}

/** Searching a package's files takes time, and they do not change while a command runs. */
const independent = new Map<string, boolean>();

/** Whether the file that an import led to is a package's, and Node can load it as it is. */
export function isLeftToNode(specifier: string, importer: string, file: string): boolean {
  if (/\.[cm]?ts$/.test(file) || syntaxByName(file) || !isPackage(specifier, importer)) return false;
  if (!independent.has(file)) independent.set(file, !usesThemewright(file));
  return independent.get(file) === true;
}

/** What `import.meta.resolve` gives. */
export function urlOf(specifier: string, importer: string): string {
  if (isBuiltin(specifier)) return specifier.replace(/^(?:node:)?/, "node:");
  if (isPath(specifier) || URL.canParse(specifier)) return new URL(specifier, pathToFileURL(importer)).href;
  const file = isOwn(specifier)
    ? createRequire(import.meta.url).resolve(specifier)
    : findNamedNow(specifier, importer, "import");
  if (!file) throw notFound(specifier, "ERR_MODULE_NOT_FOUND");
  return pathToFileURL(file).href;
}
