import { type Color, tryColor } from "../../core/color/color.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import { LIMITS } from "../../core/support/limits.ts";
import { ANSI_NAMES } from "../../core/theme/definition.ts";
import { isRecord } from "../../core/theme/records.ts";
import { chooseScheme, sideOf } from "./choose.ts";
import { field, listAt, recordAt, textAt } from "./fields.ts";
import { type Format, noteDropped, refuseColorless, warnInvalid } from "./format.ts";
import { headerOf } from "./header.ts";
import { ScopedStyles } from "./scoped-styles.ts";
import { editorTheme, pageOf } from "./textmate/editor-theme.ts";
import type { TokenStyle } from "./textmate/selectors.ts";
import { TERMINAL } from "./textmate/workbench.ts";

// What each key is for: https://zed.dev/docs/extensions/themes

/** Zed's capture for the text that each of Neovim's stands for. */
// biome-ignore format: one table
const CODE = {
  "@attribute": "attribute", "@boolean": "boolean", "@comment": "comment", "@comment.documentation": "comment.doc",
  "@constant": "constant", "@constant.builtin": "constant.builtin", "@constructor": "constructor",
  "@function": "function", "@function.builtin": "function.builtin", "@function.method": "function.method",
  "@function.macro": "function.special", "@keyword": "keyword", "@keyword.conditional": "keyword.control",
  "@keyword.repeat": "keyword.control", "@keyword.return": "keyword.control", "@keyword.exception": "keyword.control",
  "@keyword.import": "keyword.import", "@keyword.function": "keyword.declaration", "@keyword.modifier": "keyword",
  "@keyword.type": "keyword.declaration", "@keyword.operator": "keyword.operator", "@keyword.directive": "preproc",
  "@label": "label", "@module": "namespace", "@number": "number", "@number.float": "number.float",
  "@operator": "operator", "@property": "property", "@variable.member": "property", "@punctuation": "punctuation",
  "@punctuation.bracket": "punctuation.bracket", "@punctuation.delimiter": "punctuation.delimiter",
  "@punctuation.special": "punctuation.special", "@string": "string", "@character": "string",
  "@string.escape": "string.escape", "@string.regexp": "string.regex", "@string.special": "string.special",
  "@string.special.symbol": "string.special.symbol", "@tag": "tag", "@tag.attribute": "attribute",
  "@tag.delimiter": "punctuation.bracket", "@type": "type", "@type.builtin": "type.builtin", "@type.definition": "type",
  "@variable": "variable", "@variable.builtin": "variable.special", "@variable.parameter": "variable.parameter",
  "@markup.heading": "title", "@markup.italic": "emphasis", "@markup.strong": "emphasis.strong",
  "@markup.link.label": "link_text", "@markup.link.url": "link_uri", "@markup.list": "punctuation.list_marker",
  "@markup.raw": "text.literal", "@diff.plus": "diff.plus", "@diff.minus": "diff.minus",
};

/** VS Code's key for each of Zed's. */
// biome-ignore format: one table
const WINDOW = new Map(Object.entries({
  "editor.background": "editor.background", "editor.foreground": "editor.foreground",
  "panel.background": "sideBar.background", "elevated_surface.background": "editorWidget.background",
  "editor.active_line.background": "editor.lineHighlightBackground", "editor.invisible": "editorWhitespace.foreground",
  "editor.line_number": "editorLineNumber.foreground", "editor.active_line_number": "editorLineNumber.activeForeground",
  "editor.document_highlight.read_background": "editor.wordHighlightBackground",
  "editor.document_highlight.bracket_background": "editorBracketMatch.background",
  "search.match_background": "editor.findMatchHighlightBackground",
  "search.active_match_background": "editor.findMatchBackground", "status_bar.background": "statusBar.background",
  "tab_bar.background": "editorGroupHeader.tabsBackground", "tab.inactive_background": "tab.inactiveBackground",
  "tab.active_background": "tab.activeBackground", "text.muted": "tab.inactiveForeground", text: "tab.activeForeground",
  "element.selected": "editorSuggestWidget.selectedBackground", border: "editorGroup.border",
  "link_text.hover": "textLink.foreground", error: "editorError.foreground", warning: "editorWarning.foreground",
  info: "editorInfo.foreground", hint: "editorHint.foreground", created: "editorGutter.addedBackground",
  modified: "editorGutter.modifiedBackground", deleted: "editorGutter.deletedBackground",
  "version_control.added": "gitDecoration.addedResourceForeground",
  "version_control.modified": "gitDecoration.modifiedResourceForeground",
  "version_control.deleted": "gitDecoration.deletedResourceForeground",
  "players.0.cursor": "editorCursor.foreground", "players.0.selection": "editor.selectionBackground",
  "terminal.background": "terminal.background", "terminal.foreground": "terminal.foreground",
  ...Object.fromEntries(ANSI_NAMES.map((name) => [
    `terminal.ansi.${name.replace("bright", "bright_").toLowerCase()}`, TERMINAL[name] as string,
  ])),
}));

/** Where a settings.json has the same things as a theme. */
const OVERRIDES = "experimental.theme_overrides";

function themesIn(data: unknown): (readonly [name: string, theme: unknown])[] {
  const overrides = [...Object.entries(recordAt(data, "theme_overrides")), ["", field(data, OVERRIDES)] as const];
  return [
    ...listAt(data, "themes").map((theme) => [textAt(theme, "name") ?? "", theme] as const),
    ...overrides.map(([name, style]) => [name, { style }] as const),
  ].filter(([, theme]) => isRecord(field(theme, "style")));
}

function tokenStyle(highlight: unknown, bg: Color, read: (value: unknown) => Color | undefined): TokenStyle {
  const fill = read(field(highlight, "background_color"))?.over(bg);
  const isBold = Number(textAt(highlight, "font_weight")) >= 600;
  const isItalic = /^(?:italic|oblique)$/i.test(textAt(highlight, "font_style") ?? "");
  return {
    fg: read(field(highlight, "color"))?.over(fill ?? bg).hex,
    bg: fill?.hex === bg.hex ? undefined : fill?.hex,
    styles: [...(isBold ? ["bold"] : []), ...(isItalic ? ["italic"] : [])],
  };
}

function sideOfTheme(theme: unknown): "dark" | "light" | undefined {
  const word = textAt(theme, "appearance")?.toLowerCase();
  return word === "dark" || word === "light" ? word : sideOf(field(theme, "style", "editor.background"));
}

/** A family of Zed themes, or the overrides in Zed's settings.json. */
export const zed: Format = {
  matches: ({ data }) => themesIn(data).length > 0,
  read(file, reading) {
    const data = file.parse();
    const [name, theme] = chooseScheme(themesIn(data), reading, { side: sideOfTheme });
    const { syntax, players, accents, "background.appearance": _blur, ...plain } = recordAt(theme, "style");
    const captures = Object.entries(recordAt(syntax));
    if (captures.length + Object.keys(plain).length > LIMITS.paletteColors)
      fail(`The theme has more than the limit of ${LIMITS.paletteColors} colours.`);
    const invalid: string[] = [];
    const read = (value: unknown): Color | undefined => {
      const found = typeof value === "string" ? tryColor(value) : undefined;
      if (!found && value !== null && value !== undefined) invalid.push(show(value));
      return found;
    };
    const user = Object.entries(recordAt(listAt(players)[0])).map(
      ([key, value]) => [`players.0.${key}`, value] as const,
    );
    const colors = new Map<string, Color>();
    const others = listAt(accents).length > 0 ? ["accents"] : [];
    for (const [key, value] of [...Object.entries(plain), ...user]) {
      const [found, place] = [read(value), WINDOW.get(key)];
      if (found && place) colors.set(place, found);
      else if (found) others.push(key);
    }
    // In a theme for a window that shows the desktop, the editor may be clear, over the window's own colour.
    const grounds = [colors.get("editor.background"), tryColor(plain.background)];
    const bg = grounds.find((ground) => ground && ground.alpha > 0);
    const fg = colors.get("editor.foreground") ?? colors.get("tab.activeForeground");
    if (!bg && !fg && captures.length === 0 && ![...colors.keys()].some((key) => key.startsWith("terminal.")))
      refuseColorless();
    const page = pageOf({ bg, fg }, sideOfTheme(theme), reading);
    const styles = new ScopedStyles(new Map(captures.map(([key, look]) => [key, tokenStyle(look, page.bg, read)])));
    const code = captures.length > 0 ? styles.code(CODE, page.fg.hex) : { roles: {}, groups: {} };
    noteDropped(reading, styles.unused, "captures");
    noteDropped(reading, others, "colours of the window");
    warnInvalid(reading, invalid, file.path);
    if (listAt(data, "themes").length === 0)
      reading.warn({ message: "Zed applies these settings on top of a theme, which was not read.", file: file.path });
    const header = headerOf(file.path, { displayName: name || undefined, author: textAt(data, "author") });
    return editorTheme({ header, page, colors, code }, reading);
  },
};
