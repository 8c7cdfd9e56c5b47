import {
  type Branch,
  builtin,
  type Context,
  fail,
  kindOf,
  type Lines,
  runSteps,
  show,
  type Transform,
  toLines,
} from "themewright/kit";

function linesOf(name: string, parts: readonly (string | Lines)[]): string[] {
  const stray = parts.findIndex((part) => kindOf(part) !== "text");
  if (stray >= 0) fail(`${name}() takes lines of text, not ${show(parts[stray])}.`);
  return toLines(parts.flat());
}

/** Puts lines before the text. */
export const prepend = builtin(
  "prepend",
  ["text"],
  (...lines: (string | Lines)[]): Transform<Lines | string, string[]> => {
    const added = linesOf("prepend", lines);
    return (text) => [...added, ...toLines(text)];
  },
);

/** Puts lines after the text. */
export const append = builtin(
  "append",
  ["text"],
  (...lines: (string | Lines)[]): Transform<Lines | string, string[]> => {
    const added = linesOf("append", lines);
    return (text) => [...toLines(text), ...added];
  },
);

/** Runs transforms on the side, and passes on its own input. */
export const branch: Branch = builtin(
  "branch",
  [],
  (...steps: unknown[]) =>
    async <Value>(value: Value, context: Context) => {
      // Its own copy, so that a step which changes lines in place cannot reach the other branches.
      await runSteps(
        steps,
        kindOf(value) === "text" || kindOf(value) === "files" ? structuredClone(value) : value,
        context,
      );
      return value;
    },
);
