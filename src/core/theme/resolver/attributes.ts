import type { Color } from "../../color/color.ts";
import { Slot } from "../../color/slot.ts";
import { show } from "../../support/errors/error.ts";
import { suggest } from "../../support/errors/suggest.ts";
import { isNone, isRecord } from "../records.ts";
import type { Group } from "../resolved.ts";
import { STYLES, type Style, styleNamed, styleWords, UNDERLINES } from "../styles.ts";
import type { MaybeColor } from "./color-tree.ts";
import type { Report } from "./report.ts";

/** A group while it is put together. */
export type Draft = { -readonly [Key in keyof Group]: Group[Key] };

/** What reading attributes needs from the rest of the theme. */
export interface AttributeContext {
  readonly report: Report;
  readonly ctermIndexes: ReadonlyMap<Color, number>;
  color(value: unknown, key: string): MaybeColor;
  /** `Normal`'s index for `ctermfg=bg` and the like. */
  normalIndex(which: "fg" | "bg"): number | "NONE";
}

const COLOR_KEYS = new Map<string, "fg" | "bg" | "sp">([
  ["fg", "fg"],
  ["bg", "bg"],
  ["sp", "sp"],
  ["guifg", "fg"],
  ["guibg", "bg"],
  ["guisp", "sp"],
]);
const STYLE_KEYS = new Set<string>(STYLES);
/** What belongs to a group alone: neither a link to it nor a copy of it has these. */
export const OWN_KEYS: readonly string[] = ["link", "linkInVim", "default", "meta"];
const OTHER_KEYS = ["blend", "gui", "style", "ctermfg", "ctermbg", "cterm", "inherit", ...OWN_KEYS];
const SYNONYMS = new Map([
  ["foreground", "fg"],
  ["background", "bg"],
  ["special", "sp"],
  ["color", "fg"],
  ["inverse", "reverse"],
  ["extends", "inherit"],
]);

/** What Vim makes of its terminal colour names when it has 256 colours. */
// biome-ignore format: one table
const CTERM_NAMES = new Map(Object.entries({
  black: 0, darkred: 1, darkgreen: 2, darkyellow: 3, darkblue: 4, darkmagenta: 5, darkcyan: 6, lightgray: 7,
  lightgrey: 7, red: 9, green: 10, yellow: 11, blue: 12, magenta: 13, cyan: 14, white: 15, lightblue: 81,
  lightgreen: 121, brown: 130, lightcyan: 159, lightred: 224, lightmagenta: 225, lightyellow: 229, darkgray: 242,
  darkgrey: 242, gray: 248, grey: 248,
}));

function readStyles(value: unknown, key: string, report: Report): Style[] {
  const list = key === "cterm" && isRecord(value) ? Object.keys(value).filter((name) => value[name]) : value;
  if (typeof list !== "string" && !Array.isArray(list)) {
    report.add(`${key} takes styles such as "bold,italic", not ${show(value)}.`, undefined, key);
    return [];
  }
  const found = styleWords(list).map(
    (word) => styleNamed(word) ?? report.add(`${key} has the unknown style ${show(word)}.`, suggest(word, STYLES), key),
  );
  const underline = UNDERLINES.findLast((style) => found.includes(style));
  return STYLES.filter((style) => found.includes(style) && (style === underline || !isUnderline(style)));
}

/** A colour's 256-colour index. While a theme is recorded, a slot stands in for its own index. */
export const indexOfColor = (color: Color): number => (color instanceof Slot ? (color as never) : color.cterm);

function readIndex(value: unknown, key: string, context: AttributeContext): number | "NONE" {
  if (value instanceof Slot) return indexOfColor(value);
  const word = typeof value === "string" ? value.toLowerCase() : "";
  if (typeof value === "number" || /^\d{1,3}$/.test(word)) {
    const index = Number(value);
    if (Number.isInteger(index) && index >= 0 && index <= 255) return index;
    return context.report.add(`${key} takes 0 to 255, not ${show(value)}.`, undefined, key) ?? "NONE";
  }
  if (word === "fg" || word === "bg") return context.normalIndex(word);
  const found = CTERM_NAMES.get(word) ?? context.color(value, key);
  return typeof found === "object" ? indexOfColor(found) : found;
}

function isUnderline(style: Style): boolean {
  return style.startsWith("under");
}

function setStyle(draft: Draft, style: Style, on: boolean): void {
  if (!on) delete draft[style];
  else {
    if (isUnderline(style)) for (const other of UNDERLINES) delete draft[other];
    draft[style] = true;
  }
}

function setColor(draft: Draft, channel: "fg" | "bg" | "sp", value: Color | "NONE"): void {
  if (value === "NONE") delete draft[channel];
  else draft[channel] = value;
  // An inherited index would go on showing the old colour.
  if (channel === "fg" && "ctermfg" in draft) delete draft.ctermfg;
  if (channel === "bg" && "ctermbg" in draft) delete draft.ctermbg;
}

function readFlag(value: unknown, key: string, report: Report): boolean {
  if (typeof value !== "boolean") report.add(`${key} takes true or false, not ${show(value)}.`, undefined, key);
  return value === true;
}

/** Applies the attributes that an author wrote to a draft that holds the inherited ones. */
export function applyAttributes(
  draft: Draft,
  input: Readonly<Record<string, unknown>>,
  context: AttributeContext,
): void {
  const { report } = context;
  if (input.gui !== undefined || input.style !== undefined) {
    for (const style of STYLES) delete draft[style];
    delete draft.cterm;
    for (const key of ["gui", "style"]) {
      if (input[key] !== undefined)
        for (const style of readStyles(input[key], key, report)) setStyle(draft, style, true);
    }
  }
  for (const key in input) {
    const value = input[key];
    if (value === undefined) continue;
    const channel = COLOR_KEYS.get(key);
    if (channel) {
      if (channel !== key && input[channel] !== undefined)
        report.add(`has both ${channel} and ${key}.`, "Keep one.", key);
      const color = context.color(value, key);
      setColor(draft, channel, color);
      const index = context.ctermIndexes.get(color as Color);
      if (index !== undefined && channel !== "sp") draft[`cterm${channel}`] = index;
    } else if (STYLE_KEYS.has(key)) {
      const on = readFlag(value, key, report);
      setStyle(draft, key as Style, on);
      if (draft.cterm) draft.cterm = STYLES.filter((style) => (style === key ? on : draft.cterm?.includes(style)));
    } else if (!OTHER_KEYS.includes(key)) {
      const hint = suggest(SYNONYMS.get(key) ?? key, [...COLOR_KEYS.keys(), ...STYLES, ...OTHER_KEYS]);
      report.add(`unknown key ${show(key)}.`, hint, key);
    }
  }
  if (input.ctermfg !== undefined) draft.ctermfg = readIndex(input.ctermfg, "ctermfg", context);
  if (input.ctermbg !== undefined) draft.ctermbg = readIndex(input.ctermbg, "ctermbg", context);
  if (input.cterm !== undefined) draft.cterm = readStyles(input.cterm, "cterm", report);
  if (draft.cterm) Object.freeze(draft.cterm);
  if (input.default !== undefined && readFlag(input.default, "default", report)) draft.default = true;
  if (input.meta !== undefined) draft.meta = input.meta;
  const { blend } = input;
  if (isNone(blend)) delete draft.blend;
  else if (typeof blend === "number" && blend >= 0 && blend <= 100) draft.blend = Math.round(blend);
  else if (blend !== undefined) report.add(`blend takes 0 to 100, not ${show(blend)}.`, undefined, "blend");
}

/** A group's looks, without what belongs to that group alone. */
export function looksOf(group: Group): Draft {
  if (!("link" in group || "linkInVim" in group || "default" in group || "meta" in group)) return { ...group };
  const { link: _link, linkInVim: _linkInVim, default: _default, meta: _meta, ...looks } = group;
  return looks;
}
