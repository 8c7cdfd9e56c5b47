import { LIMITS } from "../../../core/support/limits.ts";
import { dictionary, isRecord } from "../../../core/theme/records.ts";
import { tooDeep } from "../../bounds.ts";

/** Stands for a value that only running the script would give. */
export const COMPUTED = Symbol("computed");

type Table = Record<string, unknown>;

const OPENERS = ["(", "{", "[", "function", "if", "do", "repeat"];
const CLOSERS = [")", "}", "]", "end", "until"];
/** What makes the value before it only part of an expression. */
const CONTINUES = ["(", "[", ":", "..", "and", "or", "{"];

const isString = (token = ""): boolean => /^["']/.test(token);
const isName = (token = ""): boolean => /^[a-z_]/i.test(token);

/** Reads the strings and tables that a Lua script assigns, and variables that hold them. It runs nothing. */
class Assignments {
  readonly variables: Table = dictionary();
  readonly #tokens: readonly string[];
  readonly #file: string;
  #at = 0;
  #returns = 0;

  constructor(tokens: readonly string[], file: string) {
    this.#tokens = tokens;
    this.#file = file;
    while (this.#at < this.#tokens.length) this.#statement();
  }

  #peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead] ?? "";
  }

  #statement(): void {
    if (this.#peek() === "return") {
      this.#at++;
      const value = this.#value(1);
      if (!isRecord(value)) return;
      // A module's function may return the colours, before the script returns the module.
      this.variables[`return ${++this.#returns}`] = value;
      this.variables.return = value;
    } else if (!isName(this.#peek())) this.#at++;
    else {
      const path = this.#path();
      if (this.#peek() !== "=") return;
      this.#at++;
      const key = path.pop() as string;
      let table = this.variables;
      for (const step of path) {
        if (!isRecord(table[step])) table[step] = dictionary();
        table = table[step] as Table;
      }
      table[key] = this.#value(1);
    }
  }

  /** `a.b["c"]`. */
  #path(): string[] {
    const path = [this.#tokens[this.#at++] as string];
    for (;;) {
      const isDotted = this.#peek() === "." && isName(this.#peek(1));
      if (!isDotted && !(this.#peek() === "[" && isString(this.#peek(1)) && this.#peek(2) === "]")) return path;
      path.push(isDotted ? this.#peek(1) : this.#peek(1).slice(1, -1));
      this.#at += isDotted ? 2 : 3;
    }
  }

  #value(depth: number): unknown {
    const token = this.#peek();
    let value: unknown;
    if (token === "{") value = this.#table(depth);
    else if (isString(token)) value = this.#tokens[this.#at++]?.slice(1, -1);
    else if (isName(token) && token !== "function")
      value = this.#path().reduce<unknown>((table, key) => (isRecord(table) ? table[key] : undefined), this.variables);
    return value === undefined || CONTINUES.includes(this.#peek()) ? COMPUTED : value;
  }

  /** Items without a key are numbered from 0. */
  #table(depth: number): Table {
    if (depth > LIMITS.nesting) tooDeep(this.#file);
    const table: Table = dictionary();
    let index = 0;
    this.#at++;
    while (this.#peek() !== "}" && this.#peek() !== "") {
      const isBracketed = this.#peek() === "[" && this.#peek(3) === "=";
      const isNamed = this.#peek(1) === "=";
      const key = isBracketed ? this.#peek(1).replace(/^["']|["']$/g, "") : isNamed ? this.#peek() : String(index++);
      this.#at += isBracketed ? 4 : isNamed ? 2 : 0;
      table[key] = this.#value(depth + 1);
      this.#skipItem();
    }
    this.#at++;
    return table;
  }

  #skipItem(): void {
    for (let open = 0; this.#peek() !== "" && (open > 0 || this.#peek() !== "}"); ) {
      const token = this.#tokens[this.#at++] as string;
      if (open === 0 && (token === "," || token === ";")) return;
      if (OPENERS.includes(token)) open++;
      else if (CLOSERS.includes(token)) open = Math.max(0, open - 1);
    }
  }
}

/** A script's variables, and as `return` the last table that it returns. Tables may hold one another in a cycle. */
export function luaVariables(tokens: readonly string[], file: string): Readonly<Table> {
  return new Assignments(tokens, file).variables;
}
