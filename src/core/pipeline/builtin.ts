import { fail, show } from "../support/errors/error.ts";
import { suggest } from "../support/errors/suggest.ts";
import { isRecord } from "../theme/records.ts";
import { isResolved } from "../theme/resolve.ts";
import type { Context, Lines } from "./types.ts";
import { watchOptions } from "./unread-options.ts";

/** A kind of value that travels through a pipeline. */
export type Kind = "theme" | "family" | "text" | "files";

const NAMES: Readonly<Record<Kind, string>> = {
  theme: "a theme",
  family: "a family of themes",
  text: "lines of text",
  files: "several files",
};

function isText(value: unknown): value is Lines | string {
  if (!Array.isArray(value)) return typeof value === "string";
  // Unlike every(), this sees a hole in the list too.
  for (let index = 0; index < value.length; index++) if (typeof value[index] !== "string") return false;
  return true;
}

/** What kind of value something is, if any. */
export function kindOf(value: unknown): Kind | undefined {
  if (isText(value)) return "text";
  if (isResolved(value)) return "theme";
  if (Array.isArray(value)) return value.every(isResolved) ? "family" : undefined;
  const parts = value instanceof Map ? [...value.values()] : isRecord(value) ? Object.values(value) : undefined;
  return parts?.every(isText) ? "files" : undefined;
}

/** Text as true lines: an item may hold line ends of its own. A string's last line end closes its last line. */
export function toLines(text: Lines | string): string[] {
  if (typeof text !== "string")
    return text.some((line) => line.includes("\n")) ? text.flatMap((line) => line.split(/\r?\n/)) : [...text];
  const lines = text.split(text.includes("\r") ? /\r?\n/ : "\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Lines as the text of a file. */
export function toText(text: Lines | string): string {
  const lines = typeof text === "string" ? toLines(text) : text;
  // Given anything but lists, concat() goes item by item.
  const joined = lines.length > 0 ? lines.concat([""]).join("\n") : "";
  return joined.includes("\r") ? `${toLines(lines).join("\n")}\n` : joined;
}

function wrongKind(value: unknown, takes: readonly Kind[]): never {
  const kind = kindOf(value);
  const odd = Array.isArray(value) ? value.findIndex((item) => typeof item !== "string") : -1;
  const got = kind
    ? NAMES[kind]
    : odd < 0
      ? show(value)
      : `a list whose item ${odd + 1} is ${show((value as unknown[])[odd])}`;
  const hints: Partial<Record<Kind, string>> = takes.includes("text")
    ? {
        theme: "Turn the theme into text first, with a transform such as vimColorscheme() or kitty().",
        family: "Turn the themes into text first, with a transform such as vimColorscheme().",
      }
    : {
        text: "To make two things from one theme, put each in a branch().",
        family: "Without family(), the pipeline runs once for each theme.",
      };
  return fail(`takes ${takes.map((name) => NAMES[name]).join(" or ")}, but was given ${got}.`, {
    hint: kind && hints[kind],
  });
}

const FACTORY = Symbol.for("themewright.factory");
const LABEL = Symbol.for("themewright.label");

/**
 * Makes a transform's factory a built-in: messages then name it, a wrong joint is explained, and so is forgetting to
 * call it. An option that it never reads draws a warning. An empty `takes` accepts any value.
 */
export function builtin<Factory extends (...args: never[]) => (value: never, context: Context) => unknown>(
  name: string,
  takes: readonly Kind[],
  factory: Factory,
): Factory {
  const checked = (...args: never[]): unknown => {
    const options = watchOptions(args, factory.length);
    const transform = factory(...(options.args as never[]));
    const step = (value: unknown, context: Context): unknown => {
      if (takes.length > 0 && !takes.includes(kindOf(value) as Kind)) wrongKind(value, takes);
      const result = transform(value as never, context);
      if (!options.hasUnread()) return result;
      const report = (output: unknown): unknown => {
        for (const key of options.takeUnread()) context.warn(`${name}() has no option ${show(key)}, so it is ignored.`);
        return output;
      };
      return result instanceof Promise ? result.then(report) : report(result);
    };
    return Object.assign(step, { [LABEL]: `${name}()` });
  };
  return Object.assign(checked, { [FACTORY]: name }) as unknown as Factory;
}

/** Refuses the options that a built-in does not have. `known` maps each to its possible values, if they are few. */
export function checkOptions(
  name: string,
  options: unknown,
  known: Readonly<Record<string, readonly unknown[]>>,
): void {
  if (!isRecord(options)) fail(`${name}() takes an object of options, not ${show(options)}.`);
  for (const [key, value] of Object.entries(options)) {
    const values = Object.hasOwn(known, key) ? known[key] : undefined;
    if (!values) fail(`${name}() has no option ${show(key)}.`, { hint: suggest(key, Object.keys(known)) });
    if (value !== undefined && values.length > 0 && !values.includes(value)) {
      fail(`${name}(): ${key} takes ${values.map(show).join(" or ")}, not ${show(value)}.`);
    }
  }
}

/** The name of a built-in that was passed without being called. */
export const uncalledName = (step: object): string | undefined => (step as Record<symbol, string>)[FACTORY];

/** What messages call a step. */
export const labelOf = (step: { name: string }): string =>
  (step as unknown as Record<symbol, string>)[LABEL] ?? step.name;

/** Whether a step came from a built-in. */
export const isBuiltinStep = (step: object): boolean => LABEL in step;
