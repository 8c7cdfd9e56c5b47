import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { fail, ThemewrightError } from "../../core/support/errors/error.ts";
import { callSite, problemsOf } from "../../core/support/errors/place.ts";
import { dependOn, readText } from "../../core/support/files/inputs.ts";
import * as kit from "../../kit.ts";
import { isModule } from "../source.ts";
import { parseData, syntaxByName } from "../syntax.ts";
import { compile, compileNow } from "./compile.ts";
import { findFile, findNamed, findNamedNow, isPackage, isPath, notFound, realPath, usesThemewright } from "./find.ts";
import { DataModule, ForeignModule, inOrder, type Module, ScriptModule } from "./module.ts";
import { commonJsScript, type Host, moduleScript, type Script } from "./script.ts";

/** Whether Node can be left to load each file of a package. Packages do not change while a command runs. */
const leftToNode = new Map<string, boolean>();

function isLeftToNode(file: string): boolean {
  if (!leftToNode.has(file))
    leftToNode.set(file, !/\.[cm]?ts$/.test(file) && !syntaxByName(file) && !usesThemewright(file));
  return leftToNode.get(file) === true;
}

/** As in Node, a query makes another instance of a module. */
const queryOf = (specifier: string): string => /\?[^/\\]*$/.exec(specifier)?.[0] ?? "";

/**
 * Runs a project's modules. Node's own loader cannot: on Node 20 it reads no TypeScript, it cannot find "themewright"
 * without a node_modules, and it never forgets a module. Nor can they be bundled, since in a bundle a constant that is
 * read too early is undefined, not an error. Each loader starts afresh, so nothing in it can go stale.
 */
export class ModuleLoader {
  /** By real path, or by name for those that are no file. */
  readonly #modules = new Map<string, Module>();
  readonly #compiling = new Map<string, Promise<Script>>();
  readonly #own: ReadonlyMap<string, object>;

  /** @param api What `import … from "themewright"` gives. */
  constructor(api: object) {
    this.#own = new Map([
      ["themewright", api],
      ["themewright/kit", kit],
    ]);
  }

  /** Has esbuild start on files that will be loaded one by one. */
  compileAhead(files: readonly string[]): void {
    // A fault is met again when the file is loaded.
    for (const file of files) this.#open(file).catch(() => {});
  }

  /** The default export of a module, by absolute path; for CommonJS, its `module.exports`. */
  async loadDefault(file: string): Promise<unknown> {
    try {
      return await (await this.#run(await this.#open(file))).getter("default")?.();
    } catch (error) {
      throw new ThemewrightError(problemsOf(error, { file }), { cause: error });
    }
  }

  async #run(root: Module): Promise<Module> {
    await this.#link(root, new Set());
    for (const module of inOrder(root)) {
      if (module instanceof ScriptModule) this.#start(module);
      else if (module instanceof ForeignModule) await module.load();
    }
    if (root instanceof ScriptModule) await root.pending;
    return root;
  }

  #runNow(root: Module, specifier: string): unknown {
    this.#linkNow(root, new Set());
    const modules = inOrder(root);
    const waits = (module: Module): unknown =>
      module instanceof ScriptModule && (module.hasStarted ? module.pending : module.script.isAsync);
    if (modules.some(waits))
      fail(`"${specifier}" awaits at its top level, so require() cannot load it.`, { hint: "Use import." });
    for (const module of modules) {
      if (module instanceof ScriptModule) this.#start(module);
      else if (module instanceof ForeignModule) module.loadNow();
    }
    return root.exports;
  }

  #start(module: ScriptModule): void {
    // Noted again, so that the file which is running is the last one read.
    dependOn(module.file);
    module.start();
  }

  async #link(module: Module, seen: Set<Module>): Promise<void> {
    if (!(module instanceof ScriptModule) || seen.has(module)) return;
    seen.add(module);
    // All are compiled at once, but of several faults the first is the one to report.
    const found = module.script.imports.map(({ specifier }) => this.#find(specifier, module.file));
    await Promise.allSettled(found);
    for (const [index, dependency] of found.entries()) this.#connect(module, index, await dependency);
    for (const dependency of module.dependencies.values()) await this.#link(dependency, seen);
  }

  #linkNow(module: Module, seen: Set<Module>): void {
    if (!(module instanceof ScriptModule) || seen.has(module)) return;
    seen.add(module);
    for (const [index, { specifier }] of module.script.imports.entries()) {
      this.#connect(module, index, this.#findNow(specifier, module.file, "import"));
    }
    for (const dependency of module.dependencies.values()) this.#linkNow(dependency, seen);
  }

  #connect({ script, dependencies, file }: ScriptModule, index: number, dependency: Module | undefined): void {
    const statement = script.imports[index] as Script["imports"][number];
    if (dependency) dependencies.set(statement, dependency);
    else if (!statement.isUnused()) {
      throw notFound(statement.specifier, "ERR_MODULE_NOT_FOUND", { file, line: statement.line() });
    }
  }

  async #find(specifier: string, importer: string): Promise<Module | undefined> {
    const known = this.#builtIn(specifier);
    if (known) return known;
    const file = isPath(specifier) ? findFile(specifier, importer) : await findNamed(specifier, importer);
    return file === undefined
      ? undefined
      : (this.#installed(specifier, file, importer) ?? this.#open(file, queryOf(specifier)));
  }

  #findNow(specifier: string, importer: string, verb: "import" | "require"): Module | undefined {
    const known = this.#builtIn(specifier);
    if (known) return known;
    const file = isPath(specifier) ? findFile(specifier, importer) : findNamedNow(specifier, importer, verb);
    return file === undefined ? undefined : (this.#installed(specifier, file, importer) ?? this.#openNow(file));
  }

  #remember(key: string, create: () => Module): Module {
    const module = this.#modules.get(key) ?? create();
    this.#modules.set(key, module);
    return module;
  }

  #builtIn(specifier: string): Module | undefined {
    const own = this.#own.get(specifier);
    if (own) return this.#remember(specifier, () => new ForeignModule(specifier, own));
    const isNodes = isBuiltin(specifier) || specifier.startsWith("data:");
    return isNodes ? this.#remember(specifier, () => new ForeignModule(specifier)) : undefined;
  }

  #installed(specifier: string, file: string, importer: string): Module | undefined {
    return isPackage(specifier, importer) && isLeftToNode(file)
      ? this.#remember(`node:${file}`, () => new ForeignModule(file))
      : undefined;
  }

  async #open(path: string, query = ""): Promise<Module> {
    const file = realPath(path);
    const key = file + query;
    if (!this.#modules.has(key) && isModule(file)) {
      dependOn(path);
      const script = this.#compiling.get(file) ?? this.#compile(file);
      this.#compiling.set(file, script);
      const ready = await script;
      return this.#remember(key, () => new ScriptModule(file, ready, this.#hostFor(file, query)));
    }
    return this.#openNow(path, query);
  }

  async #compile(file: string): Promise<Script> {
    const source = readText(file);
    return commonJsScript(source, file) ?? moduleScript(await compile(source, file), source, file);
  }

  #openNow(path: string, query = ""): Module {
    const file = realPath(path);
    dependOn(path);
    return this.#remember(file + query, () => {
      const syntax = syntaxByName(file);
      if (syntax) return new DataModule(parseData(readText(file), syntax, file));
      if (!isModule(file))
        fail(`Cannot import ${file}: it is not a module.`, { hint: "Read a theme with importTheme()." });
      const source = readText(file);
      const script = commonJsScript(source, file) ?? moduleScript(compileNow(source, file), source, file);
      return new ScriptModule(file, script, this.#hostFor(file, query));
    });
  }

  #hostFor(file: string, query: string): Host {
    const url = pathToFileURL(file).href + query;
    const require = (specifier: string): unknown => {
      const module = this.#findNow(specifier, file, "require");
      if (!module) throw notFound(specifier, "MODULE_NOT_FOUND");
      return module instanceof ForeignModule ? module.exports : this.#runNow(module, specifier);
    };
    const __import = async (given: unknown): Promise<unknown> => {
      const [specifier, place] = [String(given), callSite()];
      const module = await this.#find(specifier, file);
      if (!module) throw notFound(specifier, "ERR_MODULE_NOT_FOUND", place());
      return (await this.#run(module)).namespace;
    };
    const resolve = (specifier: string): string => this.#urlOf(String(specifier), file);
    const meta = { dirname: dirname(file), filename: file, main: false, resolve, url };
    return {
      module: { exports: {}, id: file, filename: file, path: dirname(file), require },
      require: Object.assign(require, createRequire(file)),
      ...{ __filename: file, __dirname: dirname(file), __import },
      __importMeta: Object.assign(Object.create(null), meta),
    };
  }

  #urlOf(specifier: string, importer: string): string {
    if (isBuiltin(specifier)) return specifier.replace(/^(?:node:)?/, "node:");
    if (isPath(specifier) || URL.canParse(specifier)) return new URL(specifier, pathToFileURL(importer)).href;
    const file = this.#own.has(specifier)
      ? createRequire(import.meta.url).resolve(specifier)
      : findNamedNow(specifier, importer, "import");
    if (!file) throw notFound(specifier, "ERR_MODULE_NOT_FOUND");
    return pathToFileURL(file).href;
  }
}
