import { fail } from "../core/support/errors/error.ts";

/** Slips that a parser's own message does not name, and that are hard to see in the line. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\s*```/, "Take away the ``` lines around it."],
  [/[\u00a0\u202f\u3000]/, "The line has a no-break space, as text from a web page may: type a plain one."],
  [/[‘’“”]/, 'The line has curly quotation marks: type straight ones, ".'],
  [/=[ \t]*#?[\da-f]{6}\b/i, "Put hex in quotes."],
];

/** Refuses a text that its parser could not read. */
export function syntaxFault(
  syntax: string,
  cause: string,
  text: string,
  place: { readonly file: string; readonly line: number | undefined; readonly column?: number },
): never {
  const line = place.line ? (text.split("\n", place.line).at(-1) ?? "").slice(0, 1000) : "";
  const hint = SLIPS.find(([slip]) => slip.test(line))?.[1];
  return fail(`The ${syntax} is not valid: ${cause}.`, { ...place, hint });
}
