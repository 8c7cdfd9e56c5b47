import { color } from "../../../core/color/color.ts";
import { fail } from "../../../core/support/errors/error.ts";
import { ANSI_NAMES, type TerminalDefinition } from "../../../core/theme/definition.ts";
import type { ThemeMeta } from "../../../core/theme/resolved.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { colorIn, requireColor, solidHex } from "../color-text.ts";
import { defined } from "../fields.ts";
import { listed, noteDerived, noteDropped, type Reading, refuseColorless } from "../format.ts";
import { commentedMeta, headerOf } from "../header.ts";
import type { Includes } from "../includes.ts";
import type { Setting } from "./settings.ts";

/** One of the colours that every terminal has. */
export type Slot = (typeof ANSI_NAMES)[number] | Exclude<keyof TerminalDefinition, "ansi">;

/** A format's keys, in lower case, and the colour that each sets. */
export type Slots = Readonly<Record<string, Slot>>;

/** Some of a terminal's colours, in hex. */
export type Scheme = Partial<Record<Slot, string>>;

/** The keys of the sixteen colours, from the way that a format spells each. */
export function ansiSlots(keyOf: (index: number, name: string) => string): Slots {
  return Object.fromEntries(ANSI_NAMES.map((name, index) => [keyOf(index, name).toLowerCase(), name]));
}

/** Values that stand for no colour of their own: the terminal's default, or that of the cell below. */
const UNSET = /^(?:|none|auto|cell-?(?:fore|back)ground|xtdefault(?:fore|back)ground)$/i;

/** A scheme as the sections of a theme on `standard`. Every colour keeps its place in the terminal. */
export function schemeSections(scheme: Scheme): Record<"palette" | "terminal" | "groups", Data> {
  const palette: Record<string, unknown> = defined({ bg: scheme.background, fg: scheme.foreground });
  const ansi: Record<string, string> = {};
  for (const [index, name] of ANSI_NAMES.slice(0, 8).entries()) {
    const brightName = ANSI_NAMES[index + 8] as Slot;
    const [base, bright] = [scheme[name], scheme[brightName]];
    if (base) [palette[name], ansi[name]] = [bright ? { base, bright } : base, `palette.${name}`];
    else if (bright) palette[brightName] = bright;
    if (bright) ansi[brightName] = base ? `palette.${name}.bright` : `palette.${brightName}`;
  }
  const entry = (name: string, hex: string | undefined): string | undefined => {
    if (!hex) return undefined;
    const same = ["bg", "fg"].find((other) => palette[other] === hex);
    if (!same) palette[name] = hex;
    return `palette.${same ?? name}`;
  };
  // A terminal recolours selected text and an editor does not, so there the text has to read on the selection.
  const { foreground, selectionBackground: selection } = scheme;
  const suitsEditor = foreground && selection && color(selection).contrast(foreground) >= 3;
  const terminal = defined({
    cursor: entry("cursor", scheme.cursor),
    cursorText: entry("cursorText", scheme.cursorText),
    selectionBackground: entry(suitsEditor ? "bgSelection" : "selection", selection),
    selectionForeground: entry("selectionText", scheme.selectionForeground),
  });
  const ordered = ANSI_NAMES.filter((name) => ansi[name]).map((name) => [name, ansi[name]]);
  return {
    palette,
    terminal: { ...(ordered.length > 0 ? { ansi: Object.fromEntries(ordered) } : {}), ...terminal },
    groups: terminal.cursor ? { Cursor: { fg: terminal.cursorText ?? "bg", bg: terminal.cursor } } : {},
  };
}

/** What a reader found in a terminal's file. */
export interface Found {
  readonly settings: readonly Setting[];
  readonly slots: Slots;
  /** Colours that only some files of the format can have, so that nothing is missing without them. */
  readonly optional?: readonly Slot[];
  readonly meta?: ThemeMeta;
  /** Further entries of the theme's palette. */
  readonly palette?: Data;
  /** Where the colours may be, should the file have none. */
  readonly includes?: Includes;
}

/** The keys under which one program or another has its red, green or blue. */
const HUE_KEY = /^(?:(?:normal|ansi|regular)[._ -]?)?(?:red|green|blue)$|^(?:colou?r|regular|ansi)[._ -]?0?[124]$/i;

function schemeOf({ settings, slots }: Found): { scheme: Scheme; others: string[] } {
  const chosen = new Map<Slot, Setting>();
  const others: string[] = [];
  for (const setting of settings) {
    const key = setting.key.toLowerCase();
    if (Object.hasOwn(slots, key)) chosen.set(slots[key] as Slot, setting);
    else if (typeof setting.value === "string" && /^(?:#|0x|rgb|hsl|[\da-f]{6}$)/i.test(setting.value)) {
      if (colorIn(setting.value)) others.push(setting.key);
    }
  }
  const scheme: Scheme = {};
  for (const [slot, own] of chosen) {
    // kitty's `cursor_text_color background`.
    const other = /^(?:fore|back)ground$/.exec(typeof own.value === "string" ? own.value.toLowerCase() : "");
    const setting = other ? chosen.get(other[0] as Slot) : own;
    if (!setting || (typeof setting.value === "string" && UNSET.test(setting.value))) continue;
    const value = requireColor(setting.value, setting.key, setting.place);
    scheme[slot] = slot === "background" ? solidHex(value) : value.hex;
  }
  return { scheme, others };
}

/** The theme of a terminal's settings, of which the last for each colour counts. */
export function terminalTheme(file: SourceFile, reading: Reading, found: Found): Data {
  const { scheme, others } = schemeOf(found);
  const hasAnsi = ANSI_NAMES.some((name) => scheme[name]);
  if (!hasAnsi && !scheme.background && !scheme.foreground) refuseColorless(found.includes?.unread[0]);
  // Many programs spell the background and the text alike, and only the sixteen colours tell their files apart.
  if (!hasAnsi && !reading.options.format && others.some((key) => HUE_KEY.test(key))) {
    fail(
      `The file is not a theme in any format that can be read: none has the colours ${listed(others, 4)} like this.`,
      {
        hint: "To read its background and text alone, name a format with --format.",
      },
    );
  }
  noteDropped(reading, others);
  const expected = new Set<Slot>(["background", "foreground", ...ANSI_NAMES, ...Object.values(found.slots)]);
  noteDerived(
    reading,
    [...expected].filter((slot) => !scheme[slot] && !found.optional?.includes(slot)),
  );
  const background = scheme.background ?? (scheme.foreground ? color(scheme.foreground).readable().hex : "#000000");
  const foreground = scheme.foreground ?? color(background).readable().blend(background, 0.15).hex;
  const meta = { ...commentedMeta(file.text), ...defined({ ...found.meta }) };
  const sections = schemeSections({ ...scheme, background, foreground });
  const palette = { ...sections.palette, ...found.palette };
  return { extends: "standard", ...headerOf(file.path, meta), ...sections, palette };
}
