// The imports in compiled code, and that code with each of them pointed elsewhere.
import { initSync, parse } from "es-module-lexer";

/** One name of an import: `undefined` is the whole namespace. */
export interface Binding {
  readonly name: string | undefined;
  readonly alias: string;
}

/** An `import` statement, or an `export … from`. Its names are as they are written, some in quotes. */
export interface Import {
  readonly specifier: string;
  readonly verb: "import" | "export";
  readonly bindings: readonly Binding[];
  /** Where it stands in the code. */
  readonly range: readonly [start: number, end: number];
}

/** Code whose `import()` calls go to its host, with what it imports and exports. */
export interface Outline {
  readonly code: string;
  readonly imports: readonly Import[];
  readonly exports: readonly string[];
}

const NAME = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s,{}]+`;
const CLAUSE_PART = new RegExp(`[{}]|(${NAME})(?: as (${NAME}))?`, "g");

/** The names in `a, { b, c as d }` or `* as e`, as esbuild prints them. */
function bindingsIn(clause: string): Binding[] {
  const bindings: Binding[] = [];
  let inBraces = false;
  for (const [part, name, alias] of clause.matchAll(CLAUSE_PART)) {
    if (name === undefined) inBraces = part === "{";
    else bindings.push({ name: inBraces ? name : name === "*" ? undefined : "default", alias: alias ?? name });
  }
  return bindings;
}

/** Reads the imports and exports of JavaScript. */
export function outlineOf(code: string): Outline {
  initSync();
  const [found, exported] = parse(code);
  const calls = found.filter(({ d: parenthesis }) => parenthesis >= 0);
  if (calls.length > 0) {
    return outlineOf(calls.reduceRight((text, { ss }) => `${text.slice(0, ss)}__host.${text.slice(ss)}`, code));
  }
  const imports = found.map(({ n: specifier = "", s, ss, se }): Import => {
    const bindings = bindingsIn(code.slice(ss + "import".length, s - 1).replace(/from $/, ""));
    // The lexer ends a statement after `with { … }`, but before the older `assert { … }`.
    const end = se + (/^ assert \{[^}]*\}/.exec(code.slice(se, se + 200))?.[0].length ?? 0);
    return { specifier, verb: code.startsWith("export", ss) ? "export" : "import", bindings, range: [ss, end] };
  });
  return { code, imports, exports: exported.map(({ n }) => n) };
}

/** How the code uses a name that it imports. */
export function useOf({ code }: Outline, { verb, range }: Import, { alias }: Binding): "none" | "passed on" | "read" {
  const has = (text: string): boolean => text.split(/[^\p{ID_Continue}$]+/u).includes(alias);
  if (verb === "export") return "passed on";
  const rest = code.slice(0, range[0]) + code.slice(range[1]);
  return has(rest.replace(/^export \{[^}]*\}/gm, "")) ? "read" : has(rest) ? "passed on" : "none";
}

/** A statement that takes the same names from `url`, where those that are `optional` need not exist. */
export function statementFor({ verb, bindings, range }: Import, url: string, optional: readonly Binding[]): string {
  const [from, all] = [`from ${JSON.stringify(url)};`, `__all${range[0]}`];
  const named = bindings.filter((binding) => binding.name !== undefined && !optional.includes(binding));
  const whole = bindings.filter(({ name }) => name === undefined);
  return [
    `${verb} { ${named.map(({ name, alias }) => `${name} as ${alias}`)} } ${from}`,
    ...whole.map(({ alias }) => `${verb} ${alias === "*" ? "*" : `* as ${alias}`} ${from}`),
    ...(optional.length > 0 ? [`import * as ${all} ${from}`] : []),
    ...optional.map(({ name, alias }, index) =>
      verb === "import"
        ? `var { ${name}: ${alias} } = ${all};`
        : `var { ${name}: ${all}_${index} } = ${all}; export { ${all}_${index} as ${alias} };`,
    ),
  ].join(" ");
}

/** The code with each import replaced. Every line stays where it is. */
export function withImports({ code, imports }: Outline, replace: (statement: Import) => string): string {
  let [result, done] = ["", 0];
  for (const statement of imports) {
    const [start, end] = statement.range;
    result += code.slice(done, start) + replace(statement) + code.slice(start, end).replace(/[^\n]/g, "");
    done = end;
  }
  return result + code.slice(done);
}
