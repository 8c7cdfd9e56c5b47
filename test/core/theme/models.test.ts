import { beforeAll, describe, expect, it } from "vitest";
import { ctermModel } from "../../../src/core/theme/models/cterm.ts";
import { hueGap } from "../../../src/core/theme/models/hues.ts";
import { textStyle } from "../../../src/core/theme/models/syntax.ts";
import { defineTheme, resolve } from "../../../src/index.ts";
import { TEXTMATE_SCOPES } from "../../../transforms/template/scopes.ts";
import { describeEditors, inEditor } from "../../support/editors.ts";
import { dawn, dusk, glass } from "../../support/themes.ts";

const NORMAL = { fg: "#d4d8e2", bg: "#171b24" };
const themeOf = (groups, rest = {}) =>
  resolve(defineTheme({ name: "trial", groups: { Normal: NORMAL, ...groups }, ...rest }));

const FILLS = ["surface", "menu", "menuSelection", "bar", "inactiveBar", "tab", "activeTab", "cursor", "selection"];
const WASHES = ["surface", "cursorLine", "addedBackground", "changedBackground", "removedBackground"];
const ANGLES = { red: 22, green: 142, yellow: 92, blue: 257, magenta: 320, cyan: 198 };

/** What would make a port of a theme hard to read or misleading. */
function faultsOf({ name, ui, terminal, statusline }) {
  const faults = [];
  const need = (what, text, fill, ratio) =>
    text.contrast(fill) < ratio && faults.push(`${name}: ${what} ${text} on ${fill}`);
  for (const fill of [...FILLS, "search", "currentSearch", "accent"]) need(fill, ui[`${fill}Text`], ui[fill], 2.5);
  for (const wash of WASHES) need(wash, ui.foreground, ui[wash], 3);
  for (const text of ["muted", "error", "warning", "info", "hint", "ok", "link"])
    need(text, ui[text], ui.background, 2);
  for (const index of [1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13, 14])
    need(`ansi ${index}`, terminal.ansi[index], ui.background, 3);
  for (const mode of ["normal", "insert", "visual", "replace", "command", "terminal"]) {
    for (const { fg, bg } of Object.values(statusline[mode])) need(mode, fg, bg, 4.5);
  }
  for (const [hue, angle] of Object.entries(ANGLES))
    if (hueGap(ui[hue], angle) > 35) faults.push(`${name}: ${hue} is ${ui[hue]}`);
  if (ui.error.hex === ui.warning.hex) faults.push(`${name}: warnings look like errors`);
  if (statusline.normal.a.bg.hex === statusline.insert.a.bg.hex) faults.push(`${name}: insert mode looks like normal`);
  return faults;
}

describe("the models of a theme with nothing but groups", () => {
  it.each([dusk, dawn, glass])("are legible and true to their names in $name", (theme) => {
    expect(faultsOf(resolve(theme))).toEqual([]);
  });

  it("do not depend on the order of the groups", () => {
    const groups = { A: { fg: "#e08080" }, B: { fg: "#e08088" }, C: { fg: "#80c080" } };
    expect(JSON.stringify(themeOf(Object.fromEntries(Object.entries(groups).reverse())).ui)).toBe(
      JSON.stringify(themeOf(groups).ui),
    );
  });
});

describeEditors(["current/vim"], "the models of the colourschemes that Vim ships", (editor) => {
  let themes = [];
  beforeAll(() => {
    const script = `
      let g:result = {}
      for name in getcompletion('', 'color')
        for background in ['dark', 'light']
          unlet! g:colors_name
          let &background = background
          execute 'colorscheme' name
          let g:result[name . '-' . &background] = AllShown(getcompletion('', 'highlight'))
        endfor
      endfor`;
    const hexOnly = (shown) => Object.entries(shown).filter(([, value]) => value === true || /^#/.test(value));
    themes = Object.entries(inEditor(editor, script).result)
      .filter(([, groups]) => groups.Normal.bg?.startsWith("#"))
      .map(([name, groups]) => {
        const plain = Object.entries(groups).map(([group, shown]) => [group, Object.fromEntries(hexOnly(shown))]);
        return resolve(defineTheme({ name, groups: Object.fromEntries(plain) }));
      });
  });

  it("are legible and true to their names", () => {
    expect(themes.length).toBeGreaterThan(20);
    expect(themes.flatMap(faultsOf)).toEqual([]);
  });
});

describe("the UI colours", () => {
  it("do not take the text colour as the border where Neovim merely falls back to Normal", () => {
    expect(themeOf({}).ui.border.contrast(NORMAL.bg)).toBeLessThan(3);
    expect(themeOf({ VertSplit: { fg: "#445566" } }).ui.border.hex).toBe("#445566");
  });

  it("take the border from WinSeparator first, and from the fill of a solid one", () => {
    expect(themeOf({ WinSeparator: { fg: "#556677" }, VertSplit: { fg: "#445566" } }).ui.border.hex).toBe("#556677");
    expect(themeOf({ VertSplit: { fg: "#000000", bg: "#667788" } }).ui.border.hex).toBe("#667788");
    expect(themeOf({ WinSeparator: { link: "Normal" } }).ui.border.hex).toBe(NORMAL.fg);
  });

  it("show added as green and removed as red, whatever fills those ANSI slots", () => {
    const { ui, terminal } = themeOf({}, { terminal: { ansi: { red: "#0000ff", green: "#c00058" } } });
    expect(Math.max(hueGap(ui.added, 142), hueGap(ui.ok, 142), hueGap(ui.removed, 22))).toBeLessThan(10);
    expect(terminal.ansi[2].hex).toBe("#c00058");
  });

  it("apply reverse", () => {
    const { ui } = resolve(dawn);
    expect([ui.selection.hex, ui.selectionText.hex]).toEqual(["#2c3140", "#f8f5ee"]);
  });

  it("take an error's colour from the fill of a badge", () => {
    expect(themeOf({ ErrorMsg: { fg: "#ffffff", bg: "#e04040" } }).ui.error.hex).toBe("#e04040");
  });

  it("take muted and faint text from groups only where those step back", () => {
    const { ui } = themeOf({ Comment: { fg: "#7b8499" }, NonText: { fg: "#3a4050" } });
    expect([ui.muted.hex, ui.faint.hex]).toEqual(["#7b8499", "#3a4050"]);
    const loud = themeOf({ Comment: { fg: "#ff0000" }, NonText: { fg: "#ffff00" } }).ui;
    expect([loud.muted.hex, loud.faint.hex]).toEqual([themeOf({}).ui.muted.hex, themeOf({}).ui.faint.hex]);
  });

  it("keep a tinted diff, and turn a solid one into a tint", () => {
    const { ui } = themeOf({ DiffAdd: { bg: "#1f3324" }, DiffDelete: { fg: "#ffffff", bg: "#af5faf" } });
    expect(ui.addedBackground.hex).toBe("#1f3324");
    expect(ui.removedBackground.contrast(NORMAL.bg)).toBeLessThan(1.6);
  });

  it("keep a bright menu, but not as the surface for other text", () => {
    const { ui } = themeOf({ Pmenu: { fg: "#000000", bg: "#c0c0c0" } });
    expect([ui.menu.hex, ui.menuText.hex, ui.surface.isDark]).toEqual(["#c0c0c0", "#000000", true]);
  });
});

describe("the terminal colours", () => {
  it("come from the theme's own text colours, by hue", () => {
    const hues = resolve(dusk).terminal.ansi.slice(1, 7).map(String);
    expect(hues).toEqual(["#f07882", "#9ccb86", "#e3c778", "#7fb0f0", "#c79bf0", "#6fcdd0"]);
  });

  it.each([dusk, dawn])("keep black darker than white in $name", (theme) => {
    const { ansi } = resolve(theme).terminal;
    expect([ansi[0].isDark, ansi[7].isDark, ansi[15].isDark]).toEqual([true, false, false]);
  });

  it("keep what the author chose, and derive the text for a chosen cursor", () => {
    const { terminal, ui } = themeOf({}, { terminal: { ansi: { red: "#801010" }, cursor: "#202060" } });
    expect([terminal.ansi[1].hex, ui.red.hex, terminal.cursorText.hex]).toEqual(["#801010", "#801010", NORMAL.fg]);
  });
});

describe("the status line colours", () => {
  it("derive a mode's sections from its colour alone", () => {
    const { a, b } = themeOf({}, { statusline: { insert: "#204080" } }).statusline.insert;
    expect(a.bg.hex).toBe("#204080");
    expect(Math.min(a.fg.contrast(a.bg), b.fg.contrast(b.bg))).toBeGreaterThanOrEqual(4.5);
  });

  it("have a quiet middle where the theme's status line is reversed text", () => {
    expect(themeOf({ StatusLine: { reverse: true } }).statusline.normal.c.bg.isDark).toBe(true);
  });
});

describe("the style of a capture", () => {
  it("follows Neovim's fallbacks to a classic group, and to Normal", () => {
    const theme = resolve(dusk);
    expect(textStyle(theme, "@keyword.return")).toMatchObject({ fg: theme.groups.Statement.fg, bold: true });
    expect(textStyle(theme, "@variable").fg.hex).toBe(NORMAL.fg);
    expect(textStyle(theme, "@markup.strong")).toMatchObject({ fg: theme.groups.Normal.fg, bold: true });
  });

  it("has each TextMate scope under one capture only", () => {
    const scopes = Object.values(TEXTMATE_SCOPES).flat();
    expect(scopes).toEqual([...new Set(scopes)]);
  });
});

describe("the 256-colour indexes", () => {
  it("keep the page, the cursor line and the selection apart where the nearest index is the same", () => {
    const { groups, ui } = themeOf({
      Normal: { fg: "#d0d0d0", bg: "#1c1c1c" },
      CursorLine: { bg: "#1e1e1e" },
      Visual: { bg: "#1f1f20" },
    });
    const indexes = ctermModel(groups, ui.background);
    expect(new Set(["Normal", "CursorLine", "Visual"].map((name) => indexes(groups[name]).bg)).size).toBe(3);
  });

  const GREYS = { Normal: { fg: "#d0d0d0", bg: "#1c1c1c" }, Visual: { bg: "#3a3a3a" }, CursorLine: { bg: "#262626" } };
  const backgrounds = (more, ...names) => {
    const { groups, ui } = themeOf({ ...GREYS, ...more });
    return names.map((name) => ctermModel(groups, ui.background)(groups[name]).bg);
  };

  it.each(["Search", "DiffText", "DiffAdd", "DiffChange", "DiffDelete"])("keep %s apart from the selection", (name) => {
    expect(backgrounds({ [name]: { bg: "#3a3a3b" } }, "Visual", name)).toEqual([237, 238]);
  });

  it("keep a float apart from the cursor line, and its border and title on the float's index", () => {
    const float = { NormalFloat: { bg: "#272727" }, FloatBorder: { fg: "#808080", bg: "#272727" } };
    expect(backgrounds(float, "CursorLine", "NormalFloat", "FloatBorder")).toEqual([235, 236, 236]);
  });

  it("move the selection away from an index that the author chose for a diff", () => {
    expect(backgrounds({ DiffAdd: { bg: "#203020", ctermbg: 237 } }, "DiffAdd", "Visual")).toEqual([237, 238]);
  });
});
