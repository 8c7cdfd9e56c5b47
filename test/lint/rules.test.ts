import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { color, defineTheme, extend, oklch, resolve, standard } from "../../src/index.ts";
import { lint } from "../../src/lint/lint.ts";
import { RULES } from "../../src/lint/rules/index.ts";

const NORMAL = { fg: "#d4d8e2", bg: "#171b24" };
const themeOf = ({ groups = {}, ...rest }) =>
  defineTheme({ name: "test", ...rest, groups: { Normal: NORMAL, ...groups } });
const findings = (rule: string, definition, settings = {}) =>
  lint(resolve(themeOf(definition)), settings).filter((finding) => finding.rule === rule);

/** The definition with a finding's fix written into it. */
function mended(definition, { name, key, value }) {
  const [section, entry] = name.split(".");
  if (key)
    return { ...definition, groups: { ...definition.groups, [name]: { ...definition.groups[name], [key]: value } } };
  if (section === "palette") return { ...definition, palette: { ...definition.palette, [entry]: value } };
  return { ...definition, terminal: { ansi: { ...definition.terminal.ansi, [entry]: value } } };
}

const groups = (given) => ({ groups: given });
const ansi = (given) => ({ terminal: { ansi: given } });
const PMENU = { fg: "#101010", bg: "#d0d0d0" };

// biome-ignore format: a table
const TRIPS = [
  ["unreadable", "text on Normal", groups({ String: { fg: "#252a36" } }), ["String"]],
  ["unreadable", "Normal itself", groups({ Normal: { fg: "#303030", bg: "#202020" } }), ["Normal"]],
  ["unreadable", "Normal's text on a fill", groups({ Visual: { bg: "#c0c4d0" } }), ["Visual"]],
  ["unreadable", "text on the menu", groups({ Pmenu: PMENU, PmenuKind: { fg: "#e0e0a0" } }), ["PmenuKind"]],
  ["unreadable", "text in a plugin's window", groups({ TreeNormal: PMENU, TreeFile: { fg: "#e0e0a0" } }), ["TreeFile"]],
  ["unreadable", "a reversed group", groups({ Search: { fg: "#252a36", reverse: true } }), ["Search"]],
  ["broken-link", "a slip", groups({ Title: { link: "Statment" } }), ["Title"]],
  ["broken-link", "a slip in a link for Vim", groups({ Title: { bold: true, linkInVim: "Statment" } }), ["Title"]],
  ["low-contrast", "code", groups({ String: { fg: "#5f7f50" } }), ["String"]],
  ["low-contrast", "a comment", groups({ Comment: { fg: "#4a5060" } }), ["Comment"]],
  ["low-contrast", "a badge", groups({ Todo: { fg: "#171b24", bg: "#806020" } }), ["Todo"]],
  ["low-contrast", "a light theme", groups({ Normal: { fg: "#222222", bg: "#ffffff" }, Type: { fg: "#b08800" } }), ["Type"]],
  ["faint-highlight", "the cursor line", groups({ CursorLine: { bg: "#181c25" } }), ["CursorLine"]],
  ["faint-highlight", "the selection", groups({ Visual: { bg: "#1b202a" } }), ["Visual"]],
  ["faint-highlight", "a cleared search", groups({ Search: {} }), ["Search"]],
  ["highlight-clash", "a selection over changed text", groups({ Visual: { bg: "#2a3f5f" }, DiffText: { bg: "#274463" } }), ["Visual", "DiffText"]],
  ["highlight-clash", "a search over a selection", groups({ Visual: { bg: "#3a3f4f" }, Search: { bg: "#3a3f4f" } }), ["Search", "Visual"]],
  ["highlight-clash", "a selection over text that the diff colours", groups({ Visual: { bg: "#2a3f5f" }, DiffAdd: { fg: "#9ee08a", bg: "#274463" } }), ["Visual", "DiffAdd"]],
  ["highlight-clash", "a float over the cursor line", groups({ NormalFloat: { bg: "#222733" }, CursorLine: { bg: "#232834" } }), ["NormalFloat", "CursorLine"]],
  ["highlight-clash", "one index for two colours", groups({ Visual: { bg: "#2a3f5f", ctermbg: 237 }, Search: { bg: "#4a4020", ctermbg: 237 } }), ["Search", "Visual"]],
  ["color-vision", "diffs", groups({ Added: { fg: "#9ece6a" }, Removed: { fg: "#e0af68" } }), ["Added", "Removed"]],
  ["color-vision", "diagnostics", groups({ DiagnosticError: { fg: "#e0af68" }, DiagnosticOk: { fg: "#9ece6a" } }), ["DiagnosticError", "DiagnosticOk"]],
  ["color-vision", "the terminal", ansi({ blue: "#7aa2f7", magenta: "#bb9af7" }), ["terminal.blue", "terminal.magenta"]],
  ["cterm-clash", "diffs", groups({ DiffAdd: { bg: "#26343c" }, DiffDelete: { bg: "#2f2837" } }), ["DiffAdd", "DiffDelete"]],
  ["cterm-clash", "the terminal", ansi({ blue: "#80a8e0", cyan: "#8cb6d0" }), ["terminal.blue", "terminal.cyan"]],
  ["missing-group", "a bare theme", {}, expect.arrayContaining(["Comment", "DiffAdd"])],
  ["obsolete-group", "a capture", groups({ "@parameter": { fg: "#eba06a" } }), ["@parameter"]],
  ["obsolete-group", "a TS group", groups({ TSFuncBuiltin: { fg: "#eba06a" } }), ["TSFuncBuiltin"]],
  ["obsolete-group", "an LSP group", groups({ LspDiagnosticsDefaultError: { fg: "#f07882" } }), ["LspDiagnosticsDefaultError"]],
  ["misspelt-group", "a dropped letter", groups({ Coment: {} }), ["Coment"]],
  ["misspelt-group", "swapped letters before a language", groups({ "@fucntion.lua": {} }), ["@fucntion.lua"]],
  ["clipped-color", "a palette entry", { palette: { hot: "oklch(70% 0.35 25)" }, ...groups({ Error: { fg: "hot" } }) }, ["palette.hot"]],
  ["clipped-color", "a group", groups({ Error: { fg: oklch(0.7, 0.35, 25) } }), ["Error"]],
  ["unused-color", "a leftover", { palette: { leftover: "#123456" } }, ["palette.leftover"]],
] as const;

// biome-ignore format: a table
const PASSES = [
  ["unreadable", "decoration", groups({ EndOfBuffer: { fg: "bg" }, Whitespace: { fg: "#1d222d" }, IblIndent: { fg: "#1d222d" } })],
  ["unreadable", "dark text on a light menu", groups({ Pmenu: PMENU, PmenuKind: { fg: "#171b24" } })],
  ["broken-link", "links to the editors' groups and within a language", groups({ A: { link: "winbar" }, B: { link: "@keyword.lua" }, htmlTag: { link: "htmlArg" } })],
  ["low-contrast", "groups that are meant to be faint", groups({ LineNr: { fg: "#3a4152" }, LspInlayHint: { fg: "#3a4152" }, Comment: { fg: "#6b7489" } })],
  ["low-contrast", "a plugin's sign above 3:1", groups({ HopNextKey: { fg: "#5f7f50" } })],
  ["faint-highlight", "a cleared cursor line, a reversed selection and a filled search", groups({ CursorLine: {}, Visual: { reverse: true }, Search: { bg: "#4a4020" } })],
  ["highlight-clash", "a style or a text colour that marks the upper one", groups({ Visual: { bg: "#2a3f5f", bold: true }, DiffText: { bg: "#274463" }, Search: { fg: "#ffd060", bg: "#2a3f5f" } })],
  ["highlight-clash", "a float in the colour of the background", groups({ NormalFloat: { link: "Normal" }, CursorLine: { bg: "#1d212b" } })],
  ["color-vision", "colours that a style tells apart", groups({ Added: { fg: "#9ece6a" }, Removed: { fg: "#e0af68", strikethrough: true } })],
  ["color-vision", "terminal colours that were derived", groups({ Function: { fg: "#7aa2f7" }, Statement: { fg: "#bb9af7" } })],
  ["cterm-clash", "an index of the author's", groups({ DiffAdd: { bg: "#26343c", ctermbg: 22 }, DiffDelete: { bg: "#2f2837" } })],
  ["obsolete-group", "an old name beside the new", groups({ "@parameter": { fg: "#eba06a" }, "@variable.parameter": { fg: "#eba06a" } })],
  ["misspelt-group", "other letter case, a plugin's or a language's name, and a link's target", groups({ comment: {}, TelescopeNormal: {}, cDefine: {}, Titles: {}, Mine: { link: "Titles" } })],
  ["clipped-color", "a colour within sRGB", groups({ Error: { fg: oklch(0.7, 0.15, 25) } })],
  ["unused-color", "an entry that another is computed from", { palette: { root: "#123456", leaf: (p) => p.root.lighten(60) }, ...groups({ Type: { fg: "leaf" } }) }],
] as const;

describe("the rules", () => {
  it.each(TRIPS)("%s finds %s, and its fix passes", (rule, _, definition, names) => {
    const found = findings(rule, definition);
    expect(found.map((finding) => finding.names)).toEqual([names]);
    const [{ fix, hint }] = found;
    expect(fix === undefined).toBe(/^(missing|obsolete|misspelt|unused)-/.test(rule));
    if (!fix) return;
    expect(hint).toContain(String(fix.value));
    const after = [rule, "unreadable", "low-contrast"].flatMap((each) => findings(each, mended(definition, fix)));
    expect(after).toEqual([]);
  });

  it.each(PASSES)("%s leaves alone %s", (rule, _, definition) => {
    expect(findings(rule, definition)).toEqual([]);
  });

  it("missing-group leaves alone a group that is cleared, or that Neovim links to one of the theme's", () => {
    const [{ names }] = findings("missing-group", groups({ Comment: {}, Constant: { fg: "#eba06a" } }));
    expect(names).toContain("String");
    expect(names.filter((name) => ["Comment", "Number"].includes(name))).toEqual([]);
  });

  it("are each tripped by a test, here or in slips.test.ts", () => {
    expect([...new Set(TRIPS.map(([rule]) => rule))].sort()).toEqual(
      Object.keys(RULES)
        .filter((rule) => !["lost-color", "misspelt-color"].includes(rule))
        .sort(),
    );
  });

  it("call only unreadable text and broken links errors", () => {
    const errors = TRIPS.filter(([rule, , definition]) => findings(rule, definition)[0].severity === "error");
    expect([...new Set(errors.map(([rule]) => rule))]).toEqual(["unreadable", "broken-link"]);
  });

  it("list a colour once, however many groups use it, with one mend for all", () => {
    const dull = { fg: "#5f7f50" };
    const [finding, ...rest] = findings(
      "low-contrast",
      groups({ String: dull, Type: dull, Search: { ...dull, bg: "#2e3440" }, "@string": { link: "String" } }),
    );
    expect([finding.names, rest]).toEqual([["Search", "String", "Type"], []]);
    for (const ground of [NORMAL.bg, "#2e3440"])
      expect(color(finding.fix.value).contrast(ground)).toBeGreaterThanOrEqual(4.5);
  });

  it("suggest a colour that reaches AA, and hardly more, for any text on any fill", () => {
    const hex = fc.integer({ min: 0, max: 0xffffff }).map((value) => color(value).hex);
    const property = fc.property(hex, hex, hex, fc.boolean(), (page, fg, bg, reverse) => {
      fc.pre(color(fg).contrast(bg) < 4.5);
      const definition = groups({ Normal: { fg: color(page).readable(), bg: page }, Search: { fg, bg, reverse } });
      const { fix } = ["unreadable", "low-contrast"].flatMap((rule) => findings(rule, definition))[0];
      const { Search } = mended(definition, fix).groups;
      expect(color(Search.fg).contrast(Search.bg)).toSatisfy((ratio: number) => ratio >= 4.5 && ratio < 4.7);
    });
    fc.assert(property, { numRuns: 150, seed: 1 });
  });
});

describe("settings", () => {
  const dull = groups({ String: { fg: "#5f7f50" }, "@string.lua": { fg: "#5f7f50" }, Type: { fg: "#7f6f50" } });
  const named = (settings) => findings("low-contrast", dull, settings).flatMap(({ names }) => names);

  it("except groups from one rule or from all, in any case and by wildcard", () => {
    expect(named({ rules: { "low-contrast": { except: ["string"] } } }).sort()).toEqual(["@string.lua", "Type"]);
    expect(named({ except: ["*string*"] })).toEqual(["Type"]);
    expect(named({ rules: { unreadable: { except: ["*"] } } })).toHaveLength(3);
  });

  it("change a rule's severity, or switch it off", () => {
    expect(findings("low-contrast", dull, { rules: { "low-contrast": "error" } })[0].severity).toBe("error");
    expect(named({ rules: { "low-contrast": "off" } })).toEqual([]);
  });
});

describe("a theme on standard", () => {
  const lintOf = (definition) => lint(resolve(extend(standard, { name: "five", ...definition })));

  it.each([
    { bg: "#1b1e28", fg: "#d8dae4", red: "#f0787f", green: "#a5d68a", blue: "#7fb0f0" },
    { bg: "#fbf8f1", fg: "#2c3140", red: "#a3122a", green: "#3f7d3a", blue: "#2a5fb0" },
    { bg: "#002b36", fg: "#93a1a1" },
    { bg: "#000000", fg: "#ffffff" },
  ])("is not scolded for what standard derives from %j", (palette) => {
    expect(lintOf({ palette })).toEqual([]);
  });

  it("answers for a colour of its own, at its palette entry", () => {
    const found = lintOf({ palette: { bg: "#1b1e28", fg: "#d8dae4", green: "#4f7a45" } });
    expect(found).toMatchObject([{ rule: "low-contrast", keys: ["palette", "green"] }]);
    expect(found[0].names).toContain("String");
  });
});
