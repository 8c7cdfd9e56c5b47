import { compileFunction } from "node:vm";
import ejs from "ejs";
import { fail } from "themewright/kit";

/** What the code that EJS generates calls, by the names that it uses. */
export interface Runtime {
  /** Takes the template's own text, and the value of each `<%- %>`. */
  __append(value: unknown): void;
  /** Takes the value of each `<%= %>`. */
  escapeFn(value: unknown): string;
  include(path: unknown, data?: unknown): string;
  /** The line on which the running tag opens. */
  __line: number;
}

/** A template as a function. */
export interface Compiled {
  readonly source: string;
  run(runtime: Runtime, locals: object): void;
  /** The line of the template that an error was thrown from, if its stack reaches that far. */
  lineOf(error: unknown): number | undefined;
}

interface Generator {
  readonly source: string;
  readonly currentLine: number;
  generateSource(): void;
}

/** Words that cannot name a variable. A value under one is still in `data`. */
const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|let|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with|locals|runtime)$/;

function generate(source: string, file: string): string {
  const generator = new ejs.Template(source) as unknown as Generator;
  try {
    generator.generateSource();
  } catch {
    fail("a tag opens here, but no %> closes it.", { file, line: generator.currentLine });
  }
  return generator.source;
}

/** EJS starts each tag's code with ";" on a new line, and notes the template's line whenever that has moved on. */
function templateLine(code: string, codeLine: number): number {
  let [tagLine, within] = [1, 0];
  for (const row of code.split("\n", codeLine).slice(1)) {
    const noted = /^ {4}; __line = (\d+)$/.exec(row);
    if (noted) tagLine = Number(noted[1]);
    within = row.startsWith("    ; ") ? 0 : within + 1;
  }
  return tagLine + within;
}

/**
 * Compiles a template. EJS writes the code, but its own `compile` would give no line for a syntax error, only a tag's
 * first line for any other, and no way to see what `<%- %>` prints.
 */
export function compile(source: string, file: string): Compiled {
  const body = generate(source, file);
  const code = `\n${body}}`;
  const filename = `${file} (compiled)`;
  const lineOf = (error: unknown): number | undefined => {
    const after = error instanceof Error ? error.stack?.split(`${filename}:`)[1] : undefined;
    if (after === undefined) return undefined;
    // A bracket left open is only noticed past the end.
    return Math.min(templateLine(code, Number.parseInt(after, 10)), source.trimEnd().split("\n").length);
  };
  const build = (names: readonly string[]): Compiled["run"] => {
    // Plain variables are several times faster than EJS's `with`. The block lets a template declare any name itself.
    const start = `var { ${names} } = locals, { __append, escapeFn, include } = runtime, __line = 1;`;
    const whole = `${start} try {${code} finally { runtime.__line = __line; }`;
    try {
      return compileFunction(whole, ["runtime", "locals"], { filename }) as Compiled["run"];
    } catch (error) {
      return fail(`the template is not valid JavaScript: ${(error as Error).message}.`, {
        file,
        line: lineOf(error),
        hint: "Look here, and above for a bracket or a quote that is left open.",
      });
    }
  };
  const words = new Set(body.match(/[A-Za-z_$\u00c0-\u1fff\u3040-\ud7ff][\w$\u00c0-\u1fff\u3040-\ud7ff]*/g));
  const forms = new Map<string, Compiled["run"]>();
  const run: Compiled["run"] = (runtime, locals) => {
    const names = Object.keys(locals).filter((name) => words.has(name) && !RESERVED.test(name));
    const form = forms.get(names.join()) ?? build(names);
    forms.set(names.join(), form);
    form(runtime, locals);
  };
  return { source, lineOf, run };
}
