// The kinds of thing that can be imported, each as a URL for Node.
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { lineMaps } from "../../core/support/errors/lines.ts";
import { loadDependency } from "../../core/support/package.ts";
import { COMMON_JS_NAMES, type Compiled } from "./compile.ts";
import { outlineOf } from "./imports.ts";
import { shared, sharedExports } from "./mirror.ts";

/** Something that can be imported. */
export interface Unit {
  /** What Node imports for it. `names` are those that the importer asks for, unless it takes them all. */
  url(names?: readonly string[]): string;
  /** What `require()` gives. */
  require(): unknown;
  /** The names that it exports, as far as they are known before it runs. */
  readonly exports?: readonly string[];
}

/** What a script's code reaches as `__host`: all that depends on where the script is. */
export interface Host {
  readonly module: { exports: unknown; readonly [detail: string]: unknown };
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly __filename: string;
  readonly __dirname: string;
  readonly import: (specifier: unknown) => Promise<unknown>;
  readonly meta: object;
}

const quoted = (names: readonly string[]): string[] => [...new Set(names)].map((name) => JSON.stringify(name));

/** One of Node's modules, a `data:` URL, or a file of a package. */
export function nodeUnit(id: string): Unit {
  return { url: () => (isAbsolute(id) ? pathToFileURL(id).href : id), require: () => loadDependency(id) };
}

/** One of Themewright's own entry points, as the running copy has it. */
export function ownUnit(api: object): Unit {
  const url = sharedExports(api);
  return { url: () => url, require: () => api, exports: Object.keys(api) };
}

/** Data and CommonJS export each key by its name, and the whole as the default unless they stand for an ES module. */
export function asNamespace(value: unknown): object {
  const keys = Object(value);
  return new Proxy({}, { get: (_, name) => (name === "default" && !keys.__esModule ? value : keys[name]) });
}

/** A value that is not an ES module. Its names are those asked of it, so it need not be made before its turn. */
export function valueUnit(require: () => unknown): Unit {
  const urlFor = shared(() => asNamespace(require()));
  return {
    require,
    url: (names) => urlFor(names ? [...new Set(names)] : quoted(["default", ...Object.keys(Object(require()))])),
  };
}

/** A script as CommonJS, if it is valid as that. Node tells the two kinds apart in the same way. */
export function commonJsUnit({ code, lineOf }: Compiled, host: Host): Unit | undefined {
  const functionOf = (text: string): ReturnType<typeof compileFunction> =>
    compileFunction(text, [...COMMON_JS_NAMES, "__host"], { filename: host.__filename });
  let run: ReturnType<typeof compileFunction> | undefined;
  try {
    run = functionOf(code);
  } catch {
    return undefined;
  }
  if (/\bimport\b/.test(code)) run = functionOf(outlineOf(code).code);
  lineMaps.set(host.__filename, lineOf);
  return valueUnit(() => {
    const start = run;
    run = undefined;
    try {
      start?.call(host.exports, ...COMMON_JS_NAMES.map((name) => host[name]), host);
    } catch (error) {
      run = start;
      throw error;
    }
    return host.module.exports;
  });
}
