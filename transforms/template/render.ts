import { fail, ThemewrightError } from "../../src/errors/error.ts";
import { loadDependency } from "../../src/package.ts";
import { toLines } from "../../src/pipeline/builtin.ts";
import { quote } from "../text/quote.ts";

type Render = (locals: object) => string;

const MARKUP = /\.(?:x?html?|xml|svg|plist|tmtheme|itermcolors)(?:\.ejs)?$/i;

/** The last compiled form of each template, with the text that it came from. */
const compiled = new Map<string, readonly [source: string, render: Render]>();

function defined(value: unknown): string {
  const text = String(value);
  if (
    value === undefined ||
    value === null ||
    Number.isNaN(value) ||
    text === "[object Object]" ||
    typeof value === "function"
  ) {
    throw new Error(
      `the value to print is ${typeof value === "function" ? "a function" : value && text ? "an object" : text}.`,
    );
  }
  return text;
}

function compile(source: string, file: string): Render {
  const ejs = loadDependency<typeof import("ejs")>("ejs");
  const print = MARKUP.test(file) ? (value: unknown) => quote.xml(defined(value)) : defined;
  try {
    return ejs.compile(source, { filename: file, escape: print });
  } catch (error) {
    return fail(`the template is not valid: ${(error as Error).message.split(/ in \S| while compiling/)[0]}.`, {
      file,
    });
  }
}

/** Renders an EJS template. Only in HTML and XML does `<%= %>` escape; printing an undefined value is an error. */
export function renderTemplate(source: string, file: string, locals: object): string[] {
  if (compiled.get(file)?.[0] !== source) compiled.set(file, [source, compile(source, file)]);
  try {
    return toLines(compiled.get(file)?.[1](locals) ?? "");
  } catch (error) {
    // EJS puts "file:line", some source lines and a blank line before the message.
    const [, line, message = String(error)] = /^.*:(\d+)\n[\s\S]*?\n\n([\s\S]*)$/.exec((error as Error).message) ?? [];
    throw new ThemewrightError({ message, file, line: line ? Number(line) : undefined }, { cause: error });
  }
}
