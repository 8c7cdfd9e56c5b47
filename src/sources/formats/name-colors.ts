import { palette as standardPalette } from "../../../themes/standard/palette.ts";
import { type Color, color } from "../../core/color/color.ts";
import { ANSI_NAMES } from "../../core/theme/definition.ts";
import { lchOf } from "../../core/theme/models/hues.ts";
import { isRecord } from "../../core/theme/records.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { Hue, ResolvedTheme } from "../../core/theme/resolved.ts";
import { layerOf, stack } from "../../core/theme/theme.ts";
import type { Data } from "../syntax.ts";

/** Where a colour stands in a definition: `["groups", "Visual", "bg"]`. */
type Use = readonly string[];

const HUES: readonly Hue[] = ["red", "orange", "yellow", "green", "cyan", "blue", "magenta"];

/** Colours that are best known by their job, however much else borrows them. */
const JOBS = Object.entries({
  comment: ["roles.syntax.comment", "groups.Comment.fg"],
  selection: ["groups.Visual.bg"],
  cursorLine: ["groups.CursorLine.bg"],
  bgFloat: ["groups.NormalFloat.bg"],
  error: ["roles.diag.error", "groups.DiagnosticError.fg"],
  warning: ["roles.diag.warn", "groups.DiagnosticWarn.fg"],
  info: ["roles.diag.info", "groups.DiagnosticInfo.fg"],
  hint: ["roles.diag.hint", "groups.DiagnosticHint.fg"],
  errorBg: ["groups.DiagnosticVirtualTextError.bg"],
  warningBg: ["groups.DiagnosticVirtualTextWarn.bg"],
  infoBg: ["groups.DiagnosticVirtualTextInfo.bg"],
  hintBg: ["groups.DiagnosticVirtualTextHint.bg"],
  gitAdd: ["groups.GitSignsAdd.fg"],
  gitChange: ["groups.GitSignsChange.fg"],
  gitDelete: ["groups.GitSignsDelete.fg"],
  diffAdd: ["groups.DiffAdd.bg"],
  diffChange: ["groups.DiffChange.bg"],
  diffDelete: ["groups.DiffDelete.bg"],
  diffText: ["groups.DiffText.bg"],
});

/** The OKLCH angle at which each family of hues ends. */
// biome-ignore format: one table
const FAMILIES: readonly (readonly [number, string])[] = [
  [5, "pink"], [40, "red"], [72, "orange"], [115, "yellow"], [170, "green"], [225, "cyan"], [280, "blue"],
  [312, "purple"], [340, "magenta"], [360, "pink"],
];

const CODE = /^(?:syntax|Constant|String|Identifier|Function|Statement|Keyword|Type|Special|PreProc)$/;
const SECTIONS = ["groups", "roles", "terminal", "statusline"];
const COLOR_KEYS = ["fg", "bg", "sp", "guifg", "guibg", "guisp"];

/** Data with each hex colour outside the palette changed. */
function mapHex(value: unknown, change: (hex: string, use: Use) => string, use: Use = []): unknown {
  const [section, , key] = use;
  if (section && (!SECTIONS.includes(section) || (section === "groups" && key && !COLOR_KEYS.includes(key))))
    return value;
  if (typeof value === "string") return /^(?:#|0x)[\da-f]{6}$/i.test(value) ? change(color(value).hex, use) : value;
  if (Array.isArray(value)) return value.map((item, index) => mapHex(item, change, [...use, String(index)]));
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, mapHex(item, change, [...use, name])]));
}

const valuesIn = (data: unknown): unknown[] =>
  typeof data === "object" && data !== null ? Object.values(data).flatMap(valuesIn) : [data];

/** The name of a colour that has a single use: `matchParenBg`, `gitAdd`. */
function nameOfUse([section, owner = "", key = ""]: Use): string {
  const words = (section === "groups" ? `${owner} ${key === "fg" ? "" : key}` : `${owner} ${key}`)
    .replace(/^(?:syntax|ui|ansi) /, "")
    .match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g);
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  return (words ?? []).map((word, index) => (index === 0 ? word.toLowerCase() : capital(word))).join("");
}

/** A colour's family, by its look: `grey`, `blue`, `bg`, or `blueBg` for a tint that is too faint for text. */
function familyOf(shade: Color, background: Color): string {
  const [own, page] = [lchOf(shade), lchOf(background)];
  const isFaint = shade.contrast(background) < 2;
  const turn = Math.abs(((own.h - page.h + 540) % 360) - 180);
  if (isFaint && (own.c < 0.015 || (own.c < page.c + 0.02 && turn < 40))) return "bg";
  if (!isFaint && own.c < 0.035) return "grey";
  return `${FAMILIES.find(([end]) => own.h < end)?.[1] ?? "pink"}${isFaint && own.c < 0.09 ? "Bg" : ""}`;
}

/** The names that say what a colour is, best first. */
function meaningfulNames({ ui, terminal }: ResolvedTheme, uses: ReadonlyMap<string, Use[]>): [string, string][] {
  const hexAt = new Map([...uses].flatMap(([hex, own]) => own.map((use) => [use.join("."), hex])));
  const isInCode = (hex: string): boolean => (uses.get(hex) ?? []).some(([, owner = ""]) => CODE.test(owner));
  const single = [...uses].flatMap(([hex, own]): [string, string][] => {
    const name = own.length === 1 ? nameOfUse(own[0] as Use) : "";
    // A name that `standard` reads would say more than that.
    return /^[a-z]\w{2,23}$/.test(name) && !(name in standardPalette) ? [[name, hex]] : [];
  });
  return [
    ["bg", ui.background.hex],
    ["fg", ui.foreground.hex],
    ...HUES.map((hue): [string, string] => [hue, ui[hue].hex]),
    ...JOBS.flatMap(([name, places]) => places.map((place): [string, string] => [name, hexAt.get(place) ?? ""]))
      // Code that shares a diagnostic's colour does not mean an error by it.
      .filter(([name, hex]) => !/^(?:error|warning|info|hint|git)/.test(name) || !isInCode(hex)),
    ...terminal.ansi.map(({ hex }, index): [string, string] => [ANSI_NAMES[index] as string, hex]),
    ...single.sort(([a], [b]) => (a < b ? -1 : Number(a > b))),
  ];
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
  const uses = new Map<string, Use[]>();
  mapHex(definition, (hex, use) => {
    if (!uses.get(hex)?.push(use)) uses.set(hex, [use]);
    return hex;
  });
  const given = isRecord(definition.palette) ? definition.palette : {};
  const palette = new Map(Object.entries(given));
  // Of two names for one colour, the first counts.
  const names = new Map(pathsIn(given).reverse());
  // Where a theme says "red" and means CSS's, a palette colour of that name would take its place.
  const spoken = new Set(valuesIn(SECTIONS.concat("modules").map((section) => definition[section])));
  for (const name of ["fg", "bg"]) spoken.delete(name);
  const give = (name: string, hex: string): void => {
    if (!uses.has(hex) || names.has(hex) || palette.has(name) || spoken.has(name)) return;
    palette.set(name, hex);
    names.set(hex, name);
  };
  for (const [name, hex] of meaningfulNames(theme, uses)) give(name, hex);
  const { background } = theme.ui;
  const rest = [...uses.keys()]
    .sort()
    .map((hex) => ({ hex, family: familyOf(color(hex), background), contrast: color(hex).contrast(background) }))
    .sort((a, b) => (a.family === b.family ? a.contrast - b.contrast : a.family < b.family ? -1 : 1));
  const counts = new Map<string, number>();
  for (const { hex, family } of rest) {
    while (!names.has(hex)) {
      // The bare name of a hue means something to the ports and to `standard`, so a lesser colour never takes it.
      const count = (counts.get(family) ?? (family === "bg" || HUES.includes(family as Hue) ? 1 : 0)) + 1;
      counts.set(family, count);
      give(count > 1 || family === "grey" ? `${family}${count}` : family, hex);
    }
  }
  const named = mapHex(definition, (hex) => `palette.${names.get(hex)}`) as Data;
  return { ...named, palette: Object.fromEntries(palette) };
}
