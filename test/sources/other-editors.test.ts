import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { shownGroup } from "../../src/core/theme/lookup.ts";
import { resolve } from "../../src/core/theme/resolve.ts";
import { extend, helix, standard, zed } from "../../src/index.ts";
import { readSource } from "../../src/sources/source.ts";
import { emitText } from "../support/emit.ts";
import { folder } from "../support/project.ts";
import { BG, EXTENSION, FG, plain, SAMPLES, source, vsix } from "./samples.ts";

const looks = (theme, name: string) => plain(shownGroup(theme.groups, name));

describe("export, then import", () => {
  const hex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, "0")}`);
  // biome-ignore format: one list
  const captures = [
    "@attribute", "@boolean", "@comment", "@comment.documentation", "@constant", "@constant.builtin", "@constructor",
    "@function", "@keyword", "@keyword.directive", "@label", "@module", "@number", "@operator", "@punctuation.bracket",
    "@punctuation.delimiter", "@string", "@string.escape", "@string.regexp", "@tag", "@type", "@type.builtin",
    "@variable", "@variable.builtin", "@variable.parameter", "@markup.heading", "@markup.link.url", "@markup.raw",
  ];
  const look = fc.record({ fg: hex, bold: fc.constant(true), italic: fc.constant(true) }, { requiredKeys: ["fg"] });
  const groups = fc.record(Object.fromEntries(captures.map((capture) => [capture, look])));
  const page = fc.constantFrom({ bg: BG, fg: FG }, { bg: "#fdf6e3", fg: "#384858" });

  it.each([
    ["helix", helix(), ["selection", "bar", "barText", "menu", "menuSelection", "surface"]],
    ["zed", zed(), ["bar", "surface", "tabBar"]],
  ])("returns the same code and window for %s, found by content alone", async (port, transform, ownUi) => {
    const ui = ["background", "foreground", "cursor", "lineNumber", "error", "warning", "added", "removed", ...ownUi];
    const property = fc.asyncProperty(page, groups, async (palette, own) => {
      const original = extend(standard, { name: "any", palette, groups: own });
      const { theme, warnings } = source({ exported: await emitText(original, transform) });
      const before = resolve(original);
      expect(warnings).toEqual([]);
      for (const capture of captures) expect(looks(theme, capture), capture).toEqual({ ...own[capture] });
      for (const key of ui) expect(theme.ui[key].hex, key).toBe(before.ui[key].hex);
      if (port === "zed") expect(plain(theme.terminal.ansi)).toEqual(plain(before.terminal.ansi));
    });
    await fc.assert(property, { seed: 5, numRuns: 10 });
  });
});

describe("a Helix theme", () => {
  const parent = SAMPLES["helix.toml"];

  it("gives its scopes, each falling back to a shorter one, under the author's names", () => {
    const { theme } = source({ "a.toml": parent });
    expect(looks(theme, "Normal")).toEqual({ fg: FG, bg: BG });
    expect(looks(theme, "Comment")).toEqual({ fg: "#687888", italic: true });
    expect(looks(theme, "@keyword.return")).toEqual({ fg: "#c678dd" });
    expect(looks(theme, "Function")).toEqual({ fg: FG });
    expect(looks(theme, "Visual")).toEqual({ bg: "#283850" });
    expect(looks(theme, "DiagnosticUnderlineError")).toEqual({ sp: "#e06c75", undercurl: true });
    expect(plain(theme.palette)).toMatchObject({ wetSand: "#687888", red: "#e06c75" });
  });

  it("replaces its parent's scopes whole, and recolours the others through its palette", () => {
    const child = 'inherits = "tide"\ncomment = "foam"\n[palette]\nsea = "#000001"';
    const { theme } = source({ "a.toml": child, "tide.toml": parent });
    expect([looks(theme, "Comment"), looks(theme, "Normal")]).toEqual([{ fg: FG }, { fg: FG, bg: "#000001" }]);
  });

  it("finds a parent elsewhere, even of its own name, once that folder is named", () => {
    const files = { "mine/tide.toml": 'inherits = "tide"', "runtime/tide.toml": parent };
    expect(() => source(files)).toThrow(/inherits "tide".*--include-dir/);
    expect(looks(source(files, { includeDir: "runtime" }).theme, "Normal").bg).toBe(BG);
  });

  it("is not taken for base16 because its palette has such names", () => {
    const { theme } = source({ "a.toml": '"ui.background" = { bg = "base00" }\n[palette]\nbase00 = "#002b36"' });
    expect(theme.terminal.background.hex).toBe("#002b36");
  });

  it("says which colours Helix leaves to the terminal, and which values it does not take", () => {
    const text =
      '"ui.text" = "default"\nkeyword = "light-red"\nstring = "110"\ntype = { fg = "nope", modifiers = ["fat"] }';
    const { theme, notes, warnings } = source({ "a.toml": text });
    expect([looks(theme, "@keyword").fg, looks(theme, "@string").fg]).toEqual(["#ff0000", "#87afd7"]);
    expect(notes.join()).toMatch(/derived: background, foreground.*the terminal's light-red/);
    expect(warnings[0].message).toContain('"fat", "nope"');
  });
});

describe("a Zed theme", () => {
  const one = (name: string, appearance: string, bg: string) => ({
    name,
    appearance,
    style: { "editor.background": bg },
  });
  const family = (...themes) => ({ "a.json": JSON.stringify({ name: "Tide", themes }) });
  const [night, day] = [one("Night", "dark", BG), one("Day", "light", "#fafafa")];

  it("gives its code, its terminal and the user's cursor and selection", () => {
    const { theme } = source({ "a.json": SAMPLES["zed.json"] });
    expect([theme.name, theme.meta.author, theme.terminal.ansi[9].hex]).toEqual(["maree-haute", "Zoë", "#f08c95"]);
    expect(looks(theme, "Comment")).toEqual({ fg: "#687888", italic: true });
    expect([looks(theme, "Cursor").bg, looks(theme, "Visual").bg]).toEqual(["#e5c07b", "#2e3543"]);
  });

  it("must be named in a family of more than a pair, unless it is the only one of its half", () => {
    const files = family(night, day, one("Dusk", "dark", "#202020"));
    expect(() => source(files)).toThrow(/3 schemes: Night, Day, Dusk.*--scheme/);
    expect(source(files, { scheme: "dusk" }).theme.name).toBe("dusk");
    expect(source(files, { background: "light" }).theme.name).toBe("day");
  });

  it("has the window's colour behind a clear editor", () => {
    const style = { background: "#101828d0", "editor.background": "#00000000" };
    expect(source(family({ name: "Blur", style })).theme.terminal.background.hex).toBe(BG);
  });
});

describe("a .sublime-color-scheme", () => {
  const scheme = (foreground, more = {}) => ({
    "a.sublime-color-scheme": JSON.stringify({
      variables: { page: "#000000", ink: "var(base)", base: "hsl(0, 100%, 50%)", loop: "var(loop)" },
      globals: { background: "var(page)", foreground: FG },
      rules: [{ scope: "string", foreground }],
      ...more,
    }),
  });

  it.each([
    ["var(ink)", "#ff0000"],
    ["color(var(ink) alpha(0.4))", "#660000"],
    ["color(var(ink) blend(#0000ff 80%))", "#cc0033"],
    ["color(var(ink) blenda(#ff000000 40%))", "#660000"],
    ["color(var(ink) l(- 30%))", "#660000"],
    ["color(color(var(ink) lightness(60%)) s(* 0))", "#999999"],
    ["color(var(ink) min-contrast(var(page) 2))", "#ff0000"],
    [["#00ff00", "#0000ff"], "#00ff00"],
  ])("works out %j", (value, expected) => {
    expect(looks(source(scheme(value)).theme, "String").fg).toBe(expected);
  });

  it.each(["var(loop)", "var(missing)", "color(red spin(4))"])("warns of %s", (value) => {
    expect(source(scheme(value)).warnings[0].message).toContain(value);
  });

  it("works out each variable once", () => {
    const doubled = Array.from({ length: 30 }, (_, at) => [
      `v${at}`,
      `color(var(v${at + 1}) blend(var(v${at + 1}) 50%))`,
    ]);
    const variables = { ...Object.fromEntries(doubled), v30: "#123456", page: BG };
    expect(looks(source(scheme("var(v0)", { variables })).theme, "String").fg).toBe("#123456");
  });

  it("lies over the scheme that it extends", () => {
    const child = { extends: "Packages/Tide/a.sublime-color-scheme", variables: { base: "#00ff01" }, rules: [] };
    const files = { "b.sublime-color-scheme": JSON.stringify(child), ...scheme("var(ink)") };
    expect(looks(source(files).theme, "String").fg).toBe("#00ff01");
  });
});

describe("a VS Code extension", () => {
  const inFolder = Object.fromEntries(Object.entries(EXTENSION).map(([name, text]) => [`tide/${name}`, text]));

  it.each(["tide", "tide/package.json", "tide.vsix"])("is read from %s, by the manifest's labels and sides", (name) => {
    const dir = folder({ ...inFolder, "tide.vsix": vsix(EXTENSION) });
    const [night, day] = [{}, { scheme: "Ebb" }].map((options) => resolve(readSource(name, dir, options).theme));
    expect([night.name, night.meta.author, looks(night, "Normal")]).toEqual(["flood", "Zoë", { fg: FG, bg: BG }]);
    expect([day.name, day.background, looks(day, "Comment").fg]).toEqual(["ebb", "light", "#405060"]);
  });

  it("says what an archive or a folder lacks", () => {
    expect(() => source({ "a.zip": vsix({ "a.txt": "a" }) })).toThrow("not a .vsix");
    expect(() => source({ "a.vsix": vsix(EXTENSION).subarray(0, 200) })).toThrow("The archive is damaged");
    expect(() => source({ "a.vsix": vsix({ "package.json": "{}" }) })).toThrow("contributes.themes lists none");
    expect(() => readSource("a", folder({ "a/b.txt": "b" }))).toThrow("This is a folder");
  });
});
