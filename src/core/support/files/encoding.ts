import { isUtf8 } from "node:buffer";
import { fail } from "../errors/error.ts";

/** A file's text, and the way back to its bytes. */
export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  /** Whether Latin-1 was only assumed, since the bytes are neither UTF-8 nor UTF-16. */
  readonly isGuessed?: boolean;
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
    isGuessed: true,
    encode(text) {
      const foreign = /[\u0100-\u{10ffff}]/u.exec(text)?.[0];
      if (foreign) fail(`The file is not in UTF-8, and cannot hold "${foreign}".`, { file, hint: "Save it as UTF-8." });
      return Buffer.from(text, "latin1");
    },
  };
}

/** What Windows has at 0x80 to 0x9f, where Latin-1 has control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Western text has no character of UTF-8, no whole word outside ASCII, and none of the bytes that start Japanese ones. */
const NOT_WESTERN = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}|[\x80-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]/;

/** The text of a file that is only read. Where a guess at its encoding would garble it, that is an error. */
export function decodeText(bytes: Buffer, file: string): string {
  const { text, isGuessed } = decode(bytes, file);
  if (!isGuessed) return text;
  if (NOT_WESTERN.test(text)) {
    const line = text.split("\n").findIndex((row) => !isUtf8(Buffer.from(row, "latin1"))) + 1;
    fail("The file is not in UTF-8, UTF-16 or Latin-1 throughout.", { file, line, hint: "Save it as UTF-8." });
  }
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}
