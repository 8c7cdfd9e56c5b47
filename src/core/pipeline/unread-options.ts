import { isResolved } from "../theme/resolve.ts";
import { isTheme } from "../theme/theme.ts";

/** The arguments of a transform's factory, and which of the options among them it has not looked at. */
export interface WatchedOptions {
  readonly args: readonly unknown[];
  hasUnread(): boolean;
  /** Gives each name once. */
  takeUnread(): string[];
}

const isOptions = (value: unknown): value is object =>
  typeof value === "object" &&
  value !== null &&
  Object.getPrototypeOf(value) === Object.prototype &&
  !isTheme(value) &&
  !isResolved(value);

/** Watches the objects that come after a factory's `required` arguments. */
export function watchOptions(given: readonly unknown[], required: number): WatchedOptions {
  const unread = new Set<string>();
  const args = given.map((value, index) => {
    if (index < required || !isOptions(value)) return value;
    for (const key of Object.keys(value)) unread.add(key);
    return new Proxy(value, {
      get(target, key) {
        unread.delete(key as string);
        return Reflect.get(target, key);
      },
    });
  });
  const takeUnread = (): string[] => [...unread].filter((key) => unread.delete(key));
  return { args, hasUnread: () => unread.size > 0, takeUnread };
}
