import { Ajv } from "ajv";

// Pieces of JSON Schema, to write down the keys that an app documents.

export const COLOR = { type: "string", pattern: "^#[0-9a-f]{6}$" };
export const TEXT = { type: "string" };

/** An object with all of these keys, any of the optional ones, and no other. */
export const shape = (required: object, optional = {}) => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
  additionalProperties: false,
});

/** The same schema for each key, of a list or of a text with spaces between. */
export const each = (keys: string | string[], schema: object) =>
  Object.fromEntries((Array.isArray(keys) ? keys : keys.trim().split(/\s+/)).map((key) => [key, schema]));

/** A function that lists what is wrong with a parsed file. */
export function faultsAgainst(schema: object) {
  const validate = new Ajv({ allErrors: true }).compile(schema);
  return (data: unknown): string[] =>
    validate(data)
      ? []
      : validate.errors.map((error) => `${error.instancePath} ${error.keyword} ${JSON.stringify(error.params)}`);
}
