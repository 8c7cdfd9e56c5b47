import { fail, show } from "../../support/errors/error.ts";

const CHOICES = Symbol.for("themewright.choices");

/** A value that an option may take. */
export type ChoiceValue = string | number | boolean;

/** An option as `choice()` declares it. */
export interface Choice {
  readonly [CHOICES]: true;
  readonly values: readonly ChoiceValue[];
  readonly initial: ChoiceValue;
}

/** Whether a value came from `choice()`. */
export const isChoice = (value: unknown): value is Choice =>
  typeof value === "object" && value !== null && CHOICES in value;

/** Declares an option of your own with a few values, which a plugin's users can choose from. Functions read the plain value. */
export function choice<const Value extends ChoiceValue>(values: readonly Value[], initial: NoInfer<Value>): Value {
  const isValue = (value: unknown): boolean => ["string", "boolean"].includes(typeof value) || Number.isFinite(value);
  if (
    !Array.isArray(values) ||
    !values.every(isValue) ||
    new Set(values.map(String)).size < Math.max(2, values.length)
  ) {
    fail(`choice() takes a list of two or more different words or numbers, not ${show(values)}.`);
  }
  if (!values.includes(initial)) fail(`choice() takes one of its values as the default, not ${show(initial)}.`);
  const declared: Choice = { [CHOICES]: true, values: [...values], initial };
  return declared as unknown as Value;
}
