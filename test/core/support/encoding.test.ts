import { expect, it } from "vitest";
import { decodeText } from "../../../src/core/support/files/encoding.ts";

const text = (bytes) => decodeText(Buffer.from(bytes, "latin1"), "file");

it("reads Latin-1, and Windows' additions to it", () => {
  expect(text("Ros\xe9 cora\xe7\xe3o \x93Pine\x94 \x96 \x80")).toBe("Rosé coração “Pine” – €");
});

it.each([
  ["Windows-1251", "ok\n\xf6\xe2\xe5\xf2"],
  ["GBK", "ok\n\xd1\xd5\xc9\xab"],
  ["UTF-8 with one stray byte", "Ros\xc3\xa9\nPin\xe9"],
])("refuses %s at its line, where a guess would garble it", (_, bytes) => {
  const problems = [expect.objectContaining({ line: 2, hint: "Save it as UTF-8." })];
  expect(() => text(bytes)).toThrow(expect.objectContaining({ problems }));
});
