// From the text of a script to plain JavaScript, by esbuild.
import { SourceMap } from "node:module";
import type { Message, TransformFailure, TransformOptions, TransformResult } from "esbuild";
import { fail } from "../../core/support/errors/error.ts";
import type { LineMap } from "../../core/support/errors/lines.ts";
import { loadDependency } from "../../core/support/package.ts";

/** An ES module in esbuild's plain form: whatever it exports, but for `export *`, stands in one list at its end. */
export interface Compiled {
  readonly code: string;
  readonly lineOf: LineMap;
}

/** esbuild, which is loaded when a script first needs it. */
export const esbuild = (): typeof import("esbuild") => loadDependency("esbuild");

/** Without an export, esbuild would wrap a file that mentions `module` or `exports`. */
const asModule = (source: string): string => `${source}\nexport {};`;

const isJavaScript = (file: string): boolean => /js$/i.test(file);

const optionsFor = (file: string): TransformOptions => ({
  loader: isJavaScript(file) ? "js" : "ts",
  format: "esm",
  target: `node${process.versions.node.replace(/-.*/, "")}`,
  // These are carried out by the loader, whatever Node's version.
  supported: { "import-meta": true, "dynamic-import": true, "top-level-await": true },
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

function recover(error: unknown, source: string, file: string): Compiled {
  const fault: Message | undefined = (error as Partial<TransformFailure>).errors?.[0];
  if (!fault?.location) throw error;
  if (isJavaScript(file)) {
    try {
      // Types in a .js file are forgiven.
      return compiledFrom(esbuild().transformSync(asModule(source), { ...optionsFor(file), loader: "ts" }));
    } catch {
      // The fault is reported in the language that the name promises.
    }
  }
  const lastLine = source.trimEnd().split("\n").length;
  const { line, column } = fault.location;
  if (line <= lastLine) return fail(`Syntax error: ${fault.text}.`, { file, line, column });
  const hint = "Look above for a bracket, a quote or a comment that is left open.";
  return fail("Syntax error: Unexpected end of file.", { file, line: lastLine, hint });
}

/** Compiles TypeScript or JavaScript. Types are dropped, not checked. Many files can be under way at once. */
export function compile(source: string, file: string): Promise<Compiled> {
  return esbuild()
    .transform(asModule(source), optionsFor(file))
    .then(compiledFrom, (error) => recover(error, source, file));
}

/** The same for `require()`, which cannot wait. The first call is slow. */
export function compileNow(source: string, file: string): Compiled {
  try {
    return compiledFrom(esbuild().transformSync(asModule(source), optionsFor(file)));
  } catch (error) {
    return recover(error, source, file);
  }
}

/** Compiles TypeScript's `export =`, which has no place in an ES module, to `module.exports =`. */
export function compileExportAssignment(source: string, file: string): Compiled {
  const { format: _, ...options } = optionsFor(file);
  return compiledFrom(esbuild().transformSync(source, options));
}
