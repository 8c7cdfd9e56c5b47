import { fail } from "../core/support/errors/error.ts";
import { LIMITS } from "../core/support/limits.ts";

/** Refuses a file that is nested past the limit. */
export function tooDeep(file: string): never {
  return fail(`The file is nested more than ${LIMITS.nesting} deep.`, { file });
}

/** Refuses a file that holds more values than the limit. */
export function tooMany(file: string): never {
  return fail(`The file holds more than the limit of ${LIMITS.dataValues} values.`, { file });
}

/** Refuses a file that is larger than the limit for its syntax. */
export function checkSize(size: number, limit: number, syntax: string, file: string): void {
  if (size > limit) fail(`The file is larger than the limit of ${limit >> 20} MB for ${syntax}.`, { file });
}

/** Whether a global pattern matches more often than a limit. It stops counting there. */
export function matchesOver(text: string, pattern: RegExp, limit: number): boolean {
  if (text.length <= limit) return false;
  let count = 0;
  for (const _ of text.matchAll(pattern)) if (++count > limit) return true;
  return false;
}

/** Parsed data, if it is within the limit on nesting, so that whatever reads it may recurse. */
export function shallowEnough<Value>(value: Value, file: string, depth = 1): Value {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (depth > LIMITS.nesting) tooDeep(file);
  for (const item of Object.values(value)) shallowEnough(item, file, depth + 1);
  return value;
}
