import { runInThisContext } from "node:vm";
import { transform } from "sucrase";
import { fail } from "../../core/support/errors/error.ts";

/** What a module's code can reach besides the globals. */
export interface ModuleScope {
  readonly module: { exports: unknown };
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly __import: (specifier: string) => Promise<unknown>;
  readonly __importMeta: object;
  readonly __filename: string;
  readonly __dirname: string;
}

/** A module, ready to run. One that imports or awaits returns a promise. */
export type Compiled = (scope: ModuleScope) => Promise<void> | undefined;

/** Hides the user's own `require(` while the ones that sucrase writes for `import` are made asynchronous. */
const MASK = "requir\u01dd";

function toScript(source: string, file: string): string {
  const masked = source
    .replace(/^#!.*/, "")
    .replace(/\brequire(?=\()(?<!import\s+\w+\s*=\s*require)/g, MASK)
    .replace(/\bimport\.meta(?=\.(?:url|dirname|filename)\b)/g, "__importMeta");
  try {
    // Sucrase keeps every line where it was, so stack traces need no source map.
    return transform(masked, { transforms: ["typescript", "imports"], disableESTransforms: true })
      .code.replace(
        /Promise\.resolve\(\)\.then\(\(\) => (?=_interopRequireWildcard\(require\()/g,
        "Promise.resolve().then(async () => ",
      )
      .replace(/\brequire\(/g, "await __import(")
      .replaceAll(MASK, "require");
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    return fail(`Syntax error: ${message.replace(/ \(\d+:\d+\)$/, "")}.`, {
      file,
      line: loc?.line,
      column: loc?.column,
    });
  }
}

/** Turns TypeScript or JavaScript, ES module or CommonJS, into a function. Types are dropped, not checked. */
export function compile(source: string, file: string): Compiled {
  const script = toScript(source, file);
  const names = "module, exports, require, __import, __importMeta, __filename, __dirname";
  try {
    // The inner function lets a module declare any of those names itself.
    const wrapped = `(({ ${names} }) => (${/\bawait\b/.test(script) ? "async " : ""}() => {${script}\n})())`;
    return runInThisContext(wrapped, { filename: file });
  } catch (error) {
    const { message, stack = "" } = error as Error;
    const line = /:(\d+)$/.exec(stack.split("\n")[0] ?? "")?.[1];
    return fail(`Syntax error: ${message}.`, { file, line: line ? Number(line) : undefined });
  }
}
