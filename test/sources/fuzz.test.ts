import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parseListing } from "../../src/sources/formats/editor/listing.ts";
import { importAsTypeScript } from "../../src/sources/write/to-typescript.ts";
import { folder } from "../support/project.ts";
import { EXTENSION, SAMPLES, vsix } from "./samples.ts";

// For a longer search: FUZZ_RUNS=5000 FUZZ_SEED=2 npx vitest run test/sources/fuzz
const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 40),
  endOnFailure: true,
};

// biome-ignore format: one list
const PIECES = [
  ..."{}[]()<>\"'#=:,.*&!\\\n\t\0 ", "null", "true", "-1", "1e999", "{}", "[]", "__proto__", "constructor", "toString",
  "none", "NONE", "background", "#fff0", "rgb(", "\ninclude ", "\n#define a ", "\n#if 0\n", "--[[", "/*", "<!--", "<dict/>",
  "<data>AA==</data>", "<date>x</date>", "function", "end", "\ud800", "é", '{"toString":1}', "1979-05-27", "!!binary ",
];

/** Each edit replaces some tokens with a piece, or with another of the text's own tokens. */
const edits = fc.array(
  fc.tuple(fc.noBias(fc.nat()), fc.nat(2), fc.oneof(fc.constantFrom(...PIECES), fc.noBias(fc.nat()))),
  {
    minLength: 1,
    maxLength: 4,
  },
);

function mutated(text: string, changes: [number, number, string | number][]): string {
  const tokens = text.match(/"[^"\n]*"|#?\w+|[\s\S]/g);
  for (const [at, count, piece] of changes)
    tokens.splice(at % tokens.length, count, typeof piece === "string" ? piece : tokens[piece % tokens.length]);
  return tokens.join("");
}

/** The error at the root of what was thrown, if it is a slip of ours rather than a refusal. */
function crashOf(job: () => unknown): unknown {
  try {
    job();
  } catch (thrown) {
    let error = thrown;
    while (error.cause) error = error.cause;
    if (error.name !== "ThemewrightError") return error;
  }
}

it.each(Object.entries(SAMPLES))("a damaged %s is read or refused, and never crashes the reader", (name, text) => {
  const dir = folder();
  const property = fc.property(edits, (changes) => {
    const damaged = mutated(text, changes);
    writeFileSync(join(dir, name), damaged);
    expect(
      crashOf(() => importAsTypeScript(name, dir)),
      damaged,
    ).toBeUndefined();
  });
  fc.assert(property, RUNS);
});

it("a damaged .vsix, or a damaged manifest in one, is read or refused", () => {
  const dir = folder();
  const property = fc.property(edits, fc.boolean(), (changes, isInside) => {
    const manifest = EXTENSION["package.json"];
    const bytes = vsix({ ...EXTENSION, "package.json": isInside ? mutated(manifest, changes) : manifest });
    if (!isInside) for (const [at] of changes) bytes[at % bytes.length] ^= at >> 16;
    writeFileSync(join(dir, "a.vsix"), bytes);
    expect(crashOf(() => importAsTypeScript("a.vsix", dir))).toBeUndefined();
  });
  fc.assert(property, RUNS);
});

it("a damaged listing of highlights never crashes its parser", () => {
  const listing =
    "\nA  xxx cterm=italic ctermfg=3 guifg=red\n    links to Comment\nB xxx cleared\nC xxx gui=bold blend=8";
  const property = fc.property(edits, (changes) => {
    expect(parseListing({ listing: mutated(listing, changes), colors: {} })).toBeInstanceOf(Map);
  });
  fc.assert(property, RUNS);
});
