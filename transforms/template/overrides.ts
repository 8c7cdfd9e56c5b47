import { Color, type ColorValue, fail, isRecord, type ResolvedTheme, show, suggest, tryColor } from "themewright/kit";

/** Colours for a port's own keys, in place of the derived ones. A path may also start with `ui`, `terminal` or `groups`. */
export type Overrides =
  Readonly<Record<string, ColorValue>> | ((theme: ResolvedTheme) => Readonly<Record<string, ColorValue | undefined>>);

function colorAt(root: unknown, path: readonly string[]): Color | undefined {
  const [key, ...rest] = path;
  if (key === undefined) return Color.is(root) ? root : undefined;
  if (typeof root !== "object" || root === null) return undefined;
  // A capture's name has dots of its own.
  return (
    colorAt(Reflect.get(root, key), rest) ??
    (rest.length > 0 ? colorAt(root, [`${key}.${rest[0]}`, ...rest.slice(1)]) : undefined)
  );
}

/** Hands a template the author's colour for a key, where there is one. */
export class Picker {
  readonly #chosen = new Map<string, Color>();
  readonly #offered = new Set<string>();

  constructor(theme: ResolvedTheme, overrides: Overrides = {}) {
    const given = typeof overrides === "function" ? overrides(theme) : overrides;
    if (!isRecord(given)) fail(`overrides takes an object of colours, not ${show(given)}.`);
    for (const [key, value] of Object.entries(given)) {
      const path = typeof value === "string" && !value.startsWith("#") ? value.split(".").slice(0, 12) : [];
      const found =
        colorAt(theme.palette, path) ?? colorAt(theme.roles, path) ?? colorAt(theme, path) ?? tryColor(value);
      this.#chosen.set(
        key,
        found?.over(theme.ui.background) ?? fail(`the override of ${show(key)}, ${show(value)}, is not a colour.`),
      );
    }
  }

  /** The colour for a key. */
  readonly pick = <Derived>(key: string, derived: Derived): Color | Derived => {
    if (this.#chosen.size === 0) return derived;
    this.#offered.add(key);
    return this.#chosen.get(key) ?? derived;
  };

  /** Keys with their colours, for a loop. `prefix` is how overrides name the section that they are in. */
  readonly entries = <Derived>(derived: Readonly<Record<string, Derived>>, prefix = ""): [string, Color | Derived][] =>
    this.#chosen.size === 0
      ? Object.entries(derived)
      : Object.entries(derived).map(([key, value]) => [key, this.pick(prefix + key, value)]);

  /** Refuses an override that the template never asked for. */
  finish(): void {
    for (const key of this.#chosen.keys()) {
      if (!this.#offered.has(key))
        fail(`there is no key ${show(key)} to override.`, { hint: suggest(key, this.#offered) });
    }
  }
}
