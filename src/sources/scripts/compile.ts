// From the text of a script to plain JavaScript, by esbuild.
import { SourceMap } from "node:module";
import type { TransformFailure, TransformOptions, TransformResult } from "esbuild";
import { fail } from "../../core/support/errors/error.ts";
import type { LineMap } from "../../core/support/errors/lines.ts";
import { loadDependency } from "../../core/support/package.ts";

/** JavaScript, and the way back to the lines that it came from. */
export interface Compiled {
  readonly code: string;
  readonly lineOf: LineMap;
}

/** esbuild, which is loaded when a script first needs it. */
export const esbuild = (): typeof import("esbuild") => loadDependency("esbuild");

/** The variables of CommonJS. An ES module may use them too. */
export const COMMON_JS_NAMES = ["module", "exports", "require", "__filename", "__dirname"] as const;

const isJavaScript = (file: string): boolean => /js$/i.test(file);

const optionsFor = (file: string): TransformOptions => ({
  loader: isJavaScript(file) ? "js" : "ts",
  target: `node${process.versions.node.replace(/-.*/, "")}`,
  // Node would give the place of the compiled copy.
  define: Object.fromEntries([
    ["import.meta", "__host.meta"],
    ...COMMON_JS_NAMES.map((name) => [name, `__host.${name}`]),
  ]),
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
  const options = optionsFor(file);
  return esbuild()
    .transform(source, options)
    .then(compiledFrom, (error) => recover(error, source, file, options));
}

/** The same for `require()`, which cannot wait. The first call is slow. */
export function compileNow(source: string, file: string, format?: "cjs"): Compiled {
  const options = { ...optionsFor(file), format };
  try {
    return compiledFrom(esbuild().transformSync(source, options));
  } catch (error) {
    return recover(error, source, file, options);
  }
}
