import { color } from "../../../core/color/color.ts";
import { fail, show } from "../../../core/support/errors/error.ts";
import { suggest } from "../../../core/support/errors/suggest.ts";
import { ANSI_NAMES, type TerminalDefinition } from "../../../core/theme/definition.ts";
import type { ThemeMeta } from "../../../core/theme/resolved.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { colorIn, requireColor, solidHex } from "../color-text.ts";
import { defined } from "../fields.ts";
import { listed, type Reading } from "../format.ts";
import { commentedMeta, headerOf } from "../header.ts";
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

function schemeOf(settings: readonly Setting[], slots: Slots, reading: Reading): Scheme {
  const chosen = new Map<Slot, Setting>();
  const others: string[] = [];
  for (const setting of settings) {
    const key = setting.key.toLowerCase();
    if (Object.hasOwn(slots, key)) chosen.set(slots[key] as Slot, setting);
    else if (typeof setting.value === "string" && /^(?:#|0x|rgb|[\da-f]{6}$)/i.test(setting.value)) {
      if (colorIn(setting.value)) others.push(setting.key);
    }
  }
  if (others.length > 0) reading.note(`A theme has no place for these colours: ${listed(others)}.`);
  const scheme: Scheme = {};
  for (const [slot, own] of chosen) {
    // kitty's `cursor_text_color background`.
    const other = /^(?:fore|back)ground$/.exec(typeof own.value === "string" ? own.value.toLowerCase() : "");
    const setting = other ? chosen.get(other[0] as Slot) : own;
    if (!setting || (typeof setting.value === "string" && UNSET.test(setting.value))) continue;
    const value = requireColor(setting.value, setting.key, setting.place);
    scheme[slot] = slot === "background" ? solidHex(value) : value.hex;
  }
  return scheme;
}

/** The theme of a terminal's settings, of which the last for each colour counts. */
export function terminalTheme(
  file: SourceFile,
  reading: Reading,
  found: { settings: readonly Setting[]; slots: Slots; meta?: ThemeMeta; hint?: string | undefined },
): Data {
  const scheme = schemeOf(found.settings, found.slots, reading);
  if (Object.keys(scheme).length === 0) fail("The file sets no colours.", { file: file.path, hint: found.hint });
  const missing = [...new Set(Object.values(found.slots))].filter((slot) => !scheme[slot]);
  if (missing.length > 0)
    reading.note(`The source does not fix these colours, so they are derived: ${listed(missing)}.`);
  const background = scheme.background ?? (scheme.foreground ? color(scheme.foreground).readable().hex : "#000000");
  const foreground = scheme.foreground ?? color(background).readable().blend(background, 0.15).hex;
  const meta = { ...commentedMeta(file.text), ...defined({ ...found.meta }) };
  return {
    extends: "standard",
    ...headerOf(file.path, meta),
    ...schemeSections({ ...scheme, background, foreground }),
  };
}

/** One of the schemes in a config: the one that `--scheme` names, the one in use, or the only one. */
export function chooseScheme<Item>(
  schemes: readonly (readonly [name: string, scheme: Item])[],
  inUse: string | undefined,
  { options }: Reading,
): readonly [name: string, scheme: Item] {
  const named = (wanted: string | undefined) => schemes.find(([name]) => name.toLowerCase() === wanted?.toLowerCase());
  const names = schemes.map(([name]) => name);
  if (schemes.length === 0) {
    const hint = inUse && `It uses ${show(inUse)}, which comes with the terminal: import that scheme's own file.`;
    fail("The file sets no colours.", { hint });
  }
  if (options.scheme !== undefined) {
    const hint = suggest(options.scheme, names);
    return named(options.scheme) ?? fail(`The file has no scheme ${show(options.scheme)}.`, { hint });
  }
  return (
    named(inUse) ??
    (schemes.length === 1 ? schemes[0] : undefined) ??
    fail(`The file holds ${schemes.length} schemes: ${listed(names)}.`, { hint: "Choose one with --scheme NAME." })
  );
}
