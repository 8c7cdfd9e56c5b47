import { isRecord } from "themewright/kit";
import { quote } from "../text/quote.ts";

/** Data as a Vim script expression on one line. Booleans become 0 and 1, and colours their hex. */
export function vimValue(value: unknown): string {
  if (typeof value === "boolean" || typeof value === "number") return String(Number(value));
  if (Array.isArray(value)) return `[${value.map(vimValue).join(", ")}]`;
  if (!isRecord(value)) return quote.vim(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${quote.vim(key)}: ${vimValue(item)}`).join(", ")}}`;
}
