import { convertP3ToXyz65, convertXyz65ToRgb } from "culori/fn";
import { rgb } from "../../../core/color/constructors.ts";
import { fail } from "../../../core/support/errors/error.ts";
import { isRecord } from "../../../core/theme/records.ts";
import type { Data } from "../../syntax.ts";
import { chooseScheme } from "../choose.ts";
import { field, listAt, recordAt, textAt } from "../fields.ts";
import type { Format, Reading } from "../format.ts";
import { plistOrJson } from "../plist.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";

/** iTerm2's names for the colours. */
export const ITERM2_SLOTS: Slots = {
  "foreground color": "foreground",
  "background color": "background",
  "cursor color": "cursor",
  "cursor text color": "cursorText",
  "selection color": "selectionBackground",
  "selected text color": "selectionForeground",
  ...ansiSlots((index) => `ansi ${index} color`),
};

const hasColors = (data: unknown): data is Data =>
  isRecord(data) && Object.keys(data).some((key) => /^(?:ansi \d+|background) color/i.test(key));

/** A file holds one preset or profile, a list of profiles, or all the preferences. */
function profilesIn(data: unknown): Data[] {
  const presets = Object.entries(recordAt(data, "Custom Color Presets")).map(([Name, preset]) => ({
    ...recordAt(preset),
    Name,
  }));
  return [data, ...listAt(data, "Profiles"), ...listAt(data, "New Bookmarks"), ...presets].filter(hasColors);
}

/** Colours in the old "Calibrated" space are taken as sRGB, since that is how their authors publish them in hex. */
function hexOf(key: string, entry: unknown): string {
  const [r, g, b] = ["Red", "Green", "Blue"].map((channel) => {
    const value = Number(textAt(entry, `${channel} Component`));
    if (Math.abs(value) < 2) return value;
    return fail(`${key} has no ${channel} Component from 0 to 1.`);
  }) as [number, number, number];
  const srgb = textAt(entry, "Color Space") === "P3" ? convertXyz65ToRgb(convertP3ToXyz65({ r, g, b })) : { r, g, b };
  // Clipped, as macOS does it for a screen that has only sRGB.
  const byte = (value: number): number => Math.round(Math.min(1, Math.max(0, value)) * 255);
  return rgb(byte(srgb.r), byte(srgb.g), byte(srgb.b)).hex;
}

/** A profile's colours, with those for one side, `Background Color (Light)`, in place of the plain ones. */
function colorsOf(profile: Data, reading: Reading): [key: string, entry: unknown][] {
  const entries = Object.entries(profile).filter(([key, entry]) => /color/i.test(key) && isRecord(entry));
  const plain = entries.filter(([key]) => !key.endsWith(")"));
  const isSplit = plain.length === 0 || field(profile, "Use Separate Colors for Light and Dark Mode") === true;
  const of = (side: string | undefined) => entries.filter(([key]) => key.toLowerCase().endsWith(` (${side})`));
  const sides = ["dark", "light"].filter((side) => of(side).length > 0);
  const side = !isSplit ? reading.options.background : sides.length === 2 ? reading.halves() : sides[0];
  return [...plain, ...of(side).map(([key, entry]): [string, unknown] => [key.replace(/ \(\w+\)$/, ""), entry])];
}

/** An iTerm2 colour preset, its profiles as JSON, or all its preferences. */
export const iterm2: Format = {
  matches: (file) => profilesIn(file.isPlist ? plistOrJson(file) : file.data).length > 0,
  read(file, reading) {
    const data = plistOrJson(file);
    const profiles = profilesIn(data);
    const id = textAt(data, "Default Bookmark Guid");
    const inUse = textAt(id && profiles.find((profile) => textAt(profile, "Guid") === id), "Name");
    const named = profiles.map((profile) => [textAt(profile, "Name") ?? "", profile] as const);
    const [name, profile] = chooseScheme(named, reading, { inUse });
    const colors = colorsOf(profile, reading);
    if (colors.some(([, entry]) => textAt(entry, "Color Space") === "P3"))
      reading.note("Colours in Display P3 became the nearest in sRGB.");
    const settings = colors.map(([key, entry]) => ({ key, value: hexOf(key, entry), place: { file: file.path } }));
    return terminalTheme(file, reading, { settings, slots: ITERM2_SLOTS, meta: { displayName: name || undefined } });
  },
};
