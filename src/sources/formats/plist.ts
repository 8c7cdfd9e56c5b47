import { fail } from "../../core/support/errors/error.ts";
import { LIMITS } from "../../core/support/limits.ts";
import { loadDependency } from "../../core/support/package.ts";
import { checkSize, shallowEnough, tooDeep, tooMany } from "../bounds.ts";
import type { SourceFile } from "../source-file.ts";
import { syntaxFault } from "../syntax-fault.ts";

/** Both libraries print what they also throw, or can do without. */
function quietly<Result>(job: () => Result): Result {
  const { error, warn } = console;
  Object.assign(console, { error() {}, warn() {} });
  try {
    return job();
  } finally {
    Object.assign(console, { error, warn });
  }
}

function parseBinary({ bytes, path }: SourceFile): unknown {
  // A few bytes can refer to one object a billion times. The library reads through slice(), so the count is kept there.
  let budget = LIMITS.dataValues * 2;
  const slice = (start: number, end: number): Buffer => {
    const part = bytes.subarray(start, end);
    budget -= 1 + (part.length >> 4);
    return budget < 0 ? tooMany(path) : part;
  };
  const { parseBuffer } = loadDependency<typeof import("bplist-parser")>("bplist-parser");
  return parseBuffer(Object.assign(Buffer.from(bytes), { slice }))[0];
}

function parseXml({ text, path }: SourceFile): unknown {
  const entity = text.indexOf("<!ENTITY");
  if (entity >= 0) {
    const line = text.slice(0, entity).split("\n").length;
    fail("The file declares XML entities, which are never expanded.", { file: path, line });
  }
  // TextMate accepts a late declaration, `--` in a comment and a bare `&`, so themes have them.
  const strict = text
    .replace(/<!--[\s\S]*?(?:-->|$)|<\?xml[^<>]*>/g, (skipped) => skipped.replace(/[^\n]+/g, ""))
    .replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&(?!#?\w+;)/g, (found) => (found === "&" ? "&amp;" : found));
  let depth = 0;
  for (const [tag] of strict.matchAll(/<[^<>!?][^<>]*>/g)) {
    if (tag[1] === "/") depth--;
    else if (!tag.endsWith("/>") && ++depth > LIMITS.nesting + 2) tooDeep(path);
  }
  return loadDependency<typeof import("plist")>("plist").parse(strict);
}

function parsePlist(file: SourceFile): unknown {
  checkSize(file.bytes.length, LIMITS.plistBytes, "a property list", file.path);
  try {
    const data = quietly(() => (file.text ? parseXml(file) : parseBinary(file)));
    return shallowEnough(data, file.path);
  } catch (error) {
    const { name, message, locator } = error as Error & { locator?: { lineNumber?: number } };
    if (name === "ThemewrightError") throw error;
    if (message.includes("call stack")) tooDeep(file.path);
    const cause = message.slice(0, 200).replace(/\.?(?:\n[\s\S]*)?$/, "");
    return syntaxFault("property list", cause, file.text, { file: file.path, line: locator?.lineNumber || undefined });
  }
}

const parsed = new WeakMap<SourceFile, unknown>();

/** The data of a property list, or of JSON, in which the same programs also write theirs. */
export function plistOrJson(file: SourceFile): unknown {
  if (!file.isPlist) return file.parse();
  if (!parsed.has(file)) parsed.set(file, parsePlist(file));
  return parsed.get(file);
}
