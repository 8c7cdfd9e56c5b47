import { Color } from "../color/color.ts";

/** Whether a value is an object of keys: not a list, a colour or a promise. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    !Color.is(value) &&
    !(value instanceof Promise)
  );
}

/** Whether a value is `NONE`, in any case. */
export function isNone(value: unknown): boolean {
  return typeof value === "string" && value.length === 4 && value.toUpperCase() === "NONE";
}

/** An object for keys that a user chose: `constructor` and `__proto__` are names like any other. */
export function dictionary<Value>(): Record<string, Value> {
  return Object.create(null);
}

/** A dictionary with some members of another. */
export function copyOf<Value>(all: Readonly<Record<string, Value>>, names: readonly string[]): Record<string, Value> {
  const some = dictionary<Value>();
  for (let at = 0; at < names.length; at++) some[names[at] as string] = all[names[at] as string] as Value;
  return some;
}

/** The same, frozen. */
export const pick = <Value>(
  all: Readonly<Record<string, Value>>,
  names: readonly string[],
): Readonly<Record<string, Value>> => Object.freeze(copyOf(all, names));

/** A frozen copy of nested objects and lists, with each colour changed. */
export function mapNestedColors<Tree>(tree: Tree, change: (color: Color) => Color): Tree {
  if (Color.is(tree)) return change(tree) as Tree;
  if (Array.isArray(tree)) return Object.freeze(tree.map((item) => mapNestedColors(item, change))) as Tree;
  if (!isRecord(tree)) return tree;
  const entries = Object.entries(tree).map(([key, value]) => [key, mapNestedColors(value, change)]);
  return Object.freeze(Object.fromEntries(entries));
}

/** Freezes nested objects and lists in place. */
export function deepFreeze<Tree>(tree: Tree): Tree {
  if (typeof tree !== "object" || tree === null || Object.isFrozen(tree)) return tree;
  Object.freeze(tree);
  for (const value of Object.values(tree))
    if (typeof value === "object" && !(value instanceof Color)) deepFreeze(value);
  return tree;
}
