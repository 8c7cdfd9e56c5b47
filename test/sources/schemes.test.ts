import { describe, expect, it } from "vitest";
import { shownGroup } from "../../src/core/theme/lookup.ts";
import { BASE16, BG, FG, plain, plist, SAMPLES, slots, source, tmRule } from "./samples.ts";

describe("base16 and base24", () => {
  it.each(["base16.yaml", "flat.yaml"])("%s keeps every slot, in its usual part", (name) => {
    const { theme } = source({ [name]: SAMPLES[name] });
    expect([theme.name, theme.meta]).toEqual(["maree-haute", { displayName: "Marée Haute", author: "Zoë" }]);
    expect(Object.values(plain(theme.palette))).toEqual(expect.arrayContaining(BASE16));
    expect(plain(theme.groups)).toMatchObject({
      Normal: { bg: BASE16[0], fg: BASE16[5] },
      CursorLine: { bg: BASE16[1] },
      Visual: { bg: BASE16[2] },
      Comment: { fg: BASE16[3] },
      String: { fg: BASE16[11] },
    });
    expect(plain(theme.terminal.ansi)).toEqual(
      [0, 8, 11, 10, 13, 14, 12, 5, 3, 8, 11, 10, 13, 14, 12, 7].map((at) => BASE16[at]),
    );
  });

  it("takes the bright colours from base24's further slots", () => {
    const more = ["#080c14", "#04060a", "#ff0012", "#ffff13", "#00ff14", "#00ff15", "#0000f6", "#ff00f7"];
    const { theme } = source({ "a.yaml": `system: base24\npalette:\n${slots([...BASE16, ...more], "  ")}` });
    expect(plain(theme.terminal.ansi.slice(9, 15))).toEqual([2, 4, 3, 6, 7, 5].map((at) => more[at]));
  });

  it("keeps each slot under its own name, which follows a change to the entry that it became", () => {
    const all = [...BASE16, "#080c14", "#04060a", "#ff0012", "#ffff13", "#00ff14", "#00ff15", "#0000f6", "#ff00f7"];
    const slotsOf = (files) =>
      Object.entries(source(files).theme.palette).flatMap(([key, { hex }]) =>
        /^base/.test(key) ? `${key}: "${hex}"` : [],
      );
    for (const colors of [BASE16, all]) expect(slotsOf({ "a.yaml": slots(colors) }).join("\n")).toBe(slots(colors));
    const darker = { "b.yaml": 'extends: a.yaml\npalette: { bg: "#000001" }', "a.yaml": slots(BASE16) };
    expect(slotsOf(darker)[0]).toBe('base00: "#000001"');
  });

  it("names a slot that is missing, or that YAML took for a comment", () => {
    expect(() => source({ "a.yaml": slots(BASE16.slice(0, 15)) })).toThrow("has no base0F");
    expect(() => source({ "a.yaml": slots(BASE16).replaceAll('"', "") })).toThrow(/base00.*# starts a comment/);
  });
});

describe("a VS Code theme", () => {
  const colors = { "editor.background": BG, "editor.foreground": FG };
  const rule = (scope, foreground, fontStyle?) => ({ scope, settings: { foreground, fontStyle } });
  const looks = (theme, name: string) => plain(shownGroup(theme.groups, name));
  const themeOf = (data) => source({ "a.json": JSON.stringify({ colors, ...data }) });

  it("may have comments, trailing commas, lists of scopes, alpha and semantic colours", () => {
    const { theme } = source({ "a.json": SAMPLES["vscode.json"] });
    for (const name of ["Comment", "@comment", "String", "@string"])
      expect(looks(theme, name)).toEqual({ fg: "#687888", italic: true });
    expect(looks(theme, "StorageClass")).toEqual({ fg: "#c678dd" });
    expect(looks(theme, "Visual")).toEqual({ bg: "#2e3543" });
    expect(looks(theme, "@lsp.type.parameter")).toEqual({ fg: "#d19a66" });
  });

  it("shows in the plain text colour what no rule styles", () => {
    const { theme } = themeOf({ tokenColors: [rule("comment", "#687888")] });
    for (const name of ["Function", "@function.builtin", "@type", "Number", "@punctuation.bracket"])
      expect(looks(theme, name)).toEqual({ fg: FG });
  });

  it("takes each attribute from the most specific rule, and of equals the last", () => {
    const { theme, notes } = themeOf({
      tokenColors: [
        rule("keyword.control", "#ff0001"),
        rule("keyword", "#ff0002", "bold"),
        rule("keyword", "#ff0003"),
        rule("keyword.operator", undefined, ""),
        rule(["source.css keyword", "keyword.contr"], "#ff0004"),
      ],
    });
    expect(looks(theme, "@keyword.conditional")).toEqual({ fg: "#ff0001", bold: true });
    expect(looks(theme, "@keyword")).toEqual({ fg: "#ff0003", bold: true });
    expect(looks(theme, "@operator")).toEqual({ fg: "#ff0003" });
    expect(notes.join()).toContain("source.css keyword, keyword.contr");
  });

  it("maps semantic selectors to Neovim's groups", () => {
    const semanticTokenColors = {
      "variable.readonly:csharp": { foreground: "#ff0001", bold: true },
      "*.deprecated": { fontStyle: "strikethrough" },
      "a.b.c": "#ff0002",
    };
    const { theme, notes } = themeOf({ semanticTokenColors });
    expect(looks(theme, "@lsp.typemod.variable.readonly.cs")).toEqual({ fg: "#ff0001", bold: true });
    expect(looks(theme, "@lsp.mod.deprecated")).toEqual({ strikethrough: true });
    expect(notes.join()).toContain("a.b.c");
  });

  it("lies over what it includes, anywhere in its extension, and may keep its rules in a .tmTheme", () => {
    const { theme } = source({
      "themes/a.json": JSON.stringify({ include: "../base/b.json", colors: { "editor.foreground": "#eeeeee" } }),
      "base/b.json": JSON.stringify({ colors, tokenColors: "./c.tmTheme" }),
      "base/c.tmTheme": SAMPLES["textmate.tmTheme"],
      "package.json": "{}",
    });
    expect(looks(theme, "Normal")).toEqual({ fg: "#eeeeee", bg: BG });
    expect(looks(theme, "Comment")).toEqual({ fg: "#687888", italic: true });
  });

  it("falls back to VS Code's own page, and warns of a value that is no colour", () => {
    const { theme, warnings } = themeOf({ type: "light", colors: {}, tokenColors: [rule("string", "#12", "italics")] });
    expect([theme.background, looks(theme, "Normal")]).toEqual(["light", { fg: "#333333", bg: "#ffffff" }]);
    expect(warnings[0].message).toContain('"italics", "#12"');
  });
});

describe("a .tmTheme", () => {
  it("gives its page, its caret and its scopes", () => {
    const { theme } = source({ "a.tmTheme": SAMPLES["textmate.tmTheme"] });
    expect(plain(theme.groups)).toMatchObject({
      Normal: { fg: FG, bg: BG },
      Cursor: { bg: "#e5c07b" },
      Comment: { fg: "#687888", italic: true },
    });
  });

  it("may be as loose as TextMate allows", () => {
    const body = `<key>name</key><string>Salt & Sea</string><key>settings</key><array>${tmRule("", { background: BG })}</array>`;
    const { theme } = source({ "a.tmTheme": `\n<!-- a -- b -->\n${plist(body)}` });
    expect([theme.meta.displayName, theme.groups.Normal.bg.hex]).toEqual(["Salt & Sea", BG]);
  });

  it("names the line where its XML breaks", () => {
    expect(() => source({ "a.tmTheme": plist("<key>name</key>\n<string>a</strong>") })).toThrow(
      expect.objectContaining({ problems: [expect.objectContaining({ line: 6 })] }),
    );
  });
});
