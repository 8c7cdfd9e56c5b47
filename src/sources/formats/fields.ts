import { isRecord } from "../../core/theme/records.ts";
import type { Data } from "../syntax.ts";

/** The value at a path of keys, each in any letter case. */
export function field(data: unknown, ...path: readonly string[]): unknown {
  return path.reduce((parent, key) => {
    if (!isRecord(parent)) return undefined;
    if (Object.hasOwn(parent, key)) return parent[key];
    const spelling = Object.keys(parent).find((other) => other.toLowerCase() === key.toLowerCase());
    return spelling === undefined ? undefined : parent[spelling];
  }, data);
}

/** The object at a path; an empty one if there is none. */
export function recordAt(data: unknown, ...path: readonly string[]): Data {
  const value = field(data, ...path);
  return isRecord(value) ? value : {};
}

/** The list at a path; an empty one if there is none. */
export function listAt(data: unknown, ...path: readonly string[]): readonly unknown[] {
  const value = field(data, ...path);
  return Array.isArray(value) ? value : [];
}

/** The text at a path, unless it is missing or blank. */
export function textAt(data: unknown, ...path: readonly string[]): string | undefined {
  const value = field(data, ...path);
  return typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;
}

/** An object without its undefined values. */
export function defined<Value>(entries: Readonly<Record<string, Value | undefined>>): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(entries).filter((entry): entry is [string, Value] => entry[1] !== undefined),
  );
}
