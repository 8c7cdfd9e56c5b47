import { parse } from "jsonc-parser";
import { describe, expect, it } from "vitest";
import { color, resolve, zed } from "../../src/index.ts";
import { listed, overridingAll, styled, THEMES } from "../support/editor-ports.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, instructions, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { folder, read, themewright } from "../support/project.ts";
import { each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { AWKWARD_TEXT, dawn, dusk } from "../support/themes.ts";

const COLOR = { type: "string", pattern: "^#[0-9a-f]{6}([0-9a-f]{2})?$" };
/** The captures of https://zed.dev/docs/extensions/languages, and the others that Zed's own themes colour. */
const CAPTURES = `attribute boolean comment comment.doc constant constant.builtin constructor embedded emphasis emphasis.strong
  enum function hint keyword label link_text link_uri number operator predictive preproc primary property punctuation
  punctuation.bracket punctuation.delimiter punctuation.list_marker punctuation.special string string.escape string.regex
  string.special string.special.symbol tag tag.doctype text.literal title type type.builtin variable variable.special
  variable.parameter variant namespace punctuation.markup selector selector.pseudo diff.plus diff.minus`;
/** Zed derives these from the colours that the port sets. */
const DERIVED = /^editor\.diff_hunk\.|^vim\.(?:yank|helix_jump_label)\./;

const KEYS = listed("zed-colors.txt");
const HIGHLIGHT = shape(
  { color: COLOR },
  { background_color: COLOR, font_style: { enum: ["normal", "italic", "oblique"] }, font_weight: { enum: [400, 700] } },
);
const STYLE = shape({
  ...each(
    KEYS.filter((key) => !DERIVED.test(key)),
    COLOR,
  ),
  "background.appearance": { enum: ["opaque", "transparent", "blurred"] },
  accents: { type: "array", items: COLOR },
  players: { type: "array", minItems: 8, items: shape(each("cursor background selection", COLOR)) },
  syntax: shape(each(CAPTURES, HIGHLIGHT)),
});
const faults = faultsAgainst(
  shape({
    $schema: TEXT,
    name: TEXT,
    author: TEXT,
    themes: {
      type: "array",
      minItems: 1,
      items: shape({ name: TEXT, appearance: { enum: ["dark", "light"] }, style: STYLE }),
    },
  }),
);

function parsed(text: string) {
  const errors = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new Error(`not JSON, at offset ${errors[0].offset}`);
  return value;
}

const styleOf = async (theme, options = {}) => parsed(await emitText(theme, zed(options))).themes[0].style;

describe("the Zed theme", () => {
  it.each(Object.keys(THEMES))("has all of Zed's keys and no other, with the theme's colours: %s", async (name) => {
    const { ui, terminal, background } = resolve(THEMES[name]);
    const file = parsed(await emitText(THEMES[name], zed()));
    expect(faults(file)).toEqual([]);
    const { name: listedAs, appearance, style } = file.themes.at(-1);
    expect(parsed(`{${instructions("zed", THEMES[name]).line}}`).theme).toBe(listedAs);
    expect(appearance).toBe(background);
    expect(style).toMatchObject({
      "editor.background": ui.background.hex,
      "editor.foreground": ui.foreground.hex,
      "terminal.ansi.bright_red": terminal.ansi[9].hex,
      error: ui.error.hex,
    });
  });

  it.each(Object.keys(THEMES))("keeps text legible on its panels, selections and matches: %s", async (name) => {
    const { ui } = resolve(THEMES[name]);
    const style = await styleOf(THEMES[name]);
    const keys = ["panel.background", "status_bar.background", "elevated_surface.background", "element.selected"];
    const fills = [...keys, "search.match_background", "search.active_match_background"].map((key) => style[key]);
    const weak = [...fills, style.players[0].selection].filter(
      (fill) => color(fill).over(ui.background).contrast(style.text) < 3,
    );
    expect(weak).toEqual([]);
  });

  it("colours code with the theme's groups", async () => {
    const { groups } = resolve(styled);
    expect((await styleOf(styled)).syntax).toMatchObject({
      comment: { color: groups.Comment.fg.hex, font_style: "italic" },
      keyword: { color: groups.Keyword.fg.hex, font_weight: 700 },
      "variable.special": { color: groups["@variable.builtin"].fg.hex },
    });
  });

  it("is listed under its display name, and still under its name", async () => {
    const { themes } = parsed(await emitText(DARK, zed()));
    expect(themes.map(({ name }) => name)).toEqual(["Keel Dark", "keel-dark"]);
    expect(themes[0].style).toEqual(themes[1].style);
  });

  it("mutes the colour of inline blame", async () => {
    expect((await styleOf(DARK)).hint).toBe(DARK.ui.muted.hex);
  });

  const SETTINGS = ".config/zed/settings.json";
  const files = {
    [SETTINGS]: [
      "// Zed settings",
      "{",
      '  "vim_mode": true,',
      '  "theme": { "mode": "system", "light": "One Light", "dark": "One Dark" },',
      "}",
    ],
  };
  const backgroundOf = (text, name) =>
    parsed(text).themes.find((theme) => theme.name === name).style["editor.background"];

  itFollowsSteps("zed", { files }, ({ home, text, theme, isUsers }) => {
    const settings = parsed(read(home, SETTINGS));
    expect([backgroundOf(text, settings.theme), "vim_mode" in settings]).toEqual([theme.ui.background.hex, isUsers]);
  });

  it("holds both halves of a pair, under the names that the steps set", async () => {
    const { home, text } = await followSteps("zed", PAIR, { files });
    const { dark, light } = parsed(read(home, SETTINGS)).theme;
    expect(faults(parsed(text))).toEqual([]);
    expect([dark, light].map((name) => backgroundOf(text, name))).toEqual(
      [DARK, LIGHT].map(({ ui }) => ui.background.hex),
    );
  });

  it("keeps awkward metadata as text", async () => {
    expect(parsed(await emitText(dawn, zed()))).toMatchObject({ name: AWKWARD_TEXT, author: AWKWARD_TEXT });
  });

  it("lets the author override every colour", async () => {
    const text = await emitText(dusk, zed({ overrides: await overridingAll("zed.json.ejs", "#804080") }));
    const shown = text.match(/#\w{6,8}/g).map((each) => color(each).over(resolve(dusk).ui.background).hex);
    expect(new Set(shown)).toEqual(new Set(["#804080"]));
  });

  it("can be patched into settings.json", () => {
    const dir = folder({
      "t.json": '{ "name": "t", "groups": { "Normal": { "fg": "#cccccc", "bg": "#101010" } } }',
      "settings.json": ["{", "  // THEME", "  // /THEME", '  "vim_mode": true', "}"],
      "themewright.config.ts": `import { zed, patchwrite, run } from "themewright";
        export default [run("t.json", zed({ format: "settings" }), patchwrite("settings.json", "// THEME", "// /THEME"))];`,
    });
    expect(themewright(dir, ["build"]).stderr).toBe("");
    const settings = shape({ vim_mode: { const: true }, "experimental.theme_overrides": STYLE });
    expect(faultsAgainst(settings)(parsed(read(dir, "settings.json")))).toEqual([]);
  });

  it("would notice an unknown key, a bad colour, a bad style and a syntax error", async () => {
    const text = await emitText(dusk, zed());
    expect(faults(parsed(text.replace('"text.muted"', '"text.mute"'))).join()).toMatch(/text\.mute"/);
    expect(faults(parsed(text.replace('"#d4d8e2"', '"d4d8e2"'))).join()).toMatch(/pattern/);
    expect(faults(parsed(text.replace('"italic"', '"slanted"'))).join()).toMatch(/font_style enum/);
    expect(() => parsed(text.replace('"dark",', '"dark"'))).toThrow(/not JSON/);
  });
});
