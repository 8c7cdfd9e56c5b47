import { fail } from "../../core/support/errors/error.ts";
import { isRecord } from "../../core/theme/records.ts";
import type { SourceFile } from "../source-file.ts";
import type { Data } from "../syntax.ts";
import { requireColor, solidHex } from "./color-text.ts";
import { field, recordAt, textAt } from "./fields.ts";
import { type Format, noteDropped, type Reading } from "./format.ts";
import { headerOf } from "./header.ts";

// What each slot is for: https://github.com/tinted-theming/home/blob/main/styling.md
// biome-ignore format: one table
const SLOTS = {
  bg: "00", fg: "05", bgCursorLine: "01", bgSelection: "02", fgMuted: "03", fgSubtle: "04", fgLight: "06",
  fgLightest: "07", red: "08", orange: "09", yellow: "0A", green: "0B", cyan: "0C", blue: "0D", magenta: "0E",
  brown: "0F",
};
const BASE24_BRIGHTS = { red: "12", green: "14", yellow: "13", blue: "16", magenta: "17", cyan: "15" };
const BASE24_SURFACES = { bgSunken: "10", bgDeepest: "11" };
const HUES = Object.keys(BASE24_BRIGHTS);

/** Each slot under its own name, so that a port to base16 gives the scheme back. It follows the entry that it became. */
function ownSlots(isBase24: boolean): Record<string, string> {
  const brights = Object.entries(BASE24_BRIGHTS).map(([hue, slot]) => [`${hue}.bright`, slot] as const);
  const entries = [...Object.entries(SLOTS), ...(isBase24 ? [...Object.entries(BASE24_SURFACES), ...brights] : [])];
  return Object.fromEntries(entries.map(([name, slot]) => [`base${slot}`, `palette.${name}`]).sort());
}

/** The current layout has the colours under `palette`; the older one beside the name. */
const colorsIn = (data: unknown): unknown => [field(data, "palette"), data].find(isRecord);

function read(file: SourceFile, reading: Reading): Data {
  const data = file.parse();
  const colors = colorsIn(data);
  const hex = (slot: string): string => {
    const key = `base${slot}`;
    const value = field(colors, key);
    if (value === undefined) fail(`The scheme has no ${key}.`, { file: file.path });
    return solidHex(requireColor(value, key, { file: file.path, keys: [key] }));
  };
  const isBase24 = textAt(data, "system") === "base24" || field(colors, "base12") !== undefined;
  const palette: Record<string, unknown> = Object.fromEntries(
    Object.entries(SLOTS).map(([name, slot]) => [name, hex(slot)]),
  );
  if (isBase24) {
    for (const [hue, slot] of Object.entries(BASE24_BRIGHTS)) palette[hue] = { base: palette[hue], bright: hex(slot) };
    for (const [name, slot] of Object.entries(BASE24_SURFACES)) palette[name] = hex(slot);
  }
  const kept = ownSlots(isBase24);
  const isDropped = (key: string): boolean => /^base[\da-f]{2}$/i.test(key) && field(kept, key) === undefined;
  noteDropped(reading, Object.keys(recordAt(colors)).filter(isDropped));
  const meta = {
    displayName: textAt(data, "name") ?? textAt(data, "scheme"),
    author: textAt(data, "author"),
    description: textAt(data, "description"),
  };
  const variant = textAt(data, "variant")?.toLowerCase();
  const brights = HUES.map((hue) => (isBase24 ? `${hue}.bright` : hue));
  return {
    extends: "standard",
    ...headerOf(file.path, meta, textAt(data, "slug")),
    ...(variant === "dark" || variant === "light" ? { background: variant } : {}),
    palette: { ...palette, bgFloat: "palette.bgCursorLine", bgRaised: "palette.bgCursorLine", ...kept },
    roles: {
      syntax: { escape: "palette.cyan", operator: "palette.fg", punctuation: "palette.fg", tag: "palette.red" },
    },
    groups: {
      CursorLineNr: { fg: "palette.fgLight", bold: true },
      "@punctuation.special": { fg: "palette.brown" },
      ...(isBase24 ? { TabLineFill: { bg: "palette.bgDeepest" } } : {}),
    },
    terminal: {
      ansi: ["bg", ...HUES, "fg", "fgMuted", ...brights, "fgLightest"].map((name) => `palette.${name}`),
      selectionBackground: "palette.bgSelection",
    },
  };
}

/** A base16 or base24 scheme, in the current layout or the older flat one. */
export const base16: Format = {
  matches: ({ data }) => ["base00", "base05", "base08"].some((key) => field(colorsIn(data), key) !== undefined),
  read,
};
