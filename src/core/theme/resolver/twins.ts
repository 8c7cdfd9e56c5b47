import { Color } from "../../color/color.ts";
import type { Group } from "../resolved.ts";

/** Groups that are written alike. Most of a theme's are, and all of them can share the value of the first. */
export class Twins {
  /** The one that was resolved, if it had no problem. */
  first: { readonly value: Group | undefined; readonly hops: number } | undefined = undefined;
  /** How they are written. */
  input: unknown = undefined;
  // Most have one continuation at most, and a map for each would be most of the parser's memory.
  #part: unknown = undefined;
  #only: Twins | undefined = undefined;
  #others: Map<unknown, Twins> | undefined = undefined;

  /** Those written as this definition is; undefined if it holds more than colours, words, numbers and flags. */
  of(input: unknown): Twins | undefined {
    if (typeof input !== "object" || input === null || Object.getPrototypeOf(input) !== Object.prototype)
      return undefined;
    let twins: Twins = this;
    for (const key in input) {
      const value = (input as Record<string, unknown>)[key];
      if (typeof value === "object" && !(value instanceof Color)) return undefined;
      twins = twins.#after(key).#after(value);
    }
    twins.input ??= input;
    return twins;
  }

  #after(part: unknown): Twins {
    if (!this.#only) {
      this.#part = part;
      this.#only = new Twins();
    }
    if (this.#part === part) return this.#only;
    this.#others ??= new Map();
    let twins = this.#others.get(part);
    if (!twins) {
      twins = new Twins();
      this.#others.set(part, twins);
    }
    return twins;
  }
}
