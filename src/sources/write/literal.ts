import { quote } from "../../../transforms/text/quote.ts";

const WIDTH = 120;
const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

/** Source code, which is written as it is. */
class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** The code that reads a path of keys from a variable. */
export function access(variable: string, path: readonly string[]): Code {
  return new Code(variable + path.map((key) => (isIdentifier(key) ? `.${key}` : `[${quote.toml(key)}]`)).join(""));
}

/** A key of an object literal, with its colon. */
export function keyOf(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === "__proto__") return '["__proto__"]: ';
  return `${isIdentifier(key) ? key : quote.toml(key)}: `;
}

const isNested = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(value instanceof Code);

function membersOf(value: object): [key: string, value: unknown][] {
  if (Array.isArray(value)) return value.map((item) => ["", item]);
  return Object.entries(value).map(([key, item]) => [keyOf(key), item]);
}

function inline(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (!isNested(value)) return typeof value === "string" ? quote.toml(value) : String(value);
  const members = membersOf(value).map(([key, item]) => key + inline(item));
  if (Array.isArray(value)) return `[${members.join(", ")}]`;
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

/** The members of an object or a list, one below the other. */
export function memberLines(value: object, indent: string): string[] {
  return membersOf(value).flatMap(([key, item]) => {
    const line = `${indent}${key}${inline(item)},`;
    if (line.length <= WIDTH || !isNested(item)) return line;
    const [open, close] = Array.isArray(item) ? "[]" : "{}";
    return [`${indent}${key}${open}`, ...memberLines(item, `${indent}  `), `${indent}${close},`];
  });
}
