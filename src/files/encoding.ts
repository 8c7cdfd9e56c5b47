import { isUtf8 } from "node:buffer";
import { fail } from "../errors/error.ts";

/** A file's text, and the way back to its bytes. */
export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  /** Encodes text as this file is encoded. `encode(text)` gives back the very bytes that were read. */
  encode(text: string): Buffer;
}

const startsWith = (bytes: Buffer, ...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);

/** Without a mark, UTF-16 shows in the zero half of its ASCII characters. */
function utf16Order(bytes: Buffer): "le" | "be" | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "le";
  if (startsWith(bytes, 0xfe, 0xff)) return "be";
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = (half: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === half).length;
  if (zeros(1) > sample.length / 4 && zeros(0) < sample.length / 16) return "le";
  return zeros(0) > sample.length / 4 && zeros(1) < sample.length / 16 ? "be" : undefined;
}

function withMark(whole: string, toBytes: (text: string) => Buffer): Decoded {
  const mark = whole.startsWith("\ufeff") ? "\ufeff" : "";
  return { text: whole.slice(mark.length), encode: (text) => toBytes(mark + text) };
}

/** Reads UTF-8 or UTF-16, with a mark or without. Anything else is taken as Latin-1, which keeps every byte. */
export function decode(bytes: Buffer, file: string): Decoded {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    fail("The file is in UTF-32.", { file, hint: "Save it as UTF-8." });
  }
  const order = utf16Order(bytes);
  if (order) {
    if (bytes.length % 2 === 1)
      fail("The file is UTF-16, but ends in half a character.", { file, hint: "Save it as UTF-8." });
    const ordered = (copy: Buffer): Buffer => (order === "be" ? copy.swap16() : copy);
    return withMark(ordered(Buffer.from(bytes)).toString("utf16le"), (text) => ordered(Buffer.from(text, "utf16le")));
  }
  if (isUtf8(bytes)) return withMark(bytes.toString("utf8"), (text) => Buffer.from(text, "utf8"));
  return {
    text: bytes.toString("latin1"),
    encode(text) {
      const foreign = /[\u0100-\u{10ffff}]/u.exec(text)?.[0];
      if (foreign) fail(`The file is not in UTF-8, and cannot hold "${foreign}".`, { file, hint: "Save it as UTF-8." });
      return Buffer.from(text, "latin1");
    },
  };
}
