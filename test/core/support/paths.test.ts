import { resolve } from "node:path";
import { expect, it } from "vitest";
import { resolvePath } from "../../../src/core/support/files/paths.ts";

/** Every text of up to `most` of the pieces. */
const textsOf = (pieces, most) =>
  most === 0 ? [""] : ["", ...textsOf(pieces, most - 1).flatMap((text) => pieces.map((piece) => text + piece))];

it("resolves every path as Node does", () => {
  const paths = textsOf(["/", ".", "a", "\\", "\n"], 5);
  const bases = ["/", "/b", "/b/", "/b/..", "/b/./c", "//b", "/.b/..c", "b", ".", ""];
  const differing = bases.flatMap((base) =>
    paths.filter((path) => resolvePath(base, path) !== resolve(base, path)).map((path) => [base, path]),
  );
  expect(paths).toContain("a/../");
  expect(differing).toEqual([]);
});
