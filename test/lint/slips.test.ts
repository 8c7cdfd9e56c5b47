import { describe, expect, it } from "vitest";
import { extend, resolve, standard } from "../../src/index.ts";
import { lint } from "../../src/lint/lint.ts";
import { folder, themewright } from "../support/project.ts";

const base = extend(standard, { name: "base", palette: { bg: "#1b1e28", fg: "#d8dae4", blue: "#7fb0f0" } });
const findings = (definition) => lint(resolve(extend(base, { name: "slip", ...definition })));
const RED = "#f0787f";

describe("a misspelt palette entry or role of standard", () => {
  it.each([
    [{ roles: { syntax: { keywords: "red" } } }, "roles.syntax.keywords", "keyword"],
    [{ roles: { syntax: { fucntion: "red" } } }, "roles.syntax.fucntion", "function"],
    [{ roles: { diag: { warning: "red" } } }, "roles.diag.warning", "warn"],
    [{ roles: { sytax: { string: "red" } } }, "roles.sytax.string", "syntax.string"],
    [{ roles: { keyword: "red" } }, "roles.keyword", "syntax.keyword"],
    [{ palette: { yelow: RED } }, "palette.yelow", "yellow"],
    [{ palette: { bleu: RED } }, "palette.bleu", "blue"],
    [{ palette: { bg_float: RED } }, "palette.bg_float", "bgFloat"],
    [{ palette: { gren: { base: RED, bright: RED } } }, "palette.gren", "green"],
  ])("is one finding, with the name that was meant: %j", (definition, path, meant) => {
    expect(findings(definition)).toMatchObject([
      { rule: "misspelt-color", names: [path], hint: `Did you mean "${meant}"?`, keys: path.split(".") },
    ]);
  });

  it("is not suspected in the author's own entries", () => {
    const words = "pine mint ink rose sky purple blue1 red2 bg0 bg_dark fog mellow range grey blush cream wine";
    const found = findings({
      palette: { ...Object.fromEntries(words.split(" ").map((word) => [word, RED])), reds: [RED, RED], yelow: RED },
      roles: { syntax: { label: RED, keyword: RED, keywords: RED, strings: RED }, markup: { link: RED }, brand: RED },
      groups: ({ palette, roles }) => ({ Mine: { fg: palette.yelow, sp: roles.syntax.strings } }),
    });
    expect(found.filter(({ rule }) => rule === "misspelt-color")).toEqual([]);
  });

  it("is a warning of build, once for a family, and a finding of lint, on its line", () => {
    const dir = folder({
      "base.yaml": ["extends: standard", "roles:", "  syntax:", "    keywords: red"],
      "themes/a.yaml": ["extends: ../base.yaml", 'palette: { bg: "#1b1e28", fg: "#d8dae4" }'],
      "themes/b.yaml": ["extends: ../base.yaml", 'palette: { bg: "#fbf8f1", fg: "#2c3140" }'],
      "themewright.config.ts": [
        'import { kitty, overwrite, run } from "themewright";',
        'export default [run("themes/*.yaml", kitty(), overwrite("{name}.conf"))];',
      ],
    });
    const built = themewright(dir, ["build"]);
    expect([built.status, built.stderr.match(/warning: .*|at .*|Did you .*/g)]).toEqual([
      0,
      [
        "warning: roles.syntax.keywords: standard has no such role, and nothing reads it.",
        "at base.yaml:4",
        'Did you mean "keyword"?',
      ],
    ]);
    expect(themewright(dir, ["lint", "themes/a.yaml"])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^base.yaml:4: warning: roles.syntax.keywords: .*\[misspelt-color\]\n.*"keyword"/),
      stderr: "",
    });
  });
});

describe("a group that loses its colour by being replaced", () => {
  it.each([
    ["Comment", { italic: true }],
    ["Comment", { italic: false }],
    ["@comment", { bold: true }],
  ])("is told of inherit, which brings the colour back: %s %j", (name, group) => {
    const found = findings({ groups: { [name]: group } });
    expect(found).toMatchObject([{ rule: "lost-color", names: [name], fix: { key: "inherit", value: name } }]);
    const mended = { groups: { [name]: { ...group, inherit: name } } };
    expect(findings(mended)).toEqual([]);
    expect(resolve(extend(base, mended)).groups[name].fg.hex).toBe(resolve(base).groups[name].fg.hex);
  });

  it("is left alone where that is meant, or where there was no colour", () => {
    const groups = {
      Comment: { fg: "NONE", italic: true },
      Type: {},
      Search: { reverse: true },
      CursorLine: { underline: true },
      Mine: { bold: true },
    };
    expect(findings({ groups })).toEqual([]);
  });
});
