import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { errorCode, fail, ThemewrightError } from "../../core/support/errors/error.ts";
import { callSite, problemsOf } from "../../core/support/errors/place.ts";
import { dependOn, readText, realPath } from "../../core/support/files/inputs.ts";
import { loadDependency } from "../../core/support/package.ts";
import * as kit from "../../kit.ts";
import { isModule } from "../source.ts";
import { parseData, syntaxByName } from "../syntax.ts";
import { type Compiled, compile, compileNow } from "./compile.ts";
import { EsModule } from "./es-module.ts";
import { findFile, findNamed, findNamedNow, isLeftToNode, isOwn, isPath, notFound, urlOf } from "./find.ts";
import { importModule } from "./import-module.ts";
import { Mirror } from "./mirror.ts";
import { commonJsUnit, type Host, nodeUnit, ownUnit, type Unit, valueUnit } from "./unit.ts";

/** As in Node, a query makes another instance of a module. */
const queryOf = (specifier: string): string => /\?[^/\\]*$/.exec(specifier)?.[0] ?? "";

const isNodes = (specifier: string): boolean => isBuiltin(specifier) || specifier.startsWith("data:");

/**
 * Has Node run a project's modules. They are compiled by esbuild into a mirror, since Node 20 reads no TypeScript, and
 * no Node finds "themewright" without a node_modules or reads an unsaved buffer. They are not bundled, since in a
 * bundle a constant that is read too early is undefined, and no error. Each loader has modules of its own, and Node
 * never forgets one: a command that loads again and again has to renew its thread.
 */
export class ModuleLoader {
  /** By real path and query; Themewright's own, by name. */
  readonly #units = new Map<string, Unit>();
  readonly #opening = new Map<string, Promise<Unit>>();
  readonly #sources = new Map<string, string>();
  readonly #mirror = new Mirror();

  /** @param api What `import … from "themewright"` gives. */
  constructor(api: object) {
    this.#units.set("themewright", ownUnit(api)).set("themewright/kit", ownUnit(kit));
  }

  /** Calls `load` for one file after the other, while esbuild compiles them all at once, into one mirror. */
  async loadTogether(files: readonly string[], load: (file: string) => Promise<unknown>): Promise<void> {
    if (files.length === 0) return;
    // A fault is met again when the file is loaded.
    for (const file of files) this.#open(file).catch(() => {});
    this.#mirror.enter();
    try {
      for (const file of files) await load(file);
    } finally {
      this.#mirror.leave();
    }
  }

  /** The default export of a module, by absolute path; for CommonJS, its `module.exports`. */
  async loadDefault(file: string): Promise<unknown> {
    try {
      return await (await this.#import(await this.#open(file), ["default"])).default;
    } catch (error) {
      throw new ThemewrightError(problemsOf(error, { file }), { cause: error });
    }
  }

  async #import(unit: Unit, names?: readonly string[]): Promise<{ default?: unknown }> {
    const modules = new Set(unit instanceof EsModule ? [unit] : []);
    for (const module of modules) {
      if (module.isLoaded) continue;
      const { imports } = module.outline;
      // All are compiled at once, but of several faults the first is the one to report.
      const found = imports.map(({ specifier }) => this.#find(specifier, module.file));
      await Promise.allSettled(found);
      for (const [index, statement] of imports.entries()) module.targets.set(statement, await found[index]);
      for (const target of module.targets.values()) if (target instanceof EsModule) modules.add(target);
    }
    this.#mirror.enter();
    try {
      this.#write(modules, unit);
      const namespace = await importModule(unit.url(names));
      for (const module of modules) module.isLoaded = true;
      return namespace;
    } catch (error) {
      throw explain(error, modules);
    } finally {
      this.#mirror.leave();
    }
  }

  #require(root: EsModule): unknown {
    const modules = new Set([root]);
    for (const { outline, targets, file } of modules) {
      for (const statement of outline.imports) {
        const target = targets.get(statement) ?? this.#findNow(statement.specifier, file, "import");
        targets.set(statement, target);
        if (target instanceof EsModule) modules.add(target);
      }
    }
    this.#mirror.enter();
    try {
      this.#write(modules);
      const namespace = loadDependency(root.fileToRequire());
      return root.isMixed ? root.host.module.exports : namespace;
    } catch (error) {
      if (errorCode(error) !== "ERR_REQUIRE_ASYNC_MODULE") throw explain(error, modules);
      return fail("A module that awaits at its top level cannot be loaded by require().", { hint: "Use import." });
    } finally {
      this.#mirror.leave();
    }
  }

  #write(modules: ReadonlySet<EsModule>, entry?: Unit): void {
    const isType = (name: string): boolean => {
      const declaration = new RegExp(
        `\\b(?:(?:type|interface|namespace)\\s+|type\\s*\\{[^}]*\\b)${name.replace(/\W/g, ".")}\\b`,
      );
      return [...this.#sources.values()].some((source) => declaration.test(source));
    };
    for (const module of [...modules].reverse()) {
      module.write(isType, module === entry);
      // Noted again, so that the last file read is the one that was asked for.
      dependOn(module.file);
    }
  }

  async #find(specifier: string, importer: string): Promise<Unit | undefined> {
    if (isNodes(specifier)) return nodeUnit(specifier);
    if (isOwn(specifier)) return this.#units.get(specifier);
    const file = isPath(specifier) ? findFile(specifier, importer) : await findNamed(specifier, importer);
    if (file === undefined) return undefined;
    return isLeftToNode(specifier, importer, file) ? nodeUnit(file) : this.#open(file, queryOf(specifier));
  }

  #findNow(specifier: string, importer: string, verb: "import" | "require"): Unit | undefined {
    if (isNodes(specifier)) return nodeUnit(specifier);
    if (isOwn(specifier)) return this.#units.get(specifier);
    const file = isPath(specifier) ? findFile(specifier, importer) : findNamedNow(specifier, importer, verb);
    if (file === undefined) return undefined;
    if (isLeftToNode(specifier, importer, file)) return nodeUnit(file);
    const [real, query] = [realPath(file), queryOf(specifier)];
    dependOn(file);
    return this.#plainUnit(real, query) ?? this.#compiledUnit(real, query, compileNow(this.#sourceOf(real), real));
  }

  async #open(path: string, query = ""): Promise<Unit> {
    const file = realPath(path);
    dependOn(path);
    const open = async (): Promise<Unit> =>
      this.#plainUnit(file, query) ?? this.#compiledUnit(file, query, await compile(this.#sourceOf(file), file));
    const opening = this.#opening.get(file + query) ?? open();
    this.#opening.set(file + query, opening);
    return opening;
  }

  #sourceOf(file: string): string {
    const source = this.#sources.get(file) ?? readText(file);
    this.#sources.set(file, source);
    return source;
  }

  #keep(key: string, create: () => Unit | undefined): Unit | undefined {
    const unit = this.#units.get(key) ?? create();
    if (unit) this.#units.set(key, unit);
    return unit;
  }

  /** The unit of a file that is known already, or needs no compiling. */
  #plainUnit(file: string, query: string): Unit | undefined {
    return this.#keep(file + query, () => {
      const syntax = syntaxByName(file);
      if (syntax) {
        const data = parseData(readText(file), syntax, file);
        return valueUnit(() => data);
      }
      if (!isModule(file))
        fail(`Cannot import ${file}: it is not a module.`, { hint: "Read a theme with importTheme()." });
      if (!/\.c?js$/i.test(file)) return undefined;
      return commonJsUnit({ code: this.#sourceOf(file), lineOf: (line) => line }, this.#hostFor(file, query));
    });
  }

  #compiledUnit(file: string, query: string, compiled: Compiled): Unit {
    return this.#keep(file + query, () => {
      const source = this.#sourceOf(file);
      const script = { file, source, makeHost: () => this.#hostFor(file, query) };
      let converted: Unit | undefined;
      const module: EsModule = new EsModule(script, compiled, this.#mirror, () => {
        if (Reflect.get(process.features, "require_module")) return this.#require(module);
        // Before Node 20.19, an ES module can only be required as a second instance in CommonJS.
        converted ??= commonJsUnit(compileNow(source, file, "cjs"), module.host);
        return converted?.require();
      });
      const isCommonJs = module.isMixed && module.outline.imports.length === 0;
      return (isCommonJs && commonJsUnit(compiled, module.host)) || module;
    }) as Unit;
  }

  #hostFor(file: string, query: string): Host {
    const require = (specifier: string): unknown => {
      const unit = this.#findNow(specifier, file, "require");
      if (!unit) throw notFound(specifier, "MODULE_NOT_FOUND");
      return unit.require();
    };
    const importFrom = async (given: unknown): Promise<unknown> => {
      const [specifier, place] = [String(given), callSite()];
      const unit = await this.#find(specifier, file);
      if (!unit) throw notFound(specifier, "ERR_MODULE_NOT_FOUND", place());
      return this.#import(unit);
    };
    const [folder, exports] = [dirname(file), {}];
    const resolve = (specifier: string): string => urlOf(String(specifier), file);
    return {
      ...{ exports, __filename: file, __dirname: folder, import: importFrom },
      module: { exports, id: file, filename: file, path: folder, require },
      require: Object.assign(require, createRequire(file)),
      meta: {
        __proto__: null,
        dirname: folder,
        filename: file,
        main: false,
        resolve,
        url: pathToFileURL(file).href + query,
      },
    };
  }
}

function explain(error: unknown, modules: ReadonlySet<EsModule>): unknown {
  return (error instanceof SyntaxError && [...modules].map((module) => module.explain(error)).find(Boolean)) || error;
}
