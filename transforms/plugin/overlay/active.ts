import { type BuiltinGroup, type ColorLike, fail, groupNameFault, show, suggest, tryColor } from "themewright/kit";

/** The colours of a group. */
export const CHANNELS = ["fg", "bg", "sp"] as const;

/** A colour's place in a group. */
export type Channel = (typeof CHANNELS)[number];

/** A colour of whichever colourscheme is active. It is worked out in the editor, as the same methods of `Color` would. */
export interface ActiveColor {
  /** Lighter, by a percentage of the way to white. */
  lighten(percent: number): ActiveColor;
  /** Darker, by a percentage of the way to black. */
  darken(percent: number): ActiveColor;
  /** More saturated, by a percentage of the way to full. */
  saturate(percent: number): ActiveColor;
  /** Less saturated, by a percentage of the way to grey. */
  desaturate(percent: number): ActiveColor;
  /** With the hue turned by degrees. */
  rotate(degrees: number): ActiveColor;
  /** Blended in RGB with a share, from 0 to 1, of another colour. */
  blend(other: ActiveColor | ColorLike, share: number): ActiveColor;
  /** This colour or, where the colourscheme has none, another. */
  or(other: ActiveColor | ColorLike): ActiveColor;
}

/** The colours of a group in whichever colourscheme is active. */
type ActiveGroup = Readonly<Record<Channel, ActiveColor>>;

/** The groups of whichever colourscheme is active. */
export type ActiveGroups = Readonly<Record<BuiltinGroup, ActiveGroup> & Record<string, ActiveGroup>>;

/** The Lua expression behind each active colour. Its value is `{ r, g, b }` from 0 to 1, or nil. */
const expressions = new WeakMap<object, string>();

/** The Lua expression for an active colour or a plain one; undefined if the value is neither. */
export function expressionOf(value: unknown): string | undefined {
  const plain = expressions.has(value as object) ? undefined : tryColor(value);
  return plain ? `rgb(0x${plain.hex.slice(1, 7)})` : expressions.get(value as object);
}

/** An object that answers for these keys only, and names the nearest for any other. */
function strict<Known extends object>(known: Known, path: string): Known {
  return new Proxy(known, {
    get: (target, key) =>
      typeof key === "symbol" || key in target
        ? Reflect.get(target, key)
        : fail(`${path} has no ${show(key)}: it is known only in the editor.`, {
            hint: suggest(key, Object.keys(target)),
          }),
  });
}

function activeColor(expression: string, path: string): ActiveColor {
  const next = (lua: string): ActiveColor => activeColor(lua, path);
  const amount = (method: string, value: number): number =>
    Number.isFinite(value) ? value : fail(`${path}.${method}() takes a number, not ${show(value)}.`);
  const operand = (method: string, value: unknown): string =>
    expressionOf(value) ?? fail(`${path}.${method}() takes a colour, not ${show(value)}.`);
  const adjusted = (channel: "h" | "s" | "l", by: number): ActiveColor =>
    next(`adjust(${expression}, "${channel}", ${by})`);
  const color = strict<ActiveColor>(
    {
      lighten: (percent) => adjusted("l", amount("lighten", percent)),
      darken: (percent) => adjusted("l", -amount("darken", percent)),
      saturate: (percent) => adjusted("s", amount("saturate", percent)),
      desaturate: (percent) => adjusted("s", -amount("desaturate", percent)),
      rotate: (degrees) => adjusted("h", amount("rotate", degrees)),
      blend: (other, share) =>
        next(`blend(${expression}, ${operand("blend", other)}, ${Math.min(1, Math.max(0, amount("blend", share)))})`),
      or: (other) => next(`(${expression} or ${operand("or", other)})`),
    },
    path,
  );
  expressions.set(color, expression);
  return color;
}

/** What `derive` is called with: any group, by its name. */
export function activeGroups(): ActiveGroups {
  const groupNamed = (name: string): ActiveGroup => {
    const fault = groupNameFault(name);
    if (fault) fail(fault);
    const colors = CHANNELS.map((key) => [key, activeColor(`rgb(shown("${name}").${key})`, `active.${name}.${key}`)]);
    return strict(Object.fromEntries(colors), `active.${name}`);
  };
  return new Proxy({} as ActiveGroups, { get: (_, name) => (typeof name === "string" ? groupNamed(name) : undefined) });
}
