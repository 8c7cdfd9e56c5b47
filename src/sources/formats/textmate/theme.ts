import { type Color, tryColor } from "../../../core/color/color.ts";
import { fail, type Problem, show } from "../../../core/support/errors/error.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import { isRecord } from "../../../core/theme/records.ts";
import type { ThemeMeta } from "../../../core/theme/resolved.ts";
import type { Data } from "../../syntax.ts";
import { field, recordAt, textAt } from "../fields.ts";
import { type Reading, refuseColorless, warnInvalid } from "../format.ts";
import { headerOf } from "../header.ts";
import { editorTheme, pageOf } from "./editor-theme.ts";
import { type Rule, selectorsOf, type TokenStyle } from "./selectors.ts";
import { semanticGroups } from "./semantic.ts";
import { tokenSections } from "./tokens.ts";

/** A VS Code or TextMate theme with its includes merged, in VS Code's terms. */
export interface TextMateTheme {
  readonly meta: ThemeMeta;
  readonly type?: string | undefined;
  readonly colors: Data;
  readonly tokenColors: readonly unknown[];
  readonly semanticTokenColors: Data;
  /** The author's names for colours. */
  readonly names?: ReadonlyMap<string, Color>;
  /** Tells of the theme below these colours, which could not be read. */
  readonly elsewhere?: Problem | undefined;
}

const STYLES = ["bold", "italic", "underline", "strikethrough"];
const PLAIN = ["", "normal", "regular", "none", "plain"];

type ReadColor = (value: unknown) => Color | undefined;

/** The settings of a theme's rules that have no scope, which are for all text. */
export function globalSettings(rules: readonly unknown[]): Data {
  const unscoped = rules.filter((rule) => selectorsOf(field(rule, "scope")).length === 0);
  return Object.fromEntries(unscoped.flatMap((rule) => Object.entries(recordAt(rule, "settings"))));
}

/** A colour of all text. A config for the terminal alone has no other than the terminal's. */
function givenFor(key: string, theme: TextMateTheme, colors: ReadonlyMap<string, Color>, read: ReadColor) {
  return (
    colors.get(`editor.${key}`) ??
    read(globalSettings(theme.tokenColors)[key]) ??
    (theme.tokenColors.length === 0 ? colors.get(`terminal.${key}`) : undefined)
  );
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
    // The background's own colour would hide the cursor line.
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
  const given = { bg: givenFor("background", theme, colors, read), fg: givenFor("foreground", theme, colors, read) };
  const page = pageOf(given, theme.type, reading);
  const style = (settings: unknown): TokenStyle => styleIn(settings, page.bg, read, invalid);
  const semantic = new Map(Object.entries(theme.semanticTokenColors).map(([key, value]) => [key, style(value)]));
  const code = tokenSections(rulesOf(theme.tokenColors, style), page.fg.hex, reading);
  const hasText = theme.tokenColors.some((rule) => field(rule, "settings", "foreground"));
  const hasAnsi = [...colors.keys()].some((key) => key.startsWith("terminal.ansi"));
  if (!given.bg && !given.fg && !hasText && !hasAnsi && Object.keys(theme.semanticTokenColors).length === 0)
    refuseColorless(theme.elsewhere);
  const groups = semanticGroups(semantic, reading);
  warnInvalid(reading, invalid, path);
  if (theme.elsewhere) reading.warn(theme.elsewhere);
  const { names } = theme;
  return editorTheme({ header: headerOf(path, theme.meta), page, colors, code, groups, names }, reading);
}
