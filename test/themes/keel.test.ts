import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { DEFICIENCIES, simulateVision } from "../../src/core/color/vision.ts";
import { family, neovimPlugin, resolve } from "../../src/index.ts";
import { ctermModel } from "../../src/kit.ts";
import colorblind from "../../themes/keel/colorblind.ts";
import dark from "../../themes/keel/dark.ts";
import highContrast from "../../themes/keel/high-contrast.ts";
import light from "../../themes/keel/light.ts";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { folder, REPOSITORY, read, themewright } from "../support/project.ts";

const VARIANTS = [dark, light, highContrast, colorblind];

/** The least contrast of any text role on the page and the surfaces. */
function weakestText({ roles: { syntax, diag, git, hue, ui } }, isCounted = (_color) => true) {
  const texts = [syntax, diag, git, hue].flatMap(Object.values).filter(isCounted);
  const surfaces = [ui.bg, ui.sunken, ui.float, ui.cursorLine, ui.raised];
  return Math.min(...texts.flatMap((text) => surfaces.map((surface) => text.contrast(surface))));
}

const pairsOf = (names) => names.flatMap((one, index) => names.slice(index + 1).map((other) => [one, other]));

describe("Keel", () => {
  it("has no finding from the linter", () => {
    const files = VARIANTS.map(({ name }) => join(REPOSITORY, "themes/keel", `${name.replace("keel-", "")}.ts`));
    const { stdout, stderr } = themewright(folder(), ["lint", ...files]);
    expect((stdout + stderr).trim().split("\n")).toEqual(VARIANTS.map(({ name }) => `${name}: no findings`));
  });

  it.each(VARIANTS)("has text at 4.5:1 and comments at 3:1 on every surface in $name", (variant) => {
    const theme = resolve(variant);
    expect(weakestText(theme, ({ hex }) => hex !== theme.roles.ui.muted.hex)).toBeGreaterThanOrEqual(4.5);
    expect(weakestText(theme)).toBeGreaterThanOrEqual(3);
  });

  it.each(VARIANTS)("keeps highlights that meet apart in $name, in true colour and in 256", (variant) => {
    const theme = resolve(variant);
    const pairs = [
      ...pairsOf(["Visual", "DiffText", "Search"]),
      ...["CursorLine", "NormalFloat", "DiffAdd", "DiffChange", "DiffDelete"].map((under) => ["Visual", under]),
      ["DiffText", "DiffChange"],
      ["NormalFloat", "CursorLine"],
    ];
    const distance = ([one, other]) => theme.groups[one].bg.distance(theme.groups[other].bg);
    expect(pairs.filter((pair) => distance(pair) < 0.04).map((pair) => [...pair, distance(pair)])).toEqual([]);
    const indexOf = (name) => ctermModel(theme.groups, theme.ui.background)(theme.groups[name]).bg;
    expect(pairs.filter(([one, other]) => indexOf(one) === indexOf(other))).toEqual([]);
  });

  it.each(VARIANTS)("has a float's border at 3:1 with all that it touches in $name", (variant) => {
    const { FloatBorder, NormalFloat, Normal, CursorLine } = resolve(variant).groups;
    for (const { bg } of [NormalFloat, Normal, CursorLine])
      expect(FloatBorder.fg.contrast(bg)).toBeGreaterThanOrEqual(3);
  });

  it.each(VARIANTS)("gives built-ins, properties, parameters and strings a colour each in $name", (variant) => {
    const { syntax } = resolve(variant).roles;
    const pairs = pairsOf(["builtin", "property", "parameter", "string", "variable", "function", "keyword", "type"]);
    expect(pairs.filter(([one, other]) => syntax[one].distance(syntax[other]) < 0.05)).toEqual([]);
  });

  it("has all text at 7:1 in high contrast, comments and line numbers too", () => {
    const theme = resolve(highContrast);
    expect(weakestText(theme)).toBeGreaterThanOrEqual(7);
    expect(theme.groups.LineNr.fg.contrast(theme.ui.background)).toBeGreaterThanOrEqual(7);
  });

  it.each(DEFICIENCIES)(
    "keeps syntax, diagnostics and diffs apart with %s vision in the colourblind variant",
    (kind) => {
      const { syntax, diag, git, diff, ui } = resolve(colorblind).roles;
      const nearest = (colors) => {
        const seen = colors.map((color) => simulateVision(color, { [kind]: 1 }));
        return Math.min(...seen.flatMap((one, index) => seen.slice(index + 1).map((other) => one.distance(other))));
      };
      const { keyword, type, string, number, variable, comment } = syntax;
      expect(nearest([keyword, type, string, number, variable, comment, syntax.function])).toBeGreaterThan(0.06);
      expect(nearest(Object.values(diag))).toBeGreaterThan(0.06);
      expect(nearest([git.add, git.change, git.delete])).toBeGreaterThan(0.1);
      expect(nearest([...Object.values(diff), ui.bg])).toBeGreaterThan(0.03);
    },
  );
});

let plugin = "";
beforeAll(async () => {
  plugin = folder(await emit(family("keel", VARIANTS), neovimPlugin()));
});

describeEditors([...VIMS, ...NEOVIMS], "Keel's plugin", (editor) => {
  it("loads each variant silently, and follows the background under its own name", () => {
    const script = `
      let g:result = []
      for name in ${JSON.stringify(VARIANTS.map(({ name }) => name))}
        execute 'colorscheme' name
        call add(g:result, Shown('Statement').fg)
      endfor
      colorscheme keel
      set background=light
      call add(g:result, Shown('Statement').fg)`;
    const result = [...VARIANTS, light].map((variant) => resolve(variant).groups.Statement.fg.hex);
    expect(inEditor(editor, script, plugin)).toEqual({ result, messages: "" });
  });
});

describeEditors(["current/nvim"], "the Lua in Keel's page of the manual", (editor) => {
  it("sets the theme up", () => {
    const [, lua] = /```lua\n(.*?)```/s.exec(read(REPOSITORY, "docs/keel.md"));
    const script = `lua << END\n${lua}END\nlet g:result = [g:colors_name, get(Shown('Comment'), 'italic', v:false)]`;
    expect(inEditor(editor, script, plugin)).toEqual({ result: ["keel", false], messages: "" });
  });
});
