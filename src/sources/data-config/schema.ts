// Checks data against the shipped schema, so that the build and an editor agree. A general validator would take longer
// to compile it than the build takes, and would report every branch of an `anyOf` that a value does not fit.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { show } from "../../core/support/errors/error.ts";
import { suggest } from "../../core/support/errors/suggest.ts";
import { packageRoot } from "../../core/support/package.ts";
import { isRecord } from "../../core/theme/records.ts";
import type { Path } from "./lines.ts";

/** The keywords that scripts/schemas.mjs writes. */
export interface Schema {
  readonly $ref?: string;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly items?: Schema | readonly Schema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | false;
}

/** Something that is wrong at a path in the data. */
export interface Fault {
  readonly path: Path;
  readonly message: string;
  readonly hint?: string | undefined;
}

/** The schema of a whole config. */
export const CONFIG: Schema & { readonly definitions: Readonly<Record<string, Schema>> } = JSON.parse(
  readFileSync(join(packageRoot, "schemas", "config.schema.json"), "utf8"),
);

/** The schema of the list of a transform's arguments. */
export const argumentsOf = (name: string): Schema =>
  CONFIG.definitions.StepWithArguments?.properties?.[name]?.anyOf?.[0] ?? {};

/** The schema of one item of a list. */
export const itemOf = ({ items }: Schema, index: number): Schema => (Array.isArray(items) ? items[index] : items) ?? {};

const WORDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

function choicesIn(schema: Schema): readonly Schema[] {
  const name = schema.$ref?.split("/").at(-1);
  // A step is checked as it is made, by the transforms that there are.
  if (name) return name === "Step" ? [{}] : choicesIn(CONFIG.definitions[name] ?? {});
  return (schema.anyOf ?? schema.allOf)?.flatMap(choicesIn) ?? [schema];
}

function fits(value: unknown, { type, enum: values }: Schema): boolean {
  if (values) return values.includes(value);
  if (type === "object") return isRecord(value) && !(value instanceof Date);
  return type === undefined || type === (Array.isArray(value) ? "array" : typeof value);
}

/** A value as messages name it. */
export const shown = (value: unknown): string =>
  value === null ? "nothing" : value instanceof Date ? "a date" : show(value);

function misfit(value: unknown, choices: readonly Schema[], path: Path, subject: string): Fault {
  const takesAnyText = choices.some(({ type }) => type === "string");
  const values = takesAnyText ? [] : choices.flatMap((choice) => choice.enum ?? []);
  const wanted = [...values.map(show), ...choices.flatMap(({ type }) => WORDS[type ?? ""] ?? [])];
  const wouldBeText =
    typeof value === "object" ? value instanceof Date : takesAnyText || values.includes(String(value));
  const hint = wouldBeText && typeof value !== "string" ? "Put it in quotes." : undefined;
  const lostText =
    value === null && takesAnyText ? "In YAML, text that starts with # or is ~ needs quotes." : undefined;
  return {
    path,
    message: `${subject} takes ${[...new Set(wanted)].join(" or ")}, not ${shown(value)}.`,
    hint: hint ?? lostText,
  };
}

function keyFaults(value: Readonly<Record<string, unknown>>, schema: Schema, path: Path, subject: string): Fault[] {
  const { properties = {}, required = [], additionalProperties = {} } = schema;
  const isKnown = (key: string): boolean => additionalProperties !== false || Object.hasOwn(properties, key);
  const faults = Object.entries(value).flatMap(([key, part]): Fault[] => {
    const at = [...path, key];
    if (!isKnown(key))
      return [
        { path: at, message: `${subject} has no key ${show(key)}.`, hint: suggest(key, Object.keys(properties)) },
      ];
    const own = Object.hasOwn(properties, key) ? properties[key] : undefined;
    return faultsIn(part, own ?? (additionalProperties as Schema), at, show(key));
  });
  // A misspelt key is a missing one too.
  const missing = Object.keys(value).every(isKnown) ? required.filter((key) => !Object.hasOwn(value, key)) : [];
  return [...missing.map((key) => ({ path, message: `${subject} needs the key ${show(key)}.` })), ...faults];
}

/** What is wrong with a value, which messages call `subject`. */
export function faultsIn(value: unknown, schema: Schema, path: Path, subject: string): Fault[] {
  const choices = choicesIn(schema);
  const choice = choices.find((one) => fits(value, one));
  if (!choice) return [misfit(value, choices, path, subject)];
  if (choice.type === "object") return keyFaults(value as Record<string, unknown>, choice, path, subject);
  if (!Array.isArray(value) || !choice.items) return [];
  if (choice.maxItems !== undefined && value.length !== choice.maxItems)
    return [{ path, message: `${subject} takes a list of ${choice.maxItems}, not of ${value.length}.` }];
  return value.flatMap((item, index) =>
    faultsIn(item, itemOf(choice, index), [...path, index], `Item ${index + 1} of ${subject}`),
  );
}
