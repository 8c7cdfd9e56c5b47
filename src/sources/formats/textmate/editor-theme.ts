import { palette as standardPalette } from "../../../../themes/standard/palette.ts";
import { type Color, color } from "../../../core/color/color.ts";
import { resolve } from "../../../core/theme/resolve.ts";
import { layerOf, stack } from "../../../core/theme/theme.ts";
import type { Data } from "../../syntax.ts";
import { solidHex } from "../color-text.ts";
import { recordAt } from "../fields.ts";
import { noteDerived, type Reading } from "../format.ts";
import { withNamedColors } from "../name-colors.ts";
import { neededGroups } from "./overrides.ts";
import type { CodeSections } from "./tokens.ts";
import { workbenchSections } from "./workbench.ts";

/** An editor's background and text, both solid. */
export interface Page {
  readonly bg: Color;
  readonly fg: Color;
}

/** What a reader found in the theme of an editor other than Vim. */
export interface EditorTheme {
  readonly header: Data;
  readonly page: Page;
  /** The colours of the window, under VS Code's keys. */
  readonly colors: ReadonlyMap<string, Color>;
  readonly code: CodeSections;
  /** Groups that the source gives outright. */
  readonly groups?: Readonly<Record<string, Data>>;
  readonly statusline?: Data;
  /** The author's names for colours. */
  readonly names?: ReadonlyMap<string, Color> | undefined;
}

/** What VS Code shows where a theme says nothing. */
const DEFAULTS = { dark: { bg: "#1e1e1e", fg: "#bbbbbb" }, light: { bg: "#ffffff", fg: "#333333" } };
const HUES = ["red", "orange", "yellow", "green", "cyan", "blue", "magenta", "pink"];

/** The background and the text, of which a missing one is made up. `type` is the source's word for dark or light. */
export function pageOf(
  given: { readonly bg: Color | undefined; readonly fg: Color | undefined },
  type: string | undefined,
  reading: Reading,
): Page {
  noteDerived(reading, [...(given.bg ? [] : ["background"]), ...(given.fg ? [] : ["foreground"])]);
  const isLight = /^(?:light|vs$|hc-?light)/i.test(type ?? "") || (!type && given.fg?.isDark);
  const bg = color(solidHex(given.bg ?? color(DEFAULTS[isLight ? "light" : "dark"].bg)));
  return { bg, fg: (given.fg ?? color(DEFAULTS[bg.isDark ? "dark" : "light"].fg)).over(bg) };
}

/** The author's colours that are in use, or that give `standard` a hue, as entries of a palette. */
function authorsPalette({ names, page }: EditorTheme, taken: Data, uses: string): Data {
  const entries = new Map<string, string>();
  const known = new Set(Object.values(taken));
  for (const [given, value] of names ?? []) {
    const name = given.replace(/[-_. ](\w)/g, (_, letter: string) => letter.toUpperCase());
    const isHue = HUES.includes(name) && value.contrast(page.bg) >= 2;
    // The other names that `standard` reads may mean something else to the author.
    const isFree = /^[a-z][a-z\d]{0,30}$/i.test(name) && !(name in standardPalette);
    const isWanted = isHue || (isFree && !known.has(value.hex) && uses.includes(value.hex));
    if (!isWanted || value.alpha < 1 || name in taken || entries.has(name)) continue;
    entries.set(name, value.hex);
    known.add(value.hex);
  }
  return Object.fromEntries(entries);
}

/** Where the theme's red has another name, such as `red1`, `standard` would make up a red of its own. */
function withHues(named: Data): Data {
  const palette = recordAt(named, "palette");
  const ui: Partial<Record<string, Color>> = { ...resolve(stack([layerOf(named)])).ui };
  const hues = HUES.flatMap((hue) => {
    const own =
      hue in palette || !ui[hue] ? undefined : Object.keys(palette).find((name) => palette[name] === ui[hue]?.hex);
    return own ? [[hue, `palette.${own}`]] : [];
  });
  return { ...named, palette: { ...palette, ...Object.fromEntries(hues) } };
}

/** The theme on `standard` that looks like another editor's. */
export function editorTheme(theme: EditorTheme, reading: Reading): Data {
  const { header, page, colors, code, statusline } = theme;
  const window = workbenchSections(colors, page, reading);
  const wanted = { ...window.groups, ...code.groups, ...theme.groups };
  const sections = { roles: { ...code.roles, ...window.roles }, groups: wanted, ...(statusline && { statusline }) };
  const palette = { ...window.palette, ...authorsPalette(theme, window.palette, JSON.stringify(sections)) };
  // Named first, since the palette's hues are among what `standard` derives its groups from.
  const plain = withNamedColors({ ...header, ...window, ...sections, palette });
  const named = theme.names ? withHues(plain) : plain;
  const needed = neededGroups(named, wanted);
  const groups = Object.entries(named.groups as Data).filter(([name]) => needed[name] || name.startsWith("@lsp"));
  return { extends: "standard", ...named, groups: Object.fromEntries(groups) };
}
