import { color } from "../../color/color.ts";
import { type Place, type Problem, show, ThemewrightError } from "../../support/errors/error.ts";
import { placeOf, problemsOf } from "../../support/errors/place.ts";
import { suggest } from "../../support/errors/suggest.ts";
import { LIMITS } from "../../support/limits.ts";
import { isRecord } from "../records.ts";
import type { Layer } from "../theme.ts";

/** Stands in for a colour that could not be found, so that the rest of the theme is still checked. */
export const PLACEHOLDER = color("#ff00ff");

/** A part of a layer that is being resolved: a group, a palette entry, a section. */
export interface Subject {
  readonly layer: Layer;
  /** The keys that lead to it within the layer. */
  readonly keys: readonly string[];
  /** What messages call it. */
  readonly label: string;
}

/** A section of a layer as a subject. */
export function sectionOf(layer: Layer, ...keys: string[]): Subject {
  return { layer, keys, label: keys.join(".") };
}

/** Collects every problem of one theme, and knows what is being resolved for what. */
export class Report {
  /** Whether so many problems were found that looking for more would only waste time. */
  isFull = false;
  /** Whether a problem came up within `standard`. Its cause is then in a later layer. */
  isOfStandard = false;
  readonly #problems = new Map<string, Problem>();
  readonly #stack: Subject[] = [];
  readonly #top: Layer;
  #count = 0;

  /** @param top The layer that is blamed for what goes wrong in a built-in one. */
  constructor(top: Layer) {
    this.#top = top;
  }

  /** What is being resolved now. */
  get current(): Subject | undefined {
    return this.#stack[this.#stack.length - 1];
  }

  /** How many problems were met so far. */
  get count(): number {
    return this.#count;
  }

  /** Adds a problem of the current subject, or of one of its keys. */
  add(message: string, hint?: string, key?: string): undefined {
    this.#push({ message, hint, ...this.#place(key) });
  }

  /** Adds a problem at the line of the user's function that is running. */
  addAtCaller(message: string, hint?: string): void {
    const place = placeOf(new Error());
    this.#push({ message, hint, ...(place.file ? place : this.#place()) });
  }

  /** Runs a job for a subject. If that throws, or is part of a cycle, it is a problem and there is no result. */
  within<Result>(subject: Subject, job: () => Result): Result | undefined {
    const start = this.#stack.indexOf(subject);
    if (start >= 0) {
      const path = [...this.#stack.slice(start), subject].map(({ label }) => label).join(" -> ");
      return this.add(`a cycle of references: ${path}.`, "Give one of them a colour of its own.");
    }
    if (this.#stack.length > LIMITS.referenceDepth) {
      return this.add(`references go more than ${LIMITS.referenceDepth} deep.`);
    }
    const before = this.#count;
    this.#stack.push(subject);
    try {
      return job();
    } catch (error) {
      // After a missing name, a TypeError is only its consequence.
      if (this.#count === before || !(error instanceof TypeError)) {
        for (const problem of problemsOf(error, this.#place())) this.#push(problem);
      }
      return undefined;
    } finally {
      this.#stack.pop();
    }
  }

  /** A section's object, from its function if it has one. */
  open(subject: Subject, input: unknown, context: object): Readonly<Record<string, unknown>> | undefined {
    if (input === undefined || input === null) return {};
    return this.within(subject, () => {
      const value: unknown = typeof input === "function" ? input(context) : input;
      if (isRecord(value)) return value;
      return this.add(`must be an object, not ${show(value)}.`, returnHint(input, value));
    });
  }

  /** Whether a key is one of those known; if not, that is a problem. */
  isKnownKey(key: string, known: readonly string[]): boolean {
    if (known.includes(key)) return true;
    this.add(`unknown key ${show(key)}.`, suggest(key, known), key);
    return false;
  }

  /** Throws all the problems, if there are any, with their likely `causes` first. */
  finish(causes: readonly Problem[] = []): void {
    if (this.#problems.size > 0) throw new ThemewrightError([...causes, ...this.#problems.values()]);
  }

  #place(key?: string): Place {
    const place = this.current?.layer.place();
    if (!place?.file) return this.#top.place();
    return { ...place, keys: [...(this.current?.keys ?? []), ...(key === undefined ? [] : [key])] };
  }

  #push(problem: Problem): void {
    this.#count++;
    this.isOfStandard ||= this.current?.layer.derivedInLua === true;
    const label = this.current?.label;
    const message = label ? `${label}: ${problem.message}` : problem.message.replace(/^./, (c) => c.toUpperCase());
    this.#problems.set(`${message} ${problem.file} ${problem.line}`, { ...problem, message });
    this.isFull = this.#problems.size >= 200;
  }
}

/** The usual reasons for a function giving no object. */
export function returnHint(input: unknown, value: unknown): string | undefined {
  if (typeof input !== "function") return undefined;
  if (value instanceof Promise) return "A theme's functions cannot be async.";
  return value === undefined ? "An arrow function needs parentheses around an object: () => ({ … })." : undefined;
}
