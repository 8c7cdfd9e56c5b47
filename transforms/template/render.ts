import { dirname, extname } from "node:path";
import {
  Color,
  fail,
  LIMITS,
  type Problem,
  readText,
  show,
  ThemewrightError,
  toLines,
  userPath,
} from "themewright/kit";
import { quote } from "../text/quote.ts";
import { type Compiled, compile, type Runtime } from "./compile.ts";

const MARKUP = /\.(?:x?html?|xml|svg|plist|tmtheme|itermcolors)(?:\.ejs)?$/i;

/** What a template hands down to those that it includes. */
interface Scope {
  readonly locals: object;
  readonly read: (file: string) => string;
  readonly isMarkup: boolean;
  readonly depth: number;
}

/** The last compiled form of each template. */
const compiled = new Map<string, Compiled>();

/** A value as text. One that would print as nothing, `undefined`, `NaN` or `[object Object]` is a mistake. */
export function printed(value: unknown): string {
  if (typeof value === "string") return value;
  return value instanceof Color ? value.hex : Number.isFinite(value) ? `${value}` : printedOther(value);
}

function printedOther(value: unknown): string {
  if (Array.isArray(value)) return Array.from(value, printed).join(",");
  const hasText = typeof value !== "object" || (value?.toString && !String(value).startsWith("[object "));
  if (value === undefined || Number.isNaN(value) || typeof value === "function" || !hasText) {
    fail(`the value to print is ${show(value)}.`);
  }
  return String(value);
}

const printedInMarkup = (value: unknown): string =>
  typeof value === "number" ? printed(value) : quote.xml(printed(value));

function readIncluded(path: unknown, from: string, { read, depth }: Scope): [source: string, file: string] {
  if (typeof path !== "string" || path === "") fail(`include() takes a path, not ${show(path)}.`);
  if (depth >= LIMITS.nesting) {
    fail(`includes are nested more than ${LIMITS.nesting} deep.`, { hint: "Does a template include itself?" });
  }
  const file = userPath(extname(path) ? path : `${path}.ejs`, dirname(from));
  try {
    return [read(file), file];
  } catch (error) {
    return fail(`include(${show(path)}): ${(error as Error).message}`);
  }
}

function render(source: string, file: string, outer: Scope): string {
  const known = compiled.get(file);
  const template = known?.source === source ? known : compile(source, file);
  compiled.set(file, template);
  const scope = { ...outer, isMarkup: outer.isMarkup || MARKUP.test(file) };
  const runtime: Runtime = {
    raw: printed,
    escaped: scope.isMarkup ? printedInMarkup : printed,
    include: (path, data) =>
      render(...readIncluded(path, file, scope), {
        ...scope,
        locals: { ...scope.locals, ...(data as object | undefined) },
        depth: scope.depth + 1,
      }),
  };
  try {
    return template.run(runtime, scope.locals);
  } catch (error) {
    const problems: readonly Problem[] =
      error instanceof ThemewrightError
        ? error.problems
        : [{ message: error instanceof Error ? error.message : String(error) }];
    if (problems.every((problem) => problem.file)) throw error;
    const place = { file, line: template.lineOf(error, runtime, scope.locals) };
    throw new ThemewrightError(
      problems.map((problem) => (problem.file ? problem : { ...problem, ...place })),
      { cause: error },
    );
  }
}

/** Renders an EJS template. Only in HTML and XML does `<%= %>` escape; printing an undefined value is an error. */
export function renderTemplate(source: string, file: string, locals: object, read = readText): string[] {
  return toLines(render(source, file, { locals, read, isMarkup: false, depth: 0 }));
}
