import { type Color, color } from "../../color/color.ts";
import { ANSI_NAMES } from "../../theme/definition.ts";
import { shownGroup } from "../../theme/lookup.ts";
import { lchOf } from "../../theme/models/hues.ts";
import { resolve } from "../../theme/resolve.ts";
import type { Hue, ResolvedTheme } from "../../theme/resolved.ts";
import { isRecord } from "../../theme/shape.ts";
import { layerOf, stack } from "../../theme/theme.ts";
import type { Data } from "../syntax.ts";

const HUES: readonly Hue[] = ["red", "orange", "yellow", "green", "cyan", "blue", "magenta"];

/** Colours that are best known by their job, and the group that has each. */
const JOBS: readonly (readonly [name: string, group: string, channel: "fg" | "bg"])[] = [
  ["comment", "Comment", "fg"],
  ["selection", "Visual", "bg"],
  ["cursorLine", "CursorLine", "bg"],
  ["float", "NormalFloat", "bg"],
  ["menu", "Pmenu", "bg"],
  ["menuSelection", "PmenuSel", "bg"],
  ["statusLine", "StatusLine", "bg"],
  ["lineNumber", "LineNr", "fg"],
  ["border", "WinSeparator", "fg"],
  ["nonText", "NonText", "fg"],
  ["search", "Search", "bg"],
  ["diffAdd", "DiffAdd", "bg"],
  ["diffChange", "DiffChange", "bg"],
  ["diffDelete", "DiffDelete", "bg"],
  ["diffText", "DiffText", "bg"],
];

/** The OKLCH angle at which each family of hues ends. */
// biome-ignore format: one table
const FAMILIES: readonly (readonly [number, string])[] = [
  [5, "pink"], [40, "red"], [72, "orange"], [115, "yellow"], [170, "green"], [225, "cyan"], [280, "blue"],
  [312, "purple"], [340, "magenta"], [360, "pink"],
];

const COLOR_KEYS = new Set(["fg", "bg", "sp", "guifg", "guibg", "guisp"]);

function mapValues(data: unknown, change: (value: unknown, key: string) => unknown): unknown {
  if (Array.isArray(data)) return data.map((item) => change(item, ""));
  return isRecord(data)
    ? Object.fromEntries(Object.entries(data).map(([key, item]) => [key, change(item, key)]))
    : data;
}

/** A definition with each hex colour outside its palette changed. */
function mapHex(definition: Data, change: (hex: string) => string): Data {
  const anywhere = (value: unknown): unknown =>
    typeof value === "string" && /^#[\da-f]{6}$/i.test(value)
      ? change(value.toLowerCase())
      : mapValues(value, anywhere);
  const inGroup = (group: unknown): unknown =>
    mapValues(group, (value, key) => (COLOR_KEYS.has(key) ? anywhere(value) : value));
  return mapValues(definition, (section, key) => {
    if (key === "groups") return mapValues(section, inGroup);
    return ["roles", "terminal", "statusline"].includes(key) ? anywhere(section) : section;
  }) as Data;
}

/** The names that say what a colour is for, best first. */
function meaningfulNames({ ui, groups, terminal }: ResolvedTheme): [string, Color | undefined][] {
  return [
    ["bg", ui.background],
    ["fg", ui.foreground],
    ...HUES.map((hue): [string, Color] => [hue, ui[hue]]),
    ...JOBS.map(([name, group, channel]): [string, Color | undefined] => [name, shownGroup(groups, group)?.[channel]]),
    ...ANSI_NAMES.map((name, index): [string, Color | undefined] => [name, terminal.ansi[index]]),
    ["cursor", terminal.cursor],
  ];
}

/** A colour's family, by its look: `grey`, `blue`, or `blueBg` for a tint that is too faint for text. */
function familyOf(shade: Color, background: Color): string {
  const { c, h } = lchOf(shade);
  const isFaint = shade.contrast(background) < 2;
  if (isFaint && c < lchOf(background).c + 0.02) return "bg";
  if (c < 0.035) return "grey";
  return `${FAMILIES.find(([end]) => h < end)?.[1] ?? "pink"}${isFaint ? "Bg" : ""}`;
}

/** The path of each colour that a palette already has. */
function pathsIn(palette: Data): [hex: string, path: string][] {
  return Object.entries(palette).flatMap(([name, entry]): [string, string][] => {
    if (!isRecord(entry)) return [[String(entry), name]];
    return Object.entries(entry).map(([key, hex]) => [String(hex), key === "base" ? name : `${name}.${key}`]);
  });
}

/** Moves a definition's hex colours into its palette, under names that fit the parts that they play. */
export function withNamedColors(definition: Data): Data {
  const theme = resolve(stack([layerOf(definition)]));
  const used = new Set<string>();
  mapHex(definition, (hex) => used.add(hex) && hex);
  const given = isRecord(definition.palette) ? definition.palette : {};
  const palette = new Map(Object.entries(given));
  // Of two names for one colour, the first counts.
  const names = new Map(pathsIn(given).reverse());
  const give = (name: string, hex: string): void => {
    palette.set(name, hex);
    names.set(hex, name);
  };
  for (const [name, shade] of meaningfulNames(theme)) {
    if (shade && used.has(shade.hex) && !names.has(shade.hex) && !palette.has(name)) give(name, shade.hex);
  }
  const { background } = theme.ui;
  const rest = [...used]
    .filter((hex) => !names.has(hex))
    .sort()
    .map((hex) => ({ hex, family: familyOf(color(hex), background), contrast: color(hex).contrast(background) }))
    .sort((a, b) => (a.family === b.family ? a.contrast - b.contrast : a.family < b.family ? -1 : 1));
  const counts = new Map<string, number>();
  for (const { hex, family } of rest) {
    // The bare name of a hue means something to the ports and to `standard`, so a lesser colour never takes it.
    const count = (counts.get(family) ?? (family === "bg" || HUES.includes(family as Hue) ? 1 : 0)) + 1;
    counts.set(family, count);
    give(count > 1 || family === "grey" ? `${family}${count}` : family, hex);
  }
  return { ...mapHex(definition, (hex) => `palette.${names.get(hex)}`), palette: Object.fromEntries(palette) };
}
