import { type Color, color, tryColor } from "../../../core/color/color.ts";
import { fail, show } from "../../../core/support/errors/error.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import { isRecord } from "../../../core/theme/records.ts";
import type { ThemeMeta } from "../../../core/theme/resolved.ts";
import type { Data } from "../../syntax.ts";
import { solidHex } from "../color-text.ts";
import { field, recordAt, textAt } from "../fields.ts";
import { listed, type Reading } from "../format.ts";
import { headerOf } from "../header.ts";
import { withNamedColors } from "../name-colors.ts";
import { neededGroups } from "./overrides.ts";
import { type Rule, selectorsOf, type TokenStyle } from "./selectors.ts";
import { semanticGroups } from "./semantic.ts";
import { tokenSections } from "./tokens.ts";
import { workbenchSections } from "./workbench.ts";

/** A VS Code or TextMate theme with its includes merged, in VS Code's terms. */
export interface TextMateTheme {
  readonly meta: ThemeMeta;
  readonly type?: string | undefined;
  readonly colors: Data;
  readonly tokenColors: readonly unknown[];
  readonly semanticTokenColors: Data;
}

const STYLES = ["bold", "italic", "underline", "strikethrough"];
const PLAIN = ["", "normal", "regular", "none", "plain"];
/** What VS Code shows where a theme says nothing. */
const DEFAULTS = { dark: { bg: "#1e1e1e", fg: "#bbbbbb" }, light: { bg: "#ffffff", fg: "#333333" } };

type ReadColor = (value: unknown) => Color | undefined;

/** The settings of a theme's rules that have no scope, which are for all text. */
export function globalSettings(rules: readonly unknown[]): Data {
  const unscoped = rules.filter((rule) => selectorsOf(field(rule, "scope")).length === 0);
  return Object.fromEntries(unscoped.flatMap((rule) => Object.entries(recordAt(rule, "settings"))));
}

function pageOf(theme: TextMateTheme, colors: ReadonlyMap<string, Color>, read: ReadColor): { bg: Color; fg: Color } {
  const global = globalSettings(theme.tokenColors);
  const given = (key: string): Color | undefined =>
    colors.get(`editor.${key}`) ??
    read(global[key]) ??
    (theme.tokenColors.length === 0 ? colors.get(`terminal.${key}`) : undefined);
  const isLight = /^(?:light|vs$|hc-?light)/i.test(theme.type ?? "") || (!theme.type && given("foreground")?.isDark);
  const bg = color(solidHex(given("background") ?? color(DEFAULTS[isLight ? "light" : "dark"].bg)));
  return { bg, fg: (given("foreground") ?? color(DEFAULTS[bg.isDark ? "dark" : "light"].fg)).over(bg) };
}

function styleIn(settings: unknown, bg: Color, read: ReadColor, invalid: string[]): TokenStyle {
  if (!isRecord(settings)) return { fg: read(settings)?.over(bg).hex };
  const fontStyle = field(settings, "fontStyle");
  const words = typeof fontStyle === "string" ? fontStyle.toLowerCase().split(/[\s,]+/) : undefined;
  for (const word of words ?? []) if (!STYLES.includes(word) && !PLAIN.includes(word)) invalid.push(show(word));
  const styles = STYLES.filter((style) => settings[style] ?? words?.includes(style));
  const fill = read(field(settings, "background"))?.over(bg);
  return {
    fg: read(field(settings, "foreground"))?.over(fill ?? bg).hex,
    // The page's own colour would hide the cursor line.
    bg: fill?.hex === bg.hex ? undefined : fill?.hex,
    // An empty fontStyle takes away what a less specific rule gave.
    styles: words || styles.length > 0 ? styles : undefined,
  };
}

function rulesOf(tokenColors: readonly unknown[], style: (settings: unknown) => TokenStyle): Rule[] {
  let count = 0;
  return tokenColors.flatMap((rule) => {
    const paths = selectorsOf(field(rule, "scope"));
    count += paths.length;
    if (count > LIMITS.groups) fail(`The theme has more than the limit of ${LIMITS.groups} scopes.`);
    const looks = paths.length > 0 && style(recordAt(rule, "settings"));
    return paths.map((path) => ({ path, ...looks }));
  });
}

/** The theme on `standard` that looks like a VS Code or TextMate theme. */
export function textMateTheme(theme: TextMateTheme, path: string, reading: Reading): Data {
  const invalid: string[] = [];
  const read: ReadColor = (value) => {
    const found = typeof value === "string" ? tryColor(value) : undefined;
    if (!found && !/^(?:|default|inherit)$/.test(textAt(value) ?? "")) invalid.push(show(value));
    return found;
  };
  const colors = new Map<string, Color>();
  for (const [key, value] of Object.entries(theme.colors)) {
    const found = read(value);
    if (found) colors.set(key, found);
    if (colors.size > LIMITS.paletteColors)
      fail(`The theme has more than the limit of ${LIMITS.paletteColors} colours.`);
  }
  if (colors.size === 0 && theme.tokenColors.length === 0) fail("The file sets no colours.");
  const page = pageOf(theme, colors, read);
  const style = (settings: unknown): TokenStyle => styleIn(settings, page.bg, read, invalid);
  const semantic = new Map(Object.entries(theme.semanticTokenColors).map(([key, value]) => [key, style(value)]));
  const window = workbenchSections(colors, page, reading);
  const tokens = tokenSections(rulesOf(theme.tokenColors, style), page.fg.hex, reading);
  if (invalid.length > 0)
    reading.warn({
      message: `These are neither colours nor styles, and were left out: ${listed(invalid)}.`,
      file: path,
    });

  const definition = { ...headerOf(path, theme.meta), ...window, roles: { ...tokens.roles, ...window.roles } };
  const wanted = { ...window.groups, ...tokens.groups };
  // Named first, since the palette's hues are among what `standard` derives its groups from.
  const named = withNamedColors({ ...definition, groups: { ...wanted, ...semanticGroups(semantic, reading) } });
  const needed = neededGroups(named, wanted);
  const groups = Object.entries(named.groups as Data).filter(([name]) => needed[name] || !wanted[name]);
  return { extends: "standard", ...named, groups: Object.fromEntries(groups) };
}
