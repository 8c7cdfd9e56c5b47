import { isUtf8 } from "node:buffer";
import { textOf } from "../core/support/files/inputs.ts";
import { parseData, type Syntax, syntaxByContent, syntaxByName } from "./syntax.ts";

interface Parsed {
  readonly data?: unknown;
  readonly error?: unknown;
}

/** A file with the wrong ending is still read, but a fault is reported in the syntax that its name promises. */
function parseAny(text: string, path: string): Parsed {
  const attempt = (syntax: Syntax): Parsed => {
    try {
      return { data: parseData(text, syntax, path) };
    } catch (error) {
      return { error };
    }
  };
  const [byName, byContent] = [syntaxByName(path), syntaxByContent(text)];
  const first = attempt(byName ?? byContent);
  const isSettled = typeof first.data === "object" || !byName || byName === byContent;
  const second = isSettled ? first : attempt(byContent);
  return typeof second.data === "object" ? second : first;
}

/** A file whose format may not be known yet. It is decoded once, and parsed once if anything asks. */
export class SourceFile {
  readonly path: string;
  readonly bytes: Buffer;
  /** Empty for a binary property list and for an archive. */
  readonly text: string;
  #parsed: Parsed | undefined;

  constructor(path: string, bytes: Buffer) {
    this.path = path;
    this.bytes = bytes;
    this.text = this.#isBinary ? "" : textOf(bytes, path);
  }

  get #isBinary(): boolean {
    return this.isArchive || this.#startsWith("bplist");
  }

  #startsWith(mark: string): boolean {
    return this.bytes.toString("latin1", 0, mark.length) === mark;
  }

  /** Whether it holds nothing but white space. */
  get isEmpty(): boolean {
    return !this.#isBinary && !/\S/.test(this.text);
  }

  /** Whether it is a ZIP archive, as a .vsix is. */
  get isArchive(): boolean {
    return this.#startsWith("PK\x03\x04");
  }

  /** Whether it is an XML or a binary property list. */
  get isPlist(): boolean {
    return this.#startsWith("bplist") || /^\s*</.test(this.text);
  }

  /** Whether it was read as Latin-1, though runs of accented letters suggest another encoding. */
  get looksMisread(): boolean {
    return /[\u0080-\u00ff]{2}/.test(this.text) && !isUtf8(this.bytes) && !this.bytes.includes(0);
  }

  /** The data of JSON, YAML or TOML, if that is what it holds. */
  get data(): unknown {
    this.#parsed ??= parseAny(this.text, this.path);
    return this.#parsed.data;
  }

  /** The same, or the reason why not as an error. */
  parse(): unknown {
    const { data } = this;
    if (this.#parsed?.error) throw this.#parsed.error;
    return data;
  }
}
