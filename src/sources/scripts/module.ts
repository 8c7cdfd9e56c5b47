// Modules as ECMAScript links and orders them.
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { importModule } from "../../bundle/import-module.ts";
import { fail } from "../../core/support/errors/error.ts";
import { nearest } from "../../core/support/errors/suggest.ts";
import { loadDependency } from "../../core/support/package.ts";
import type { Host, Import, Instance, Script } from "./script.ts";

type Getter = () => unknown;

/** Anything that can be imported. */
export abstract class Module {
  /** What has to run before it, in order. */
  readonly dependencies = new Map<Import, Module>();
  #namespace: object | undefined;

  /** What `require()` gives. */
  abstract get exports(): unknown;

  /** The names that it may export, some of which may turn out to be types. */
  abstract names(seen?: Set<Module>): string[];

  /** What reads one of its exports, if it has that one. */
  abstract getter(name: string, seen?: Set<string>): Getter | undefined;

  /** What `import * as` gives. */
  get namespace(): object {
    if (this.#namespace) return this.#namespace;
    const namespace = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } });
    for (const name of [...new Set(this.names())].sort()) {
      const get = this.getter(name);
      if (get) Object.defineProperty(namespace, name, { get, enumerable: true });
    }
    this.#namespace = Object.seal(namespace) as object;
    return this.#namespace;
  }
}

const isObject = (value: unknown): value is Readonly<Record<string, unknown>> => Object(value) === value;

/** Data and CommonJS export the whole as the default, unless they stand for an ES module, and each key by its name. */
function getterIn(value: unknown, name: string): Getter | undefined {
  if (name === "default" && !(isObject(value) && value.__esModule)) return () => value;
  return isObject(value) && name in value ? () => value[name] : undefined;
}

const namesOf = (value: unknown): string[] => ["default", ...(isObject(value) ? Object.keys(value) : [])];

/** The data of a JSON, YAML or TOML file. */
export class DataModule extends Module {
  readonly exports: unknown;

  constructor(data: unknown) {
    super();
    this.exports = data;
  }

  names = (): string[] => namesOf(this.exports);
  getter = (name: string): Getter | undefined => getterIn(this.exports, name);
}

/** A module that Node loads, or one of Themewright's own. */
export class ForeignModule extends Module {
  readonly #id: string;
  readonly #own: object | undefined;
  readonly #getters = new Map<string, Getter>();
  #loaded: object | undefined;

  /** @param id An absolute path, a URL, or the name of one of Node's modules. */
  constructor(id: string, own?: object) {
    super();
    [this.#id, this.#own, this.#loaded] = [id, own, own];
  }

  get exports(): unknown {
    return this.#own ?? loadDependency(this.#id);
  }

  /** Has Node import it. */
  async load(): Promise<void> {
    this.#loaded ??= await importModule(isAbsolute(this.#id) ? pathToFileURL(this.#id).href : this.#id);
  }

  /** Has Node require it, for an importer that was itself required. */
  loadNow(): void {
    const { exports } = this;
    this.#loaded ??=
      Object.prototype.toString.call(exports) === "[object Module]"
        ? (exports as object)
        : { ...(exports as object), default: exports };
  }

  names = (): string[] => Object.keys(this.#loaded ?? {});

  getter(name: string): Getter | undefined {
    const loaded = this.#loaded ?? {};
    if (Object.hasOwn(loaded, name) && !this.#getters.has(name))
      this.#getters.set(name, () => Reflect.get(loaded, name));
    return this.#getters.get(name);
  }
}

function missingExport(module: Module, specifier: string, name: string): never {
  const best = nearest(name, module.names());
  const missing = name === "default" ? "default export" : `export named "${name}"`;
  return fail(`"${specifier}" has no ${missing}.`, { hint: best && `Did you mean "${best}"?` });
}

/** A module of the user's, which runs once. */
export class ScriptModule extends Module {
  readonly file: string;
  readonly script: Script;
  hasStarted = false;
  /** Set while it awaits, or waits for a module that does. */
  pending: Promise<void> | undefined;
  #failure: { readonly error: unknown } | undefined;
  readonly #host: Host;
  readonly #emptyExports: unknown;
  readonly #instance: Instance;
  readonly #unnamedDefault: Getter | undefined;

  constructor(file: string, script: Script, host: Host) {
    super();
    [this.file, this.script, this.#host, this.#emptyExports] = [file, script, host, host.module.exports];
    const imported = Object.create(null);
    for (const statement of script.imports) {
      for (const [local, name] of statement.names) {
        let getter: Getter | undefined;
        // A missing name is an error only when it is used, since one that is merely passed on may be a type.
        const get = (): unknown => {
          const from = this.dependencies.get(statement) as Module;
          if (name === undefined) return from.namespace;
          getter ??= from.getter(name) ?? missingExport(from, statement.specifier, name);
          return getter();
        };
        Object.defineProperty(imported, local, { get });
      }
    }
    this.#instance = script.instantiate(host, imported);
    const index = script.exports.findIndex(([name, local]) => name === "default" && local === "stdin_default");
    this.#unnamedDefault = this.#instance.getters[index];
  }

  /** TypeScript, and a file that imports, may still use `module.exports`. */
  get #isCommonJs(): boolean {
    const { exports } = this.#host.module;
    const isUsed = exports !== this.#emptyExports || Object.keys(exports as object).length > 0;
    return this.script.isCommonJs || (isUsed && this.script.exports.length === 0);
  }

  get exports(): unknown {
    return this.#isCommonJs || (this.hasStarted && this.script.exports.length + this.#all.length === 0)
      ? this.#host.module.exports
      : this.namespace;
  }

  /** The modules of its `export * from`. */
  get #all(): Module[] {
    return [...this.dependencies].flatMap(([{ exportsAll }, module]) => (exportsAll ? [module] : []));
  }

  names(seen = new Set<Module>()): string[] {
    if (this.#isCommonJs) return namesOf(this.#host.module.exports);
    if (seen.has(this)) return [];
    seen.add(this);
    return [...this.script.exports.map(([name]) => name), ...this.#all.flatMap((module) => module.names(seen))];
  }

  getter(name: string, seen = new Set<string>()): Getter | undefined {
    if (this.#isCommonJs) return getterIn(this.#host.module.exports, name);
    const key = `${this.file}\0${name}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const local = this.script.exports.find(([exported]) => exported === name)?.[1];
    if (local === undefined) {
      const found = new Set(this.#all.flatMap((module) => module.getter(name, seen) ?? []));
      // A name that two modules give different meanings is left out.
      return name !== "default" && found.size === 1 ? [...found][0] : undefined;
    }
    for (const [{ names }, module] of this.dependencies) {
      const original = names.find(([imported]) => imported === local)?.[1];
      if (original !== undefined) return module.getter(original, seen);
    }
    return this.#instance.getters[this.script.exports.findIndex(([, other]) => other === local)];
  }

  /** Runs it, at once unless a dependency is still awaiting. A dependency that has not started is part of a cycle. */
  start(): void {
    if (this.#failure) throw this.#failure.error;
    if (this.hasStarted) return;
    this.hasStarted = true;
    const waits = [...this.dependencies.values()].flatMap(
      (module) => (module instanceof ScriptModule && module.pending) || [],
    );
    const run = (): Promise<void> | undefined => {
      const running = this.#instance.run();
      return running ? running.then(() => this.#finish()) : void this.#finish();
    };
    try {
      this.pending = waits.length > 0 ? Promise.all(waits).then(run) : run();
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
    this.pending?.catch((error) => {
      this.#failure = { error };
    });
  }

  #finish(): void {
    this.pending = undefined;
    // esbuild has to give `export default () => …` a variable, whose name the function then takes.
    const value = this.#unnamedDefault?.();
    if (typeof value === "function" && value.name === "stdin_default")
      Object.defineProperty(value, "name", { value: "default" });
  }
}

/** A module and all that it depends on, in the order in which they start. */
export function inOrder(root: Module, seen = new Set<Module>()): Module[] {
  if (seen.has(root)) return [];
  seen.add(root);
  return [...[...root.dependencies.values()].flatMap((module) => inOrder(module, seen)), root];
}
