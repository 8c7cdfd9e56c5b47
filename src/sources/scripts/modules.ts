import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { importModule } from "../../bundle/import-module.ts";
import { fail, ThemewrightError } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { nearest } from "../../core/support/errors/suggest.ts";
import { dependOn, isFile, readText } from "../../core/support/files/inputs.ts";
import { isRecord } from "../../core/theme/records.ts";
import { isModule } from "../source.ts";
import { parseData, syntaxByName } from "../syntax.ts";

type Compile = typeof import("./compile.ts").compile;

interface Module {
  exports: unknown;
  /** Set while a module that imports or awaits is running. */
  running?: Promise<void> | undefined;
}

const ENDINGS = [".ts", ".mts", ".js", ".mjs", ".cjs", ".json"];
const isPath = (specifier: string): boolean => /^(?:\.\.?(?:[\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier);

/** The file that a relative import means. As in TypeScript, the ending may be left out, and `.js` may mean `.ts`. */
function findFile(specifier: string, importer: string): string {
  const path = specifier.startsWith("file:") ? fileURLToPath(specifier) : resolve(dirname(importer), specifier);
  const candidates = [path, path.replace(/\.([cm]?)js$/, ".$1ts")].concat(
    ENDINGS.map((ending) => path + ending),
    ENDINGS.map((ending) => join(path, `index${ending}`)),
  );
  const found = candidates.find(isFile);
  if (found) return found;
  for (const candidate of candidates) dependOn(candidate);
  return fail(`Cannot import "${specifier}": there is no such file.`);
}

/** A module's exports, where a name that is not among them is an error, as it is for a real ES module. */
function strictExports(exports: unknown, specifier: string): unknown {
  if (!isRecord(exports) || !exports.__esModule) return exports;
  return new Proxy(exports, {
    get(target, key) {
      if (typeof key === "symbol" || key in target || key === "then") return Reflect.get(target, key);
      const best = nearest(key, Object.keys(target));
      const missing = key === "default" ? "default export" : `export named "${key}"`;
      return fail(`"${specifier}" has no ${missing}.`, { hint: best && `Did you mean "${best}"?` });
    },
  });
}

/**
 * Runs a project's modules. Node's own loader cannot: on Node 20 it reads no TypeScript, it cannot find "themewright"
 * without a node_modules, and it never forgets a module. Each loader starts afresh, so nothing in it can go stale.
 */
export class ModuleLoader {
  readonly #modules = new Map<string, Module>();
  readonly #api: object;

  /** @param api What `import … from "themewright"` gives. */
  constructor(api: object) {
    this.#api = { ...api, __esModule: true };
  }

  /** The default export of a module, by absolute path; for CommonJS, its `module.exports`. */
  async loadDefault(file: string): Promise<unknown> {
    const { compile } = await import("./compile.ts");
    try {
      const exports = await this.#load(file, compile);
      return isRecord(exports) && exports.__esModule ? exports.default : exports;
    } catch (error) {
      throw new ThemewrightError(problemsOf(error, { file }), { cause: error });
    }
  }

  async #load(file: string, compile: Compile): Promise<unknown> {
    const module = this.#start(file, compile);
    // Taken once: a module that is met again while it runs is part of a cycle, and waiting for it would never end.
    const { running } = module;
    module.running = undefined;
    try {
      await running;
    } catch (error) {
      for (const [key, known] of this.#modules) if (known === module) this.#modules.delete(key);
      throw error;
    }
    return module.exports;
  }

  #start(path: string, compile: Compile): Module {
    const file = isFile(path) ? realPath(path) : path;
    dependOn(path);
    const known = this.#modules.get(file);
    if (known) return known;
    const syntax = syntaxByName(file);
    if (syntax) return { exports: parseData(readText(file), syntax, file) };
    if (!isModule(file))
      fail(`Cannot import ${file}: it is not a module.`, { hint: "Read a theme with importTheme()." });
    const run = compile(readText(file), file);
    const module: Module = { exports: {} };
    this.#modules.set(file, module);
    try {
      module.running = run({
        module,
        exports: module.exports,
        require: (specifier) => this.#require(specifier, file, compile),
        __import: async (specifier) => strictExports(await this.#import(specifier, file, compile), specifier),
        __importMeta: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) },
        __filename: file,
        __dirname: dirname(file),
      });
    } catch (error) {
      this.#modules.delete(file);
      throw error;
    }
    return module;
  }

  #require(specifier: string, importer: string, compile: Compile): unknown {
    if (specifier === "themewright") return this.#api;
    if (!isPath(specifier)) return createRequire(importer)(specifier);
    const module = this.#start(findFile(specifier, importer), compile);
    if (!module.running) return module.exports;
    module.running.catch(() => {});
    return fail(`"${specifier}" is an ES module, which require() cannot load.`, { hint: "Use import." });
  }

  async #import(specifier: string, importer: string, compile: Compile): Promise<unknown> {
    if (specifier === "themewright") return this.#api;
    if (isPath(specifier)) return this.#load(findFile(specifier, importer), compile);
    const url = isBuiltin(specifier) ? specifier : await findPackage(specifier, importer);
    if (/\.(?:[cm]?ts|json)$/.test(url)) return this.#load(fileURLToPath(url), compile);
    return { ...(await importModule(url)), __esModule: true };
  }
}

/** Two paths to one file are one module. An unsaved file may not be on the disk at all. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

async function findPackage(specifier: string, importer: string): Promise<string> {
  const { resolve: resolveImport } = await importModule<typeof import("import-meta-resolve")>("import-meta-resolve");
  try {
    return resolveImport(specifier, pathToFileURL(importer).href);
  } catch {
    return fail(`Cannot import "${specifier}": no such package is installed.`, {
      hint: 'Install it with npm. The path of a file starts with "./".',
    });
  }
}
