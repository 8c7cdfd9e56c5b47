import { pathToFileURL } from "node:url";
import { ThemewrightError } from "../../core/support/errors/error.ts";
import { type LineMap, lineMaps } from "../../core/support/errors/lines.ts";
import { nearest } from "../../core/support/errors/suggest.ts";
import type { Compiled } from "./compile.ts";
import { notFound } from "./find.ts";
import { type Binding, type Import, type Outline, outlineOf, statementFor, useOf, withImports } from "./imports.ts";
import { dataUrlOf, type Mirror, shared } from "./mirror.ts";
import { asNamespace, type Host, type Unit } from "./unit.ts";

/** A URL is repeated in each module that imports it, so a long module is given to Node as a file. */
const LONGEST_IN_URL = 64 * 1024;

let count = 0;

/** A file of the project's, and the way to its host. */
interface Script {
  readonly file: string;
  readonly source: string;
  makeHost(): Host;
}

/** An ES module of the project's. Node runs a copy of it, whose imports lead to the other copies. */
export class EsModule implements Unit {
  readonly file: string;
  readonly outline: Outline;
  /** Where each import leads, once that is known. */
  readonly targets = new Map<Import, Unit | undefined>();
  /** Whether Node has it, and so everything that it imports. */
  isLoaded = false;
  readonly require: () => unknown;
  readonly #id = ++count;
  readonly #lineOf: LineMap;
  readonly #mirror: Mirror;
  readonly #makeHost: () => Host;
  #host: Host | undefined;
  #commonJsUrl: ReturnType<typeof shared> | undefined;
  #copy: string | undefined;
  /** What Node knows it by. Once that is settled, it never changes. */
  #href: string | undefined;

  constructor({ file, source, makeHost }: Script, { code, lineOf }: Compiled, mirror: Mirror, require: () => unknown) {
    [this.file, this.#makeHost, this.#lineOf, this.#mirror, this.require] = [file, makeHost, lineOf, mirror, require];
    // esbuild writes TypeScript's `export =` in this way.
    this.outline = outlineOf(/\bexport\s*=/.test(source) ? code.replace(/^module\.exports = /m, "__host.$&") : code);
    lineMaps.set(file, lineOf);
  }

  /** Made when it is first needed. Most modules never ask where they are. */
  get host(): Host {
    this.#host ??= this.#makeHost();
    return this.#host;
  }

  get exports(): readonly string[] {
    return this.outline.exports;
  }

  /** Whether it imports as an ES module and exports as CommonJS. */
  get isMixed(): boolean {
    return this.exports.length === 0 && /\b__host\.(?:module\.)?exports\b/.test(this.outline.code);
  }

  get #isInUrl(): boolean {
    return this.#href?.startsWith("data:") === true;
  }

  /** Whether it is a small module with a default export that reaches no other module of the project's. */
  get #standsAlone(): boolean {
    const { code } = this.outline;
    if (code.length > LONGEST_IN_URL || code.includes("__host") || !this.exports.includes("default")) return false;
    return ![...this.targets.values()].some((target) => target instanceof EsModule);
  }

  /** The file by which `require()` gets it, which takes no URL. */
  fileToRequire(): string {
    if (this.#isInUrl) {
      const from = `from ${JSON.stringify(this.#href)};`;
      this.#mirror.write(this.#id, `export * ${from} export { default } ${from}`);
    }
    return this.#mirror.pathOf(this.#id);
  }

  url(names: readonly string[] = ["default"]): string {
    this.#href ??= pathToFileURL(this.#mirror.pathOf(this.#id)).href;
    if (!this.isMixed) return this.#href;
    this.#commonJsUrl ??= shared(() => asNamespace(this.host.module.exports), this.#href);
    return this.#commonJsUrl([...new Set(names)]);
  }

  /** Makes its copy. `isType` tells whether some script declares a type of a name, and `isEntry` that `import()` gets it. */
  write(isType: (name: string) => boolean, isEntry: boolean): void {
    this.#copy ??= this.#copyWith(isType);
    // Node reads a file in four trips to another thread. The number keeps equal texts apart, as at a reload.
    if (isEntry && this.#standsAlone) this.#href ??= dataUrlOf(`${this.#copy}//${this.#id}`);
    if (!this.#isInUrl) this.#mirror.write(this.#id, this.#copy);
  }

  /** A syntax error of Node's, which has no place, in the user's own terms if it is about this module. */
  explain({ message }: SyntaxError): ThemewrightError | undefined {
    // esbuild does not look into regular expressions.
    const pattern = /^Invalid regular expression: (\/.*\/)/.exec(message)?.[1];
    const offset = pattern === undefined ? -1 : this.outline.code.indexOf(pattern);
    if (offset >= 0) return new ThemewrightError({ message: `Syntax error: ${message}.`, ...this.#placeOf(offset) });
    const [, url, name] = /^The requested module '(.*)' does not provide an export named '(.*)'$/.exec(message) ?? [];
    if (name === undefined) return undefined;
    for (const [statement, target] of this.targets) {
      if (!target || !statement.bindings.some((binding) => binding.name === name) || target.url([]) !== url) continue;
      const missing = name === "default" ? "default export" : `export named "${name}"`;
      const best = nearest(name, target.exports ?? []);
      const hint = best && `Did you mean "${best}"?`;
      return new ThemewrightError({
        message: `"${statement.specifier}" has no ${missing}.`,
        hint,
        ...this.#placeOf(statement.range[0]),
      });
    }
    return undefined;
  }

  #placeOf(offset: number): { file: string; line: number } {
    const rows = this.outline.code.slice(0, offset).split("\n");
    return { file: this.file, line: this.#lineOf(rows.length, (rows.at(-1) as string).length + 1) };
  }

  #copyWith(isType: (name: string) => boolean): string {
    const { outline, file } = this;
    const isTypeScript = /ts$/i.test(file);
    const body = withImports(outline, (statement) => {
      const { bindings, specifier } = statement;
      const target = this.targets.get(statement);
      const use = (binding: Binding): string => useOf(outline, statement, binding);
      if (!target) {
        if (bindings.length > 0 && bindings.every((binding) => use(binding) === "none")) return "";
        throw notFound(specifier, "ERR_MODULE_NOT_FOUND", this.#placeOf(statement.range[0]));
      }
      const names = bindings.flatMap(({ name }) => name ?? []);
      const url = target.url(names.length === bindings.length ? names : undefined);
      // esbuild sees one file at a time, so it cannot tell whether a name that is only passed on is a type.
      const mayBeMissing = (binding: Binding): boolean => {
        const { name } = binding;
        if (name === undefined || target.exports?.includes(name) || target.url([]) !== url) return false;
        if (!isTypeScript) return use(binding) === "none";
        return (target instanceof EsModule ? isType(name) : /^[A-Z]/.test(name)) && use(binding) === "passed on";
      };
      return statementFor(statement, url, bindings.filter(mayBeMissing));
    });
    const header = body.includes("__host")
      ? `import { host as __host } from ${JSON.stringify(shared(() => ({ host: this.host }))(["host"]))};`
      : "";
    return `${header}${body.replace(/^#!.*/, "")}\n//# sourceURL=${pathToFileURL(file).href}\n`;
  }
}
