// From the text of a script to plain JavaScript, by esbuild.
import { SourceMap } from "node:module";
import type { TransformFailure, TransformOptions, TransformResult } from "esbuild";
import { fail } from "../../core/support/errors/error.ts";
import type { LineMap } from "../../core/support/errors/lines.ts";
import { loadDependency } from "../../core/support/package.ts";
import { TARGET } from "./target.ts";

/** JavaScript, and the way back to the lines that it came from. */
export interface Compiled {
  readonly code: string;
  readonly lineOf: LineMap;
}

let loaded: typeof import("esbuild") | undefined;

/** esbuild, which is loaded when a script first needs it. */
export const esbuild = (): typeof import("esbuild") => (loaded ??= loadDependency<typeof import("esbuild")>("esbuild"));

/** The variables of CommonJS. An ES module may use them too. */
export const COMMON_JS_NAMES = ["module", "exports", "require", "__filename", "__dirname"] as const;

const isJavaScript = (file: string): boolean => /js$/i.test(file);

/** What depends on where a script is. Node would give the place of the compiled copy. */
const FROM_HOST = Object.fromEntries([
  ["import.meta", "__host.meta"],
  ...COMMON_JS_NAMES.map((name) => [name, `__host.${name}`]),
]);

/** Any text that may be one of those, also with a comment or an escape in it. */
const MAY_USE_HOST = new RegExp(String.raw`import\s*[./]|\\u|\b(?:${COMMON_JS_NAMES.join("|")})\b`);

const optionsFor = (source: string, file: string): TransformOptions => ({
  loader: isJavaScript(file) ? "js" : "ts",
  target: TARGET,
  // Given any name to replace, esbuild builds its table of globals anew, which is most of the work for a small file.
  define: MAY_USE_HOST.test(source) ? FROM_HOST : {},
  sourcemap: "external",
  sourcesContent: false,
  charset: "utf8",
  legalComments: "none",
  logLevel: "silent",
});

function compiledFrom({ code, map }: TransformResult): Compiled {
  let decoded: SourceMap | undefined;
  const lineOf: LineMap = (line, column) => {
    decoded ??= new SourceMap(JSON.parse(map));
    const entry = decoded.findEntry(line - 1, column - 1);
    return "originalLine" in entry ? entry.originalLine + 1 : 1;
  };
  return { code, lineOf };
}

function recover(error: unknown, source: string, file: string, options: TransformOptions): Compiled {
  const fault = (error as Partial<TransformFailure>).errors?.[0];
  if (!fault?.location) throw error;
  if (isJavaScript(file)) {
    try {
      // Types in a .js file are forgiven.
      return compiledFrom(esbuild().transformSync(source, { ...options, loader: "ts" }));
    } catch {
      // The fault is reported in the language that the name promises.
    }
  }
  const line = Math.min(fault.location.line, source.trimEnd().split("\n").length);
  return fail(`Syntax error: ${fault.text}.`, { file, line, column: fault.location.column });
}

/** Compiles TypeScript or JavaScript. Types are dropped, not checked. Many files can be under way at once. */
export function compile(source: string, file: string): Promise<Compiled> {
  const options = optionsFor(source, file);
  return esbuild()
    .transform(source, options)
    .then(compiledFrom, (error) => recover(error, source, file, options));
}

/** The same for `require()`, which cannot wait. The first call is slow. */
export function compileNow(source: string, file: string, format?: "cjs"): Compiled {
  const options = { ...optionsFor(source, file), format };
  try {
    return compiledFrom(esbuild().transformSync(source, options));
  } catch (error) {
    return recover(error, source, file, options);
  }
}
