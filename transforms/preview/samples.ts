import { readAsset } from "./assets.ts";
import { type Run, run } from "./screen.ts";

/** The captures that a sample need not spell out, since they are alike in all its languages. */
const PLAIN: readonly (readonly [pattern: RegExp, capture: string])[] = [
  [/"[^"]*"/, "@string"],
  [/\d+\.\d+/, "@number.float"],
  [/\d+/, "@number"],
  [/\w+/, "@variable"],
  [/[()[\]{}]+/, "@punctuation.bracket"],
  [/:=|\.\.|[-+*/=<>&|#]+/, "@operator"],
  [/[.,:;]+/, "@punctuation.delimiter"],
];

const TOKEN = ["«([^|]*)\\|([^»]*)»", ...PLAIN.map(([{ source }]) => `(${source})`), "\\s+|."].join("|");

function runOf([whole, names, text, ...plain]: RegExpMatchArray): Run {
  if (text !== undefined) return run(text, ...(names ? names.split(" ") : []));
  const capture = PLAIN[plain.findIndex(Boolean)]?.[1];
  return capture ? run(whole, capture) : run(whole);
}

/** The lines of a sample in runtime/preview/samples, where `«Group Other|text»` is text with its layers. */
export function readSample(name: string): Run[][] {
  const token = new RegExp(TOKEN, "g");
  const lines = readAsset(`samples/${name}.txt`).trimEnd().split("\n");
  return lines.map((line) => [...line.matchAll(token)].map(runOf));
}
