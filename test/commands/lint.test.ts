import { describe, expect, it } from "vitest";
import { folder, REPOSITORY, read, themewright } from "../support/project.ts";

const json = (dir: string, ...args: string[]) => {
  const { status, stdout, stderr } = themewright(dir, ["lint", "--json", ...args]);
  return { status, stderr, ...JSON.parse(stdout) };
};

const YAML = [
  "extends: standard",
  'palette: { bg: "#101c22", fg: "#d9d8cd" }',
  "groups:",
  '  # Type: { fg: "#ffffff" }',
  '  Type: { fg: "#5f7f50" }',
];

const configWith = (settings: string) => [
  'import { defineConfig, kitty, overwrite, run } from "themewright";',
  'export default defineConfig([run("a.yaml", kitty(), overwrite("a.conf"))], {',
  `  lint: ${settings},`,
  "});",
];

describe("themewright lint", () => {
  it("finds nothing in any variant of Keel", () => {
    const { status, stdout } = themewright(REPOSITORY, ["lint"]);
    expect(stdout).toMatch(/^(keel-[\w-]+: no findings\n){4,}$/);
    expect(status).toBe(0);
  });

  it("gives the file and line in every kind of theme, however it was saved", () => {
    const dir = folder({
      "a.yaml": YAML,
      "b.yaml": Buffer.from(`\ufeff${YAML.join("\r\n")}`, "utf16le"),
      "c.json": ['{ "extends": "a.yaml",', '  "groups": {', '    "Type": { "fg": "#5f7f50" } } }'],
      "d.toml": ['extends = "a.yaml"', "", "", "[groups.Type]", 'fg = "#5f7f50"'],
      "e.ts": [
        'import { extend } from "themewright";',
        "",
        'export default extend("a.yaml", {',
        '  name: "e",',
        "  groups: () => ({",
        '    // Type: { fg: "#ffffff" },',
        '    Type: { fg: "#5f7f50" },',
        "  }),",
        "});",
      ],
      "g.toml": ['extends = "a.yaml"', "[groups]", "Title.bold = true", 'Type.fg = "#5f7f50"'],
      "f.yaml": ["extends: a.yaml"],
    });
    const { status, ok, findings } = json(dir, "*.*");
    expect([status, ok]).toEqual([1, false]);
    const places = findings.map(({ theme, file, line }) => `${theme} ${file}:${line}`);
    expect(places).toEqual([
      "a a.yaml:5",
      "b b.yaml:5",
      "c c.json:3",
      "d d.toml:4",
      "e e.ts:7",
      "f a.yaml:5",
      "g g.toml:4",
      "g g.toml:3",
    ]);
    expect(findings[0]).toMatchObject({ rule: "low-contrast", severity: "warning", fix: { name: "Type", key: "fg" } });
  });

  it("counts a palette constant as used where code reads it, but not where a comment does", () => {
    const theme = [
      'import { color, extend, standard } from "themewright";',
      "const palette = {",
      '  bg: "#101c22", fg: "#d9d8cd", read: color("#204060"),',
      '  stale: "#123456",',
      "};",
      "// Type: { fg: palette.stale },",
      'export default extend(standard, { name: "a", palette, groups: { Type: { fg: palette.read.lighten(70) } } });',
    ];
    expect(json(folder({ "a.ts": theme }), "a.ts").findings).toMatchObject([{ names: ["palette.stale"], line: 4 }]);
  });

  it("passes warnings under --fail-on error, and still shows them", () => {
    const { status, stdout } = themewright(folder({ "a.yaml": YAML }), ["lint", "a.yaml", "--fail-on", "error"]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^a\.yaml:5: warning: Type/)]);
  });

  it("follows the config's exceptions, and points out one that matches nothing", () => {
    const config = configWith('{ rules: { "low-contrast": { except: ["Type", "Commnet"] } } }');
    const { status, findings, stderr } = json(folder({ "a.yaml": YAML, "themewright.config.ts": config }));
    expect([status, findings]).toEqual([0, []]);
    expect(stderr).toMatch(/"Commnet" matches no group[\s\S]*themewright\.config\.ts:3[\s\S]*"Comment"/);
  });

  it("refuses wrong settings, all at once and with their line", () => {
    const config = configWith('{ rules: { "low-contrst": "off", unreadable: "warn" }, except: "Type" }');
    const { status, errors } = json(folder({ "a.yaml": YAML, "themewright.config.ts": config }));
    expect(status).toBe(2);
    expect(errors).toMatchObject([
      { hint: 'Did you mean "low-contrast"?', file: "themewright.config.ts", line: 3 },
      { message: expect.stringContaining('not "warn"'), line: 3 },
      { message: expect.stringContaining("a list of names"), line: 3 },
    ]);
  });

  it("exits with 2 for a theme that cannot be read, and for none at all", () => {
    const dir = folder({ "bad.yaml": ["groups:", "  Normal: { fg: nope }"] });
    expect(json(dir, "bad.yaml")).toMatchObject({ status: 2, ok: false, errors: [{ file: "bad.yaml", line: 2 }] });
    expect(themewright(dir, ["lint"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no theme to lint"),
    });
  });

  it("prints what the docs show, and so does inspect", () => {
    const page = read(REPOSITORY, "docs/lint.md");
    const blocks = (language: string) =>
      [...page.matchAll(new RegExp(`\`\`\`${language}\n([^\`]+)`, "g"))].map(([, text]) => text);
    const dir = folder({ "dim.yaml": blocks("yaml")[0] });
    const printed = [
      ["lint", "dim.yaml"],
      ["inspect", "dim.yaml", "@comment"],
    ].map((args) => themewright(dir, args).stdout);
    expect(printed).toEqual(blocks("text"));
  });
});
