import { fail, show } from "../support/errors/error.ts";
import { decode } from "../support/files/encoding.ts";
import type { Lines } from "./types.ts";

/** New lines for the part of a file between two markers. */
export interface Patch {
  readonly markers: readonly [open: string, close: string];
  readonly lines: Lines;
}

interface Block extends Patch {
  /** The indexes of the two marker lines. */
  readonly from: number;
  readonly to: number;
}

/** A character that carries a word on: `OPEN` is not a whole word in `OPEN_DARK` or `OPEN-DARK`, but is in `OPEN-->`. */
const WORD = "[\\p{L}\\p{N}_]";

function wholeWords(marker: string): RegExp {
  const literal = marker.replace(/[.*+?^${}()|[\]\\/]/g, "\\$&");
  const before = new RegExp(`^${WORD}`, "u").test(marker) ? `(?<!${WORD}[-.]?)` : "";
  const after = new RegExp(`${WORD}$`, "u").test(marker) ? `(?![-.]?${WORD})` : "";
  return new RegExp(before + literal + after, "u");
}

/** The lines that are a marker's: those equal to it, or else those that hold it and no longer marker around it. */
function linesOf(marker: string, rows: readonly string[], all: readonly string[]): number[] {
  const where = (test: (row: string) => boolean): number[] => rows.flatMap((row, index) => (test(row) ? [index] : []));
  const equal = where((row) => row.trim() === marker);
  if (equal.length > 0) return equal;
  const own = wholeWords(marker);
  const longer = all.filter((other) => other !== marker && other.includes(marker)).map(wholeWords);
  return where((row) => own.test(row) && !longer.some((other) => other.test(row)));
}

function findBlocks(rows: readonly string[], patches: readonly Patch[], all: readonly string[], file: string): Block[] {
  const lineOf = (marker: string): number => {
    const [first, second] = linesOf(marker, rows, all);
    if (first === undefined) {
      const similar = rows.findIndex((row) =>
        row.toLowerCase().replace(/\s+/g, "").includes(marker.toLowerCase().replace(/\s+/g, "")),
      );
      const hint =
        similar < 0
          ? "Add it on a line of its own."
          : `Line ${similar + 1} is close, but markers match exactly, as whole words.`;
      fail(`The marker ${show(marker)} is not in the file.`, { file, hint });
    }
    if (second !== undefined) {
      fail(`The marker ${show(marker)} stands twice, on lines ${first + 1} and ${second + 1}.`, {
        file,
        line: second + 1,
        hint: "Keep one.",
      });
    }
    return first;
  };
  const blocks = patches.map((patch) => ({ ...patch, from: lineOf(patch.markers[0]), to: lineOf(patch.markers[1]) }));
  blocks.sort((a, b) => a.from - b.from);
  for (const [index, { markers, from, to }] of blocks.entries()) {
    const [open, close] = markers.map(show);
    if (to === from)
      fail(`The markers ${open} and ${close} are on one line.`, { file, line: to + 1, hint: "Give each its own." });
    if (to < from)
      fail(`The closing marker ${close} stands before the opening marker ${open}.`, { file, line: to + 1 });
    const next = blocks[index + 1];
    if (next && next.from <= to) {
      fail(`The blocks that open at ${open} and ${show(next.markers[0])} overlap.`, {
        file,
        line: next.from + 1,
        hint: "Give each patchwrite() markers of its own.",
      });
    }
  }
  return blocks;
}

/** A file with its blocks replaced. Every byte outside them stays; new lines take the indentation and line end of the opening marker. */
export function applyPatches(bytes: Buffer, given: readonly Patch[], file: string): Buffer {
  const { text, encode } = decode(bytes, file);
  const patches = given.map(
    ({ markers: [open, close], lines }): Patch => ({ markers: [open.trim(), close.trim()], lines }),
  );
  const all = patches.flatMap(({ markers }) => markers);
  // A lone CR ends lines only in a file that has no LF: in a vimrc it may be a typed ^M.
  let rows: string[] = text.match(text.includes("\n") ? /[^\n]*\n|[^\n]+/g : /[^\r]*\r|[^\r]+/g) ?? [];
  for (const { from, to, lines } of findBlocks(rows, patches, all, file).reverse()) {
    const opening = rows[from] ?? "";
    const [indent, end] = [/^[ \t]*/.exec(opening)?.[0], /\r?\n$|\r$/.exec(opening)?.[0]];
    rows = rows.slice(0, from + 1).concat(
      lines.map((line) => `${line && indent}${line}${end}`),
      rows.slice(to),
    );
  }
  // If new lines could be taken for a marker, the next build would cut the file in the wrong place.
  const marked = patches.flatMap(({ lines }) => lines);
  for (const marker of all) {
    if (linesOf(marker, rows, all).length > 1 || marked.some((line) => line.trim() === marker)) {
      fail(`The text to patch in holds the marker ${show(marker)}.`, {
        file,
        hint: "Choose a marker that the output does not hold.",
      });
    }
  }
  return encode(rows.join(""));
}
