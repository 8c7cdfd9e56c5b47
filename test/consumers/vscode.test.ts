import { join } from "node:path";
import { parse } from "jsonc-parser";
import { createHighlighter } from "shiki";
import { afterAll, describe, expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { color, extend, family, resolve, vscode } from "../../src/index.ts";
import { oneLine } from "../../transforms/text/quote.ts";
import {
  byWord,
  listed,
  overridingAll,
  placeOf,
  SAMPLE,
  styled,
  THEMES,
  textLook,
  WORDS,
  wordsInNeovim,
} from "../support/editor-ports.ts";
import { emit, emitText } from "../support/emit.ts";
import { instructions } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder, read, themewright } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { AWKWARD_TEXT, dawn, dusk } from "../support/themes.ts";

const ANY_COLOR = { type: "string", pattern: "^#[0-9a-f]{6}([0-9a-f]{2})?$" };
const SEE_THROUGH = { type: "string", pattern: "^#[0-9a-f]{6}(?!ff)[0-9a-f]{2}$" };
const COLORS = shape(
  {},
  Object.fromEntries(
    listed("vscode-colors.txt").map((id) => [id.replace("*", ""), id.endsWith("*") ? SEE_THROUGH : ANY_COLOR]),
  ),
);
const SETTINGS = shape(
  { fontStyle: { type: "string", pattern: "^(\\s*\\b(italic|bold|underline|strikethrough))*$" } },
  { foreground: COLOR },
);
const RULES = {
  type: "array",
  items: shape({ name: TEXT, scope: { type: "array", minItems: 1, items: TEXT }, settings: SETTINGS }),
};
/** https://code.visualstudio.com/api/language-extensions/semantic-highlight-guide#standard-token-types-and-modifiers */
const TOKENS = shape(
  each(
    `namespace class enum interface struct typeParameter type parameter variable property enumMember decorator event function
    method macro label comment string keyword number regexp operator`,
    SETTINGS,
  ),
  each("type.defaultLibrary function.defaultLibrary variable.defaultLibrary", SETTINGS),
);
const themeFaults = faultsAgainst(
  shape({
    $schema: TEXT,
    name: TEXT,
    type: { enum: ["dark", "light"] },
    semanticHighlighting: { const: true },
    colors: { ...COLORS, minProperties: 350 },
    tokenColors: RULES,
    semanticTokenColors: TOKENS,
  }),
);
/** https://code.visualstudio.com/api/references/extension-manifest */
const manifestFaults = faultsAgainst(
  shape(
    {
      name: { type: "string", pattern: "^[a-z0-9][a-z0-9-]*$" },
      publisher: { type: "string", pattern: "^[a-zA-Z0-9][a-zA-Z0-9-]*$" },
      version: { type: "string", pattern: "^\\d+\\.\\d+\\.\\d+" },
      engines: shape({ vscode: TEXT }),
      categories: { const: ["Themes"] },
      contributes: shape({
        themes: {
          type: "array",
          items: shape({ ...each("id label path", TEXT), uiTheme: { enum: ["vs", "vs-dark"] } }),
        },
      }),
    },
    { ...each("displayName description license homepage", TEXT), author: shape({ name: TEXT }) },
  ),
);

function parsed(text: string | string[]) {
  const errors = [];
  const value = parse([text].flat().join("\n"), errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new Error(`not JSON, at offset ${errors[0].offset}`);
  return value;
}

/** An extension as VS Code reads it: the manifest, and the theme at each path that it names. */
async function extensionOf(spec, options = {}) {
  const files = await emit(spec, vscode(options));
  const manifest = parsed(files["package.json"]);
  return { manifest, themes: manifest.contributes.themes.map(({ path }) => parsed(files[join(path)])) };
}

const themeOf = async (theme, options = {}) => (await extensionOf(theme, options)).themes[0];

const shiki = await createHighlighter({ themes: [], langs: ["lua", "markdown"] });
afterAll(() => shiki.dispose());

let loaded = 0;
/** A function that gives the look of the character at a row and a column. */
async function highlighted(theme, lines = SAMPLE, lang = "lua") {
  // Shiki keeps a theme by its name.
  const name = `theme-${loaded++}`;
  await shiki.loadTheme({ ...structuredClone(theme), name });
  const { tokens } = shiki.codeToTokens(lines.join("\n"), { lang, theme: name });
  return (row, column) => {
    const { color: fg, fontStyle } = tokens[row].findLast(({ offset }) => offset - tokens[row][0].offset <= column);
    return textLook({ fg, italic: fontStyle & 1, bold: fontStyle & 2, underline: fontStyle & 4 });
  };
}

async function wordsInShiki(theme) {
  const at = await highlighted(theme);
  return byWord((word) => at(...placeOf(word)));
}

// Lua's TextMate grammar has one scope for nil and false.
const expectedWords = (theme) =>
  byWord((word) => textLook(textStyle(resolve(theme), WORDS[word === "false" ? "nil" : word])));

describe("the VS Code extension", () => {
  it.each(Object.keys(THEMES))("has only documented keys, with the theme's colours: %s", async (name) => {
    const { ui, terminal, background } = resolve(THEMES[name]);
    const { manifest, themes } = await extensionOf(THEMES[name]);
    expect([...manifestFaults(manifest), ...themeFaults(themes[0])]).toEqual([]);
    expect(manifest.contributes.themes).toMatchObject([
      {
        id: parsed(`{${instructions("vscode", THEMES[name]).line}}`)["workbench.colorTheme"],
        uiTheme: background === "dark" ? "vs-dark" : "vs",
      },
    ]);
    expect(themes[0].colors).toMatchObject({
      "editor.background": ui.background.hex,
      "statusBar.background": ui.bar.hex,
      "terminal.ansiBrightRed": terminal.ansi[9].hex,
    });
    expect(color(themes[0].colors["diffEditor.insertedLineBackground"]).over(ui.background).hex).toBe(
      ui.addedBackground.hex,
    );
  });

  it.each(Object.keys(THEMES))(
    "keeps text legible on its own backgrounds, selections and matches: %s",
    async (name) => {
      const { colors } = await themeOf(THEMES[name]);
      const shown = (key) => color(colors[key]).over(color(colors["editor.background"]));
      const pairs = Object.keys(colors)
        .filter((key) => /background$/i.test(key))
        .map((key) => [key.replace(/background$/, "foreground").replace(/Background$/, "Foreground"), key])
        .filter(([text]) => colors[text]);
      const fills = ["selection", "findMatch", "findMatchHighlight", "lineHighlight"].map((key) => [
        "editor.foreground",
        `editor.${key}Background`,
      ]);
      expect(pairs.length).toBeGreaterThan(30);
      expect([...pairs, ...fills].filter(([text, fill]) => shown(text).contrast(shown(fill)) < 3)).toEqual([]);
    },
  );

  it.each(Object.keys(THEMES))("colours a sample in Shiki with the theme's groups: %s", async (name) => {
    expect(await wordsInShiki(await themeOf(THEMES[name]))).toEqual(expectedWords(THEMES[name]));
  });

  it("colours Markdown's headings by level, and leaves emphasis the colour around it", async () => {
    const { groups } = resolve(styled);
    const at = await highlighted(await themeOf(styled), ["## Two", "", "### Three *more*"], "markdown");
    expect([at(0, 3).fg, at(2, 4).fg]).toEqual([2, 3].map((level) => groups[`@markup.heading.${level}`].fg.hex));
    expect(at(2, 11)).toMatchObject({ fg: at(2, 4).fg, italic: true });
  });

  it("takes a semantic token from its @lsp group, or from the capture where that is cleared", async () => {
    const theme = extend(styled, { groups: { "@lsp.type.interface": { fg: "#12abef", italic: true } } });
    expect((await themeOf(theme)).semanticTokenColors).toMatchObject({
      interface: { foreground: "#12abef", fontStyle: "italic" },
      variable: { foreground: resolve(theme).groups["@variable"].fg.hex },
    });
  });

  it("gives a token whose group needs its background that background's colour", async () => {
    const { tokenColors } = await themeOf(extend(dusk, { groups: { Error: { fg: "bg", bg: "#f07882" } } }));
    expect(tokenColors.find(({ scope }) => scope.includes("invalid")).settings.foreground).toBe("#f07882");
  });

  it("holds all the themes of a family, each with its own colours and a label of its own", async () => {
    const twin = extend(dawn, { name: "twin", meta: { displayName: AWKWARD_TEXT } });
    const overrides = ({ ui }) => ({ focusBorder: ui.foreground });
    const { manifest, themes } = await extensionOf(family("My_Set.2", [dusk, dawn, twin]), {
      publisher: "acme",
      version: "2.1.0",
      overrides,
    });
    expect(manifestFaults(manifest)).toEqual([]);
    expect(manifest).toMatchObject({
      name: "my-set-2-theme",
      displayName: "My_Set.2",
      publisher: "acme",
      version: "2.1.0",
    });
    expect(manifest.contributes.themes.map(({ label }) => label)).toEqual(["dusk-test", "dawn-test", "twin"]);
    expect(themes.map(({ colors }) => colors.focusBorder)).toEqual(["#d4d8e2", "#2c3140", "#2c3140"]);
  });

  it("keeps awkward metadata as text", async () => {
    const { manifest } = await extensionOf(dawn);
    expect(manifest).toMatchObject({
      displayName: oneLine(AWKWARD_TEXT),
      description: AWKWARD_TEXT,
      author: { name: AWKWARD_TEXT },
    });
  });

  it("lets the author override every colour, or one scope of a rule", async () => {
    const overrides = await overridingAll("vscode.json.ejs", "#804080");
    const text = await emitText(dusk, vscode({ format: "theme", overrides }));
    expect(themeFaults(parsed(text))).toEqual([]);
    const shown = text.match(/#\w{6,8}/g).map((each) => color(each).over(resolve(dusk).ui.background).hex);
    expect(new Set(shown)).toEqual(new Set(["#804080"]));
    const at = await highlighted(await themeOf(dusk, { overrides: { "tokenColors.comment": "#00ff88" } }));
    expect([at(0, 0).fg, at(0, 3).fg]).toEqual([resolve(dusk).groups.Comment.fg.hex, "#00ff88"]);
  });

  it("can be patched into settings.json", () => {
    const dir = folder({
      "t.json": '{ "name": "t", "groups": { "Normal": { "fg": "#cccccc", "bg": "#101010" } } }',
      "settings.json": ["{", "  // THEME", "  // /THEME", '  "editor.fontSize": 14', "}"],
      "themewright.config.ts": `import { vscode, patchwrite, run } from "themewright";
        export default [run("t.json", vscode({ format: "settings" }), patchwrite("settings.json", "// THEME", "// /THEME"))];`,
    });
    expect(themewright(dir, ["build"]).stderr).toBe("");
    const settings = shape({
      "editor.fontSize": { const: 14 },
      "workbench.colorCustomizations": COLORS,
      "editor.tokenColorCustomizations": shape({ textMateRules: RULES }),
      "editor.semanticTokenColorCustomizations": shape({ enabled: { const: true }, rules: TOKENS }),
    });
    expect(faultsAgainst(settings)(parsed(read(dir, "settings.json")))).toEqual([]);
  });

  it("refuses options that VS Code would", async () => {
    expect(() => vscode({ version: "1.0" })).toThrow(/version takes a version such as/);
    expect(() => vscode({ publisher: "Acme Inc" })).toThrow(/publisher takes an ID/);
    await expect(emit(family("set", [dusk, dawn]), vscode({ format: "theme" }))).rejects.toThrow(/holds one theme/);
  });

  it("would notice an unknown key, an opaque overlay, a bad manifest and a misspelt scope", async () => {
    const { manifest, themes } = await extensionOf(dusk);
    const spoilt = (colors) => themeFaults({ ...themes[0], colors: { ...themes[0].colors, ...colors } }).join();
    expect(spoilt({ "editor.backgrund": "#000000" })).toMatch(/backgrund/);
    expect(spoilt({ "editor.findMatchHighlightBackground": "#ffff00" })).toMatch(
      /findMatchHighlightBackground pattern/,
    );
    expect(manifestFaults({ ...manifest, name: "Dusk Test" }).join()).toMatch(/name pattern/);
    const misspelt = parsed(JSON.stringify(themes[0]).replace('"string",', '"strng",'));
    expect(await wordsInShiki(misspelt)).not.toEqual(expectedWords(dusk));
  });
});

describeWith("current/nvim", "the VS Code theme", (nvim) => {
  it("shows code in Shiki as Neovim does, styles included", async () => {
    expect(await wordsInShiki(await themeOf(styled))).toEqual(await wordsInNeovim(nvim, styled));
  });
});
