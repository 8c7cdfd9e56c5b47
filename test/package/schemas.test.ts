import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import * as toml from "smol-toml";
import { describe, expect, it } from "vitest";
import * as yaml from "yaml";
import { uncalledName } from "../../src/core/pipeline/builtin.ts";
import * as api from "../../src/index.ts";
import { dataConfig } from "../../src/sources/data-config/config.ts";
import { dataStarter } from "../../src/sources/data-config/starter.ts";
import { parseData, syntaxByName } from "../../src/sources/syntax.ts";
import { problems } from "../support/problems.ts";
import { folder, REPOSITORY, read, themewright } from "../support/project.ts";

const schemaOf = (name) => JSON.parse(read(REPOSITORY, `schemas/${name}.schema.json`));
// A transform's last arguments may be left out, which ajv's strict mode takes for a slip.
const ajv = new Ajv({
  strict: true,
  strictTuples: false,
  inlineRefs: false,
  allowMatchingProperties: true,
  code: { optimize: false },
});
const [isConfig, isTheme] = ["config", "theme"].map((name) => ajv.compile(schemaOf(name)));
const faultsOf = (validate, data) => (validate(data) ? [] : validate.errors);

const STARTER = dataStarter({
  ...{ name: "a", author: "b", schemas: "." },
  variants: [{ name: "a", background: "dark" }],
  ports: [{ call: "kitty", path: "{name}.conf" }],
});

it("the schemas are what `node scripts/schemas.mjs` derives from the source", () => {
  const dir = folder();
  execFileSync(process.execPath, [join(REPOSITORY, "scripts/schemas.mjs"), dir]);
  expect(readdirSync(dir)).toEqual(readdirSync(join(REPOSITORY, "schemas")));
  for (const name of readdirSync(dir)) expect(read(REPOSITORY, `schemas/${name}`), name).toBe(read(dir, name));
});

describe("the schema of a config", () => {
  const withStep = (step) => `pipelines: [{ spec: a.yaml, steps: [${step}] }]`;

  it("names every transform that the package exports", () => {
    expect(Object.keys(schemaOf("config").definitions.StepWithArguments.properties)).toEqual(
      Object.values(api)
        .flatMap((value) => uncalledName(value) ?? [])
        .sort(),
    );
  });

  it.each([
    [read(REPOSITORY, "test/fixtures/data-config/themewright.config.yaml"), true],
    [STARTER["themewright.config.yaml"].join("\n"), true],
    ["{ $schema: a.json, pipelines: [], lint: { failOn: error, except: [Comment] } }", true],
    [withStep("{ kitty: }, { kitty: {} }, { kitty: [] }, { branch: kitty }, { mapColors: { darken: 5 } }"), true],
    [withStep("{ template: [a.ejs, { any: [1] }] }, { tinted: a }, { filterGroups: Normal }"), true],
    ...["{}", "pipelines: {}", "pipelines: [{ spec: a }]", "{ pipelines: [], lints: {} }"].map((text) => [text, false]),
    ["pipelines: [{ spec: { family: a }, steps: [kitty] }]", false],
    ["{ pipelines: [], lint: { rules: { unreadble: 'off' } } }", false],
    ...[
      ...["kity", "overwrite", "{ overwrite: 1 }", "{ kitty, foot }", "{}", "{ branch: [kity] }", "{ branch: [] }"],
      ...["{ foot: { format: 1.25 } }", "{ patchwrite: [a, b] }", "{ transparent: true }", "{ prepend: }"],
      ...["{ mapColors: { toString: 1 } }", "{ kitty: { overrides: { cursor: [] } } }", "{ filterGroups: [[a]] }"],
    ].map((step) => [withStep(step), false]),
  ])("agrees with the build on case %#", async (text, isValid) => {
    const found = await problems(() => dataConfig(join(folder({ "config.yaml": text }), "config.yaml")));
    expect([isConfig(yaml.parse(text)), found.length === 0], `${text}\n${found}`).toEqual([isValid, isValid]);
  });
});

describe("the schema of a theme", () => {
  it("takes the fixtures, the starter, and what toJson writes", () => {
    const themes = "test/fixtures/data-themes/themes";
    for (const name of readdirSync(join(REPOSITORY, themes))) {
      const data = parseData(read(REPOSITORY, `${themes}/${name}`), syntaxByName(name), name);
      expect(faultsOf(isTheme, data), name).toEqual([]);
    }
    const starter = STARTER["themes/a.yaml"].join("\n");
    expect(faultsOf(isTheme, yaml.parse(starter))).toEqual([]);
    const { stdout } = themewright(folder({ "a.yaml": starter }), ["convert", "a.yaml", "--to", "json"]);
    expect(faultsOf(isTheme, JSON.parse(stdout))).toEqual([]);
  });

  it("takes an author's own groups, colours and options", () => {
    const text =
      'options.mine = 1\npalette.sea.deep = "#001122"\nterminal.ansi.12 = "sea.deep"\ngroups.Mine.fg = 0x112233';
    expect(faultsOf(isTheme, toml.parse(text))).toEqual([]);
  });

  it.each([
    "group: {}",
    "extends: 1",
    "background: grey",
    "groups: { Normal: { foreground: red } }",
    "groups: { Mine: { bold: 'yes' } }",
    "palette: { bg: }",
    "options: { styles: { coments: italic } }",
    "terminal: { ansi: { purple: red } }",
    "statusline: { insert: { d: {} } }",
  ])("refuses %s", (text) => {
    expect(isTheme(yaml.parse(text))).toBe(false);
  });

  it("offers standard's palette and roles, and the editors' groups", () => {
    const text = JSON.stringify(schemaOf("theme"));
    for (const name of ["fgMuted", "keyword", "NormalFloat", "dimInactive"]) expect(text).toContain(`"${name}":`);
  });
});
