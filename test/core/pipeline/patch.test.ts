import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyPatches } from "../../../src/core/pipeline/patch.ts";

const patchOf = (open, close, lines = ["new"]) => ({ markers: [open, close], lines });
const patched = (text, ...patches) => applyPatches(Buffer.from(text), patches, "file").toString();
const PLAIN = patchOf("# OPEN", "# CLOSE");

describe("markers", () => {
  it("does not take # OPEN_DARK for # OPEN", () => {
    const dark = "# OPEN_DARK\nkept\n# CLOSE_DARK\n";
    expect(patched(`${dark}# OPEN\nold\n# CLOSE\n`, PLAIN)).toBe(`${dark}# OPEN\nnew\n# CLOSE\n`);
    expect(() => patched(dark, PLAIN)).toThrow('The marker "# OPEN" is not in the file');
  });

  it.each([
    ["/* OPEN */", "/* CLOSE */"],
    ["# theme-start", "# theme-end"],
    ["-- [[ (a+) $1", "-- ]] \\d"],
  ])("reads %s as literal text", (open, close) => {
    expect(patched(`x ${open} y\nold\n${close}\n`, patchOf(open, close, ["$& $1"]))).toBe(
      `x ${open} y\n$& $1\n${close}\n`,
    );
  });

  it("prefers the line that equals a marker to one that mentions it", () => {
    expect(patched("see # OPEN below\n# OPEN\n# CLOSE", PLAIN)).toBe("see # OPEN below\n# OPEN\nnew\n# CLOSE");
  });

  it("composes patches with different markers", () => {
    const result = patched("A\n/A\nmid\nB\nold\n/B\n", patchOf("B", "/B", ["b"]), patchOf("A", "/A", ["a", "a"]));
    expect(result).toBe("A\na\na\n/A\nmid\nB\nb\n/B\n");
  });

  it.each([
    ["reversed", "# CLOSE\nold\n# OPEN\nthe rest\n", /closing marker "# CLOSE" stands before/],
    ["missing", "# OPEN\nthe rest\n", /"# CLOSE" is not in the file/],
    ["in another case", "# open\n# CLOSE\n", /Line 1 is close/],
    ["repeated", "# OPEN\n# CLOSE\n# OPEN\n", /stands twice, on lines 1 and 3/],
    ["on one line", "# OPEN x # CLOSE\n", /are on one line/],
  ])("refuses markers that are %s", (_, text, message) => expect(() => patched(text, PLAIN)).toThrow(message));

  it("refuses blocks that overlap, and output that holds a marker", () => {
    expect(() => patched("A\nB\n/A\n/B\n", patchOf("A", "/A"), patchOf("B", "/B"))).toThrow("overlap");
    expect(() => patched("# OPEN\n# CLOSE\n", PLAIN, PLAIN)).toThrow("overlap");
    expect(() => patched("A\n/A\n", patchOf("A", "/A", ["  /A"]))).toThrow('holds the marker "/A"');
  });
});

describe("the bytes of a patched file", () => {
  it("keeps CRLF, adds no last line end, and indents as the opening marker does", () => {
    const result = patched("a\r\n\t# OPEN\r\nold\r\n# CLOSE", patchOf("# OPEN", "# CLOSE", ["x", "", "y"]));
    expect(result).toBe("a\r\n\t# OPEN\r\n\tx\r\n\r\n\ty\r\n# CLOSE");
  });

  it("refuses text that the file's encoding cannot hold", () => {
    const latin1 = Buffer.from("caf\xe9\nA\n/A\n", "latin1");
    expect(() => applyPatches(latin1, [patchOf("A", "/A", ["→"])], "file")).toThrow('cannot hold "→"');
  });

  it("changes nothing outside the markers, in any encoding, and a second patch changes nothing at all", () => {
    const ENCODINGS = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(text, "utf16le"),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      (text) => Buffer.from(text, "latin1"),
    ];
    const line = fc
      .array(fc.constantFrom("a", " ", "\t", "#", "$&", "é", "\\", "OPEN_", "# OPEN2", '"'))
      .map((parts) => parts.join(""));
    const end = fc.constantFrom("\n", "\r\n");
    const text = fc.array(fc.tuple(line, end)).map((rows) => rows.flat().join(""));
    const indent = fc.constantFrom("", "  ", "\t");
    fc.assert(
      fc.property(
        fc.constantFrom(...ENCODINGS),
        fc.tuple(text, text, text, line),
        fc.array(line),
        indent,
        end,
        (encode, [head, old, tail, last], lines, indent, end) => {
          const file = (body) => encode(`é${end}${head}${indent}# OPEN${end}${body}# CLOSE${end}${tail}${last}`);
          const patch = [patchOf("# OPEN", "# CLOSE", lines)];
          const once = applyPatches(file(old), patch, "file");
          expect(once).toEqual(file(lines.map((text) => `${text && indent}${text}${end}`).join("")));
          expect(applyPatches(once, patch, "file")).toEqual(once);
        },
      ),
      { seed: 2026, numRuns: 1000 },
    );
  });
});
