import { type Color, color, tryColor } from "../../core/color/color.ts";
import * as constructors from "../../core/color/constructors.ts";
import { lineOf } from "../../core/support/errors/place.ts";
import { isBuiltinGroup } from "../../core/theme/known-groups.ts";
import { findGroup, shownGroup } from "../../core/theme/lookup.ts";
import { asColor } from "../../core/theme/models/ui.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { ownColors } from "../../lint/places.ts";
import type { Mark, Painting, Request } from "./protocol.ts";

/** Longer lines are generated, and Neovim stops colouring them too. */
const LONGEST_LINE = 3000;
/** Each colour takes a highlight group, of which Neovim has 20,000; and each entry a search of the file. */
const MOST_COLORS = 2000;
/** Below this contrast, a name painted in its own style would vanish from the file. */
const VISIBLE = 1.15;

const TOKEN = /#\w+|\b[a-z]+\([-\w\s.,%/]*\)|[\w@][\w@.-]*/g;
const COLOR_KEY = /\b(?:fg|bg|sp|guifg|guibg|guisp)["']?\s*[:=]\s*["']?$/;

/** Where a token stands. */
interface Token {
  readonly text: string;
  readonly before: string;
  readonly after: string;
}

const isQuoted = ({ before, after }: Token): boolean => /["'`]$/.test(before) && after[0] === before.at(-1);

/** `hsl(208, 90, 12)` as a call in code; in quotes, the same letters are CSS. */
function constructed(text: string): Color | undefined {
  const [name = "", ...args] = text.slice(0, -1).split(/[(,]/);
  const numbers = args.map((arg) => (arg.trim() === "" ? Number.NaN : Number(arg)));
  if (numbers.length < 3 || !numbers.every(Number.isFinite)) return undefined;
  const [, construct] = Object.entries(constructors).find(([key]) => key === name) ?? [];
  return construct?.(...(numbers as [number, number, number]));
}

function literal(token: Token): Color | undefined {
  const { text, before } = token;
  if (text.endsWith(")")) return (isQuoted(token) ? undefined : constructed(text)) ?? tryColor(text);
  if (/^(?:#|0x)/.test(text)) return tryColor(text);
  // Any word might be a colour's name, or six hex digits.
  return COLOR_KEY.test(before) && isQuoted(token) ? tryColor(text) : undefined;
}

/** The colour at the start of a path: `palette.sea` of `palette.sea.hex`. */
function colorAt(tree: unknown, [key, ...rest]: readonly string[]): Color | undefined {
  const found = asColor(tree as Color);
  if (found) return key === "bright" || key === "dim" ? found[key] : found;
  const isBranch = typeof tree === "object" && tree !== null && key !== undefined && Object.hasOwn(tree, key);
  return isBranch ? colorAt((tree as Record<string, unknown>)[key], rest) : undefined;
}

function named({ palette, roles }: ResolvedTheme, token: Token): Color | undefined {
  const path = token.text.split(".");
  const isValue = COLOR_KEY.test(token.before);
  // As a group's value, "fg" and "bg" are Normal's.
  if (path.length === 1 && (!isValue || /^[fb]g$/.test(token.text))) return undefined;
  return colorAt({ palette, roles }, path) ?? colorAt(palette, path) ?? colorAt(roles, path);
}

/** The group that a token names, and where in the token the name starts: `g.Normal.fg`, or TOML's `groups.Normal`. */
function groupIn(theme: ResolvedTheme, token: Token): [name: string, offset: number] | undefined {
  const { text, before, after } = token;
  const isKey = /^["']?\s*[:=]/.test(after);
  const isLink = /\b(?:link|inherit)["']?\s*[:=]\s*["']?$/.test(before);
  if (isLink && (findGroup(theme.groups, text) || isBuiltinGroup(text))) return [text, 0];
  if ((isKey || isQuoted(token)) && Object.hasOwn(theme.groups, text)) return [text, 0];
  const [owner = "", member = ""] = text.split(".");
  return !owner.startsWith("@") && Object.hasOwn(theme.groups, member) ? [member, owner.length + 1] : undefined;
}

function marksOfLine(theme: ResolvedTheme, line: string, row: number): Mark<string>[] {
  return [...line.matchAll(TOKEN)].flatMap(({ 0: text, index }): Mark<string>[] => {
    const end = index + text.length;
    const token = { text, before: line.slice(Math.max(0, index - 24), index), after: line.slice(end, end + 24) };
    const from = Buffer.byteLength(line.slice(0, index));
    const shown = (found: Color): string => found.over(theme.ui.background).hex;
    const reference = named(theme, token);
    const start = isQuoted(token) ? from - 1 : from;
    // What `palette.sea.darken(10)` comes to is not known here, and the sea itself would mislead.
    if (reference) return token.after.startsWith("(") ? [] : [["dot", row, start, start, shown(reference)]];
    const written = literal(token);
    if (written) return [["fill", row, from, from + Buffer.byteLength(text), shown(written)]];
    const [name, offset = 0] = groupIn(theme, token) ?? [];
    if (name === undefined) return [];
    const { fg, bg } = shownGroup(theme.groups, name) ?? {};
    const isVisible = (fg ?? theme.ui.foreground).contrast(bg ?? theme.ui.background) >= VISIBLE;
    return isVisible ? [["group", row, from + offset, from + offset + name.length, name]] : [];
  });
}

/** A dot for each palette entry or role whose line does not show its colour yet, such as one that is computed. */
function entryMarks(theme: ResolvedTheme, file: string, text: string, known: readonly Mark<string>[]): Mark<string>[] {
  const lines = text.split("\n");
  const shown = new Set(known.map(([, row, , , paint]) => `${row} ${paint}`));
  const entries = ownColors(theme).filter(({ place }) => place.file === file);
  return entries.slice(0, MOST_COLORS).flatMap(({ color, place }): Mark<string>[] => {
    const row = (lineOf(place, text) ?? 1) - 1;
    const [line = "", key = ""] = [lines[row], place.keys?.at(-1)];
    const value = [...line.matchAll(/([\w$-]+)["']?\s*[:=]\s*/g)].find((match) => match[1] === key);
    const hex = color?.over(theme.ui.background).hex;
    if (!value || !hex || shown.has(`${row} ${hex}`)) return [];
    const at = Buffer.byteLength(line.slice(0, value.index + value[0].length));
    return [["dot", row, at, at, hex]];
  });
}

function marksOf(theme: ResolvedTheme, file: string, text: string): Mark<string>[] {
  const inLines = text
    .split("\n")
    .flatMap((line, row) => (line.length > LONGEST_LINE ? [] : marksOfLine(theme, line, row)));
  const entries = entryMarks(theme, file, text, inLines);
  // An entry's own colour replaces the dot of the one that it is computed from.
  const taken = new Set(entries.map(([, row, from]) => `${row} ${from}`));
  return [...entries, ...inLines.filter(([kind, row, from]) => kind !== "dot" || !taken.has(`${row} ${from}`))];
}

/** What to paint in a theme's files. */
export function paintingOf(theme: ResolvedTheme, buffers: Request["buffers"]): Painting {
  const numbers = new Map<string, number>();
  const numbered = (mark: Mark<string>): Mark<string | number>[] => {
    const [kind, row, from, to, paint] = mark;
    if (kind === "group") return [mark];
    // A dot in the colour of the background would only be a gap.
    if (kind === "dot" && paint === theme.ui.background.hex) return [];
    if (!numbers.has(paint) && numbers.size < MOST_COLORS) numbers.set(paint, numbers.size + 1);
    const number = numbers.get(paint);
    return number ? [[kind, row, from, to, number]] : [];
  };
  const marks = Object.entries(buffers).map(([file, text]) => [file, marksOf(theme, file, text).flatMap(numbered)]);
  const swatches = [...numbers.keys()].map((hex) => {
    const fill = color(hex);
    return { hex, index: fill.cterm, ink: fill.readable().hex, inkIndex: fill.readable().cterm };
  });
  return { swatches, marks: Object.fromEntries(marks) };
}
