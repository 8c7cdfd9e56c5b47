import { type ColorLike, fail, groupNameFault, isRecord, type Style, show, suggest, tryColor } from "themewright/kit";
import { type ActiveColor, CHANNELS, type Channel, expressionOf } from "./active.ts";

/** The styles that every Neovim has under one name. */
// biome-ignore format: one list
const COMMON_STYLES = [
  "bold", "italic", "underline", "undercurl", "strikethrough", "reverse", "standout", "nocombine",
] as const satisfies readonly Style[];

/** What to change in a group of the active colourscheme. The rest of the group stays. */
export type GroupChange = { readonly [Key in Channel]?: ActiveColor | ColorLike } & {
  readonly [Key in (typeof COMMON_STYLES)[number]]?: boolean;
};

function luaValue(path: string, key: string, value: unknown): string {
  if (CHANNELS.includes(key as Channel)) {
    const expression = expressionOf(value);
    if (typeof value === "string" && value.toUpperCase() === "NONE") return "false";
    if (!expression) fail(`${path} takes a colour, one from the active colourscheme, or "NONE", not ${show(value)}.`);
    return expression.startsWith("rgb(0x") ? `"${tryColor(value)?.hex.slice(0, 7)}"` : `hex(${expression})`;
  }
  const known: readonly string[] = COMMON_STYLES;
  if (!known.includes(key)) fail(`${path} is not an attribute.`, { hint: suggest(key, [...CHANNELS, ...known]) });
  return typeof value === "boolean" ? String(value) : fail(`${path} takes true or false, not ${show(value)}.`);
}

/** What `derive` returned, checked: each group with the Lua table of its changes. */
export function luaChanges(changes: unknown): [group: string, table: string][] {
  if (!isRecord(changes)) {
    fail(`derive returns an object of groups, not ${show(changes)}.`, { hint: "Write (active) => ({ … })." });
  }
  return Object.entries(changes).map(([name, change]) => {
    const fault = groupNameFault(name);
    if (fault) fail(`derive: ${fault}`);
    if (!isRecord(change) || expressionOf(change)) {
      fail(`derive: ${name} takes an object such as { bg: active.Normal.bg }.`);
    }
    const given = Object.entries(change).filter(([, value]) => value !== undefined);
    const fields = given.map(([key, value]) => `${key} = ${luaValue(`derive: ${name}.${key}`, key, value)}`);
    return [name, `{ ${fields.join(", ")} }`];
  });
}
