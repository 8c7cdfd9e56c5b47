import type { Highlight } from "./highlights.ts";

// biome-ignore format: one list
const RESERVED = new Set([
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in", "local", "nil", "not",
  "or", "repeat", "return", "then", "true", "until", "while",
]);

/** A group's name as the key of a Lua table. */
export function luaKey(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && !RESERVED.has(name) ? name : `["${name}"]`;
}

const table = (fields: readonly string[]): string => (fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}");
const flags = (styles: readonly string[]): string[] => styles.map((style) => `${style} = true`);

/** A highlight as the table that `nvim_set_hl` takes. */
export function luaTable({ link, looks, default: isDefault }: Highlight, withCterm = true): string {
  const fields = looks ? [] : [`link = "${link}"`];
  if (looks) {
    for (const key of ["fg", "bg", "sp"] as const) if (looks[key]) fields.push(`${key} = "${looks[key]}"`);
    if (looks.blend !== undefined) fields.push(`blend = ${looks.blend}`);
    fields.push(...flags(looks.gui));
  }
  if (looks && withCterm) {
    for (const key of ["ctermfg", "ctermbg"] as const)
      if (looks[key] !== undefined) fields.push(`${key} = ${looks[key]}`);
    // Without a `cterm` table, Neovim copies the other styles.
    if (looks.cterm.join() !== looks.gui.join())
      fields.push(`cterm = ${table(looks.cterm.length > 0 ? flags(looks.cterm) : ["bold = false"])}`);
  }
  if (isDefault) fields.push("default = true");
  return table(fields);
}
