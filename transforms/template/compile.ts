import { compileFunction } from "node:vm";
import ejs from "ejs";
import { fail } from "themewright/kit";

/** What a template's tags call. */
export interface Runtime {
  /** Takes the value of each `<%- %>`. */
  raw(value: unknown): string;
  /** Takes the value of each `<%= %>`. */
  escaped(value: unknown): string;
  include(path: unknown, data?: unknown): string;
}

/** A template as a function. */
export interface Compiled {
  readonly source: string;
  run(runtime: Runtime, locals: object): string;
  /** The line of the template that an error of `run` came from. It runs the template's code again to find it. */
  lineOf(error: unknown, runtime: Runtime, locals: object): number | undefined;
}

/** Words that cannot name a variable. A value under one is still in `data`. */
const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|let|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with|locals|include)$/;

const WORD = /^[A-Za-z_$\u00c0-\u1fff\u3040-\ud7ff][\w$\u00c0-\u1fff\u3040-\ud7ff]*$/;
const TAG = /<%%|<%([=\-_#]?)([\s\S]*?)([-_]?%>|(?=<%)|$)/g;
const OWN_CODE = "template code";

const lineAt = (source: string, offset: number): number => source.slice(0, offset).split("\n").length;
const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The call that prints a tag's value. EJS has no option by which to see what `<%- %>` prints. */
const printing = (sign: string, code: string): string =>
  `__${sign === "=" ? "escaped" : "raw"}(${code.replace(/;(\s*)$/, "$1")}\n)`;

/** Plain variables are several times faster than EJS's `with`. The block lets a template declare any name itself. */
const opening = (names: readonly string[]): string =>
  `var { locals, runtime: { include, raw: __raw, escaped: __escaped } } = __given, { ${names} } = locals; {`;

/** The code of a template's tags alone, with the template's line for each of its own. */
function codeOf(source: string, names: readonly string[]): { code: string; lines: number[] } {
  const [rows, lines] = [[opening(names)], [1]];
  for (const { 1: sign = "", 2: code, index } of source.matchAll(TAG)) {
    if (code === undefined || sign === "#") continue;
    const line = lineAt(source, index);
    const statement = sign === "=" || sign === "-" ? `__given.line = ${line}, ${printing(sign, code)}` : code;
    for (const [offset, row] of `;${statement}`.split("\n").entries()) {
      const here = Math.min(line + offset, lineAt(source, index + code.length + 2));
      // What is thrown may be no error, and then it has no stack.
      rows.push(row.replace(/(?<=(?:^|[;{)])\s*)throw(?= )/g, `throw __given.line = ${here},`));
      lines.push(here);
    }
  }
  return { code: `${rows.join("\n")}\n}`, lines };
}

/** EJS gives no line for a syntax error, and only a tag's first for any other. The tags' code alone tells the very line. */
function lineOfFault(
  source: string,
  names: readonly string[],
  given?: object,
): [message: string, line: number | undefined] | undefined {
  const { code, lines } = codeOf(source, names);
  const state: { line?: number } = { ...given };
  try {
    const run = compileFunction(code, ["__given"], { filename: OWN_CODE });
    if (given) run(state);
    return undefined;
  } catch (error) {
    const after = error instanceof Error ? error.stack?.split(`${OWN_CODE}:`)[1] : undefined;
    // A bracket left open is only noticed past the end.
    const last = source.trimEnd().split("\n").length;
    return [messageOf(error), after === undefined ? state.line : (lines[Number.parseInt(after, 10) - 1] ?? last)];
  }
}

/** Compiles a template. */
export function compile(source: string, file: string): Compiled {
  const text = source.replace(TAG, (tag, sign: string, code: string | undefined, close: string, offset: number) => {
    if (code === undefined) return tag;
    if (!close) fail("a tag opens here, but no %> closes it.", { file, line: lineAt(source, offset) });
    return sign === "=" || sign === "-" ? `<%- ${printing(sign, code)} ${close}` : tag;
  });
  const build = (names: readonly string[]): ejs.TemplateFunction => {
    try {
      // Within a function, so that `return` ends the template and keeps what it has printed. V8 parses an arrow
      // function twice, and one that is written in this way once.
      const whole = `<% (function () { ${opening(names)} %>${text}<% } })() %>`;
      return ejs.compile(whole, { localsName: "__given", _with: false, compileDebug: false });
    } catch (error) {
      const [message, line] = lineOfFault(source, names) ?? [messageOf(error).split("\n")[0]];
      const hint = "Look here, and above for a bracket or a quote that is left open.";
      return fail(`the template is not valid JavaScript: ${message}.`, { file, line, hint });
    }
  };
  // The source is searched once for each name, however many themes are rendered.
  const uses = new Map<string, boolean>();
  const mayUse = (name: string): boolean | undefined =>
    uses.get(name) ?? uses.set(name, source.includes(name) && WORD.test(name) && !RESERVED.test(name)).get(name);
  const namesIn = (locals: object): string[] => Object.keys(locals).filter(mayUse);
  const forms = new Map<string, ejs.TemplateFunction>();
  return {
    source,
    run(runtime, locals) {
      const names = namesIn(locals);
      const key = names.join();
      const form = forms.get(key) ?? build(names);
      forms.set(key, form);
      return form({ runtime, locals });
    },
    lineOf(error, runtime, locals) {
      const [message, line] = lineOfFault(source, namesIn(locals), { runtime, locals }) ?? [];
      return message === messageOf(error) ? line : undefined;
    },
  };
}
