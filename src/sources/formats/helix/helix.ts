import { join } from "node:path";
import { type Color, color, tryColor } from "../../../core/color/color.ts";
import { fail, show } from "../../../core/support/errors/error.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Data, syntaxByContent } from "../../syntax.ts";
import { defined, recordAt, textAt } from "../fields.ts";
import { type Format, noteDerived, noteDropped, type Reading, refuseColorless, warnInvalid } from "../format.ts";
import { commentedMeta, headerOf } from "../header.ts";
import { allowedFolders, Includes } from "../includes.ts";
import { ScopedStyles } from "../scoped-styles.ts";
import { editorTheme, pageOf } from "../textmate/editor-theme.ts";
import { groupOf } from "../textmate/tokens.ts";
import { CODE, GROUPS, MODES, WINDOW } from "./scopes.ts";
import { HelixStyles } from "./styles.ts";

/** A theme over its parents. A scope replaces the parent's whole, and the parent's scopes follow the child's palette. */
function merged(file: SourceFile, includes: Includes, reading: Reading): { scopes: Data; palette: Data } {
  const data = recordAt(file.parse());
  const { inherits: _parent, palette: _palette, ...scopes } = data;
  const [parent, palette] = [textAt(data, "inherits"), recordAt(data, "palette")];
  if (parent === undefined) return { scopes, palette };
  const at = { file: file.path, keys: ["inherits"] };
  const places = [`${parent}.toml`, ...allowedFolders(reading).map((folder) => join(folder, `${parent}.toml`))];
  const name =
    places.find((place) => includes.has(place)) ??
    fail(`The theme inherits ${show(parent)}, but no other ${parent}.toml lies beside it.`, {
      hint: "Name the folder that has it with --include-dir. Helix's own are in themes/ of the runtime folder that `hx --health` shows.",
      ...at,
    });
  const below = includes.require(name, at, (other) => merged(other, includes, reading));
  return { scopes: { ...below.scopes, ...scopes }, palette: { ...below.palette, ...palette } };
}

function windowOf(styles: ScopedStyles): { colors: Map<string, Color>; groups: Record<string, Data> } {
  const colors = Object.entries(WINDOW).flatMap(([key, [scope, part]]) => {
    const hex = styles.of(scope)?.[part];
    return hex ? [[key, color(hex)] as const] : [];
  });
  const groups = Object.entries(GROUPS)
    .map(([name, scope]) => [name, groupOf(styles.of(scope) ?? {})] as const)
    .filter(([, group]) => Object.keys(group).length > 0);
  return { colors: new Map(colors), groups: Object.fromEntries(groups) };
}

function statuslineOf(styles: ScopedStyles): Data {
  const modes = Object.entries(MODES).flatMap(([mode, name]) => {
    const { fg, bg, styles: words = [] } = styles.exactly(`ui.statusline.${name}`) ?? {};
    const badge = words.includes("reverse") ? { fg: bg, bg: fg } : { fg, bg };
    return (fg ?? bg) ? [[mode, { a: { ...defined(badge), bold: words.includes("bold") } }]] : [];
  });
  return Object.fromEntries(modes);
}

/** A Helix theme, with what it `inherits`. */
export const helix: Format = {
  matches: ({ data, text }) =>
    syntaxByContent(text) === "toml" &&
    (textAt(data, "inherits") !== undefined || Object.keys(recordAt(data)).some((key) => key.startsWith("ui."))),
  read(file, reading) {
    const { scopes: all, palette } = merged(file, new Includes(file, reading), reading);
    const { rainbow, ...scopes } = all;
    if (Object.keys(scopes).length > LIMITS.groups)
      fail(`The theme has more than the limit of ${LIMITS.groups} scopes.`);
    if (Object.keys(palette).length > LIMITS.paletteColors)
      fail(`The theme has more than the limit of ${LIMITS.paletteColors} colours.`);
    const reader = new HelixStyles(palette);
    const read = new Map(Object.entries(scopes).map(([scope, value]) => [scope, reader.style(value)]));
    if (![...read.values()].some(({ fg, bg }) => fg ?? bg)) refuseColorless();
    const styles = new ScopedStyles(read);
    const [ground, text] = [styles.of("ui.background"), styles.of("ui.text")];
    const page = pageOf({ bg: tryColor(ground?.bg), fg: tryColor(text?.fg ?? ground?.fg) }, undefined, reading);
    const sections = { ...windowOf(styles), code: styles.code(CODE, page.fg.hex), statusline: statuslineOf(styles) };
    noteDerived(
      reading,
      [...reader.terminals].map((name) => `the terminal's ${name}`),
    );
    noteDropped(reading, [...styles.unused, ...(rainbow ? ["rainbow"] : [])], "scopes");
    warnInvalid(reading, reader.invalid, file.path);
    const header = headerOf(file.path, commentedMeta(file.text));
    return editorTheme({ header, page, ...sections, names: reader.names }, reading);
  },
};
