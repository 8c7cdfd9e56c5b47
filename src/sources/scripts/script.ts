// A script as a function, with the names that it imports and exports.
import { compileFunction } from "node:vm";
import { initSync, parse } from "es-module-lexer";
import { fail } from "../../core/support/errors/error.ts";
import { type LineMap, lineMaps } from "../../core/support/errors/lines.ts";
import { type Compiled, compileExportAssignment } from "./compile.ts";

/** One `import` statement, or an `export * from`. */
export interface Import {
  readonly specifier: string;
  /** Each local name, with the export that it stands for; `undefined` is the whole namespace. */
  readonly names: readonly (readonly [local: string, exported: string | undefined])[];
  readonly exportsAll: boolean;
  /** Whether it has names, and the code uses none of them. */
  isUnused(): boolean;
  line(): number;
}

/** What a script's code can reach besides its imports and the globals. */
export interface Host {
  readonly module: { exports: unknown; readonly [detail: string]: unknown };
  readonly require: (specifier: string) => unknown;
  readonly __filename: string;
  readonly __dirname: string;
  readonly __import: (specifier: unknown) => Promise<unknown>;
  readonly __importMeta: object;
}

/** A script whose variables exist and whose functions can be called, but which has not run. */
export interface Instance {
  /** Reads the variable behind each of `Script.exports`, in their order. */
  readonly getters: readonly (() => unknown)[];
  run(): Promise<unknown> | undefined;
}

/** A module, ready to be linked. */
export interface Script {
  readonly imports: readonly Import[];
  readonly exports: readonly (readonly [exported: string, local: string])[];
  readonly isCommonJs: boolean;
  /** Whether it awaits at its top level. */
  readonly isAsync: boolean;
  /** `imported` has a getter for each imported name, which is what keeps it live. */
  instantiate(host: Host, imported: object): Instance;
}

const HOST_NAMES = ["module", "require", "__filename", "__dirname", "__import", "__importMeta"] as const;
const PARAMETERS = [...HOST_NAMES, "exports"];
const argumentsFrom = (host: Host): unknown[] => [...HOST_NAMES.map((name) => host[name]), host.module.exports];

const NAME = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s,{}]+`;
const CLAUSE_PART = new RegExp(`[{}]|(${NAME})(?: as (${NAME}))?`, "g");

/** The value of a name as esbuild prints it: in quotes or not, and perhaps with escapes. */
const nameIn = (text: string): string =>
  /^["']|\\/.test(text) ? compileFunction(`return Object.keys({ ${text}: 0 })[0]`)() : text;

/** The names in `a, { b, c as d }` or `* as e`. */
function namesIn(clause: string): Import["names"] {
  const names: [string, string | undefined][] = [];
  let inBraces = false;
  for (const [part, name, alias] of clause.matchAll(CLAUSE_PART)) {
    if (name === undefined) inBraces = part === "{";
    else names.push([nameIn(alias ?? name), inBraces ? nameIn(name) : alias ? undefined : "default"]);
  }
  return names;
}

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** Takes the statements that only a module may have out of its code. Every line stays where it is. */
function takeApart({ code, lineOf }: Compiled): Pick<Script, "imports" | "exports"> & { body: string } {
  initSync();
  const [found, exported] = parse(code);
  const imports: Import[] = [];
  const edits: [start: number, end: number, text: string][] = [];
  for (const { n: specifier = "", d: dynamic, s: start, ss: from, se: to } of found) {
    if (dynamic === -2) edits.push([from, to, "__importMeta"]);
    else if (dynamic >= 0) edits.push([from, from + "import".length, "__import"]);
    else {
      const exportsAll = code.startsWith("export", from);
      const names = exportsAll ? [] : namesIn(code.slice(from + "import".length, start - 1).replace(/from $/, ""));
      const line = (): number => lineOf(code.slice(0, from).split("\n").length, 1);
      const isUnused = (): boolean =>
        names.length > 0 &&
        !names.some(([name]) =>
          `${code.slice(0, from)} ${code.slice(to)}`.split(/[^\p{ID_Continue}$]+/u).includes(name),
        );
      imports.push({ specifier, names, exportsAll, isUnused, line });
      edits.push([from, to, blank(code.slice(from, to))]);
    }
  }
  if (exported[0]) edits.push([code.lastIndexOf("export {", exported[0].s), code.length, ""]);
  let [body, done] = ["", 0];
  for (const [start, end, text] of edits.sort(([a], [b]) => a - b))
    [body, done] = [body + code.slice(done, start) + text, end];
  body = (body + code.slice(done)).replace(/^#!.*/, "");
  return {
    imports,
    exports: exported.map(({ n, ln, ls, le }) => [n, nameIn(ls < 0 ? (ln ?? n) : code.slice(ls, le))]),
    body,
  };
}

/** V8 is asked, since `await` is an error in a class's static block and nowhere in the functions within it. */
function awaitsAtTopLevel(body: string): boolean {
  try {
    if (/\bawait\b/.test(body)) compileFunction(`(class { static {${body}\n} })`);
    return false;
  } catch {
    return true;
  }
}

function functionOf(code: string, file: string, lineOf: LineMap): (...values: unknown[]) => unknown {
  try {
    return compileFunction(code, [...PARAMETERS, "__imported", "__export"], { filename: file }) as () => unknown;
  } catch (error) {
    const { message, stack = "" } = error as Error;
    const line = /:(\d+)$/.exec(stack.split("\n")[0] ?? "")?.[1];
    return fail(`Syntax error: ${message}.`, {
      file,
      line: line ? lineOf(Number(line), Number.MAX_SAFE_INTEGER) : undefined,
    });
  }
}

/** An ES module. It becomes a generator, so that it can stop between making its variables and running. */
export function moduleScript(compiled: Compiled, source: string, file: string): Script {
  let [{ lineOf }, { imports, exports, body }] = [compiled, takeApart(compiled)];
  if (exports.length === 0 && /\bexport\s*=/.test(source)) {
    const assigning = compileExportAssignment(source, file);
    [{ lineOf }, { imports, exports, body }] = [assigning, takeApart(assigning)];
  }
  const isAsync = awaitsAtTopLevel(body);
  const getters = exports.map(([, local]) => `() => ${local}`);
  const start = `with (__imported) return ${isAsync ? "async " : ""}function* () { "use strict"; __export([${getters}]); yield;\n`;
  const written: LineMap = (line, column) => lineOf(line - 1, column);
  const create = functionOf(`${start}${body}\n}`, file, written);
  lineMaps.set(file, written);
  const instantiate: Script["instantiate"] = (host, imported) => {
    let getters: Instance["getters"] = [];
    const onExport = (given: Instance["getters"]): unknown => (getters = given);
    const steps = (create(...argumentsFrom(host), imported, onExport) as () => Generator | AsyncGenerator)();
    steps.next();
    return { getters, run: () => (isAsync ? (steps.next() as Promise<unknown>) : void steps.next()) };
  };
  return { imports, exports, isCommonJs: false, isAsync, instantiate };
}

/** A JavaScript file as CommonJS, if it is valid as that. Node tells the two kinds apart in the same way. */
export function commonJsScript(source: string, file: string): Script | undefined {
  if (!/\.c?js$/i.test(file)) return undefined;
  try {
    compileFunction(source, PARAMETERS);
  } catch {
    return undefined;
  }
  const lineOf: LineMap = (line) => line;
  const run = functionOf(/\bimport\b/.test(source) ? takeApart({ code: source, lineOf }).body : source, file, lineOf);
  lineMaps.set(file, lineOf);
  const instantiate: Script["instantiate"] = (host) => ({
    getters: [],
    run: () => void run.apply(host.module.exports, argumentsFrom(host)),
  });
  return { imports: [], exports: [], isCommonJs: true, isAsync: false, instantiate };
}
