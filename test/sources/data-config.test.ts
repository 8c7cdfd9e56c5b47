import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as toml from "smol-toml";
import { beforeAll, describe, expect, it } from "vitest";
import * as yaml from "yaml";
import { toText, uncalledName } from "../../src/core/pipeline/builtin.ts";
import * as api from "../../src/index.ts";
import { dataStarter } from "../../src/sources/data-config/starter.ts";
import { folder, REPOSITORY, read, themewright, tree, writeFiles } from "../support/project.ts";
import { eventually, start } from "../support/running.ts";

const FIXTURE = join(REPOSITORY, "test/fixtures/data-config");
const CONFIG = "themewright.config.yaml";
const YAML = read(FIXTURE, CONFIG);
const DATA = yaml.parse(YAML);
const JSON_TEXT = JSON.stringify(DATA, undefined, 2);
const THEME = 'name: one\ngroups:\n  Normal: { fg: "#eeeeee", bg: "#111111" }\n';

const writing = (path) => ({ pipelines: [{ spec: "one.yaml", steps: ["toLua", { overwrite: path }] }] });
const script = (path) =>
  `import { run, toLua, overwrite } from "themewright"; export default run("one.yaml", toLua(), overwrite("${path}"));`;

function copy() {
  const dir = folder();
  cpSync(FIXTURE, dir, { recursive: true });
  return dir;
}

const report = (dir, args = [], env = {}) => JSON.parse(themewright(dir, ["build", "--json", ...args], env).stdout);

/** Each problem as "line: message hint". */
const lines = (problems) => problems.map(({ line, message, hint }) => `${line}: ${message} ${hint ?? ""}`.trim());
const errorsOf = (name, text) => lines(report(folder({ "one.yaml": THEME, [name]: text })).errors);

describe("a data config", () => {
  let built: string;
  beforeAll(() => {
    built = copy();
    expect(themewright(built, ["build", "-c", "twin.ts"]).status).toBe(0);
  });

  it("gives the same bytes as its TypeScript twin", () => {
    const dir = copy();
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0, stderr: "" });
    expect(Object.keys(tree(dir)).length).toBeGreaterThan(40);
    // The list of what was written is named after its config.
    const renamed = Object.entries(tree(built)).map(([path, text]) => [path.replace("/twin.ts", `/${CONFIG}`), text]);
    expect(tree(dir)).toEqual(Object.fromEntries(renamed));
  });

  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  it.each([
    ["YAML with a BOM and CRLF", "saved.yml", `\ufeff---\r\n${YAML.replaceAll("\n", "\r\n")}`],
    ["YAML in UTF-16", ".themewrightrc", utf16(YAML)],
    ["YAML in Latin-1", "SAVED.YAML", Buffer.from(YAML, "latin1")],
    ["JSON with comments and trailing commas", "saved.json", `// mine\n${JSON_TEXT.replace(/\}\n/g, "},\n")}`],
    ["JSON in big-endian UTF-16", "package.json", utf16(`{ "themewright": ${JSON_TEXT} }`).swap16()],
    ["TOML", "saved.toml", toml.stringify(JSON.parse(JSON_TEXT.replace("null", "[]")))],
  ])("gives them too as %s", (_, name, text) => {
    writeFiles(built, { [name]: text });
    const { files, errors, warnings } = report(built, ["--check", "-c", name]);
    expect([errors, warnings]).toEqual([[], []]);
    expect(new Set(files.map(({ status }) => status))).toEqual(new Set(["unchanged"]));
    expect(files.length).toBeGreaterThan(40);
  });

  it("has every transform that the package exports, with the same output", () => {
    const args = {
      ...{ append: ["a"], prepend: ["b"], colorblind: [{ protan: 1 }], filterGroups: ["Normal"] },
      ...{ template: ["port.ejs", { word: "is" }], tinted: ["repository"] },
    };
    // The twin of the fixture has the four that take more than data, or write.
    const names = Object.values(api)
      .flatMap((value) => uncalledName(value) ?? [])
      .filter((name) => !["branch", "mapColors", "overwrite", "patchwrite"].includes(name));
    const before = (name) => (["append", "prepend", "vimCompatible"].includes(name) ? ["toVimscript"] : []);
    const after = (name) => (["colorblind", "filterGroups", "transparent"].includes(name) ? ["toLua"] : []);
    const chains = names.map((name) =>
      [...before(name), name, ...after(name)]
        .map((one) => [one, args[one] ?? []])
        .concat([["overwrite", [`out/${name}`]]]),
    );
    const calls = (chain) => chain.map(([name, list]) => `t.${name}(...${JSON.stringify(list)})`);
    const steps = chains.map((chain) => ({ branch: chain.map(([name, list]) => ({ [name]: list })) }));
    const dir = copy();
    writeFiles(dir, {
      "repository/templates/config.yaml": "default: { filename: scheme.txt }",
      "repository/templates/default.mustache": "{{base00-hex}}",
      "all.json": JSON.stringify({ pipelines: [{ spec: "themes/harbor.yaml", steps }] }),
      "all.ts": `import * as t from "themewright";
        export default t.run("themes/harbor.yaml", ${chains.map((chain) => `t.branch(${calls(chain)})`)});`,
    });
    expect(report(dir, ["-c", "all.json"]).errors).toEqual([]);
    expect(names.length).toBeGreaterThan(70);
    expect(names.filter((name) => !existsSync(join(dir, "out", name)))).toEqual([]);
    expect(report(dir, ["-c", "all.ts", "--check"]).ok).toBe(true);
  });

  it("is followed by --watch, from before it exists", async () => {
    const dir = folder({ "one.yaml": THEME });
    const { seen } = start(dir, ["build", "--watch"]);
    await eventually(() => expect(seen.stderr).toContain("Watching"));
    writeFiles(dir, { [CONFIG]: "pipelines:\n  - spec: one.yaml\n    steps: [toLau]\n" });
    await eventually(() => expect(seen.stderr).toContain(`${CONFIG}:3`));
    writeFiles(dir, { [CONFIG]: yaml.stringify(writing("out")) });
    await eventually(() => expect(read(dir, "out")).toContain("#eeeeee"));
    writeFiles(dir, { "one.yaml": THEME.replace("#eeeeee", "#dddddd") });
    await eventually(() => expect(read(dir, "out")).toContain("#dddddd"));
  });

  it("is shown by dev, which runs no other program's file", async () => {
    const dir = folder({
      "one.yaml": THEME,
      "package.json": JSON.stringify({ themewright: writing("out") }),
      ".config/config.js": 'require("fs").writeFileSync(__dirname + "/ran", "")',
    });
    const { seen } = start(dir, ["dev", "--port", "0"]);
    await eventually(() => expect(seen.stdout + seen.stderr).toMatch(/\bone\b/));
    writeFiles(dir, { "package.json": JSON.stringify({ themewright: { pipelines: 1 } }) });
    await eventually(() => expect(seen.stderr).toContain('"pipelines" takes a list'));
    expect(themewright(dir, ["build"]).status).toBe(2);
    expect(existsSync(join(dir, ".config/ran"))).toBe(false);
  });

  it("gives lint its themes and its settings", () => {
    const rulesOf = (lint) => {
      const dir = folder({ "one.yaml": THEME, [CONFIG]: yaml.stringify({ ...writing("out"), lint }) });
      return JSON.parse(themewright(dir, ["lint", "--json"]).stdout).findings.map(({ rule }) => rule);
    };
    expect(rulesOf({})).toContain("missing-group");
    expect(rulesOf({ rules: { "missing-group": "off" } })).not.toContain("missing-group");
  });

  it("is never overwritten by its own build", () => {
    expect(errorsOf(CONFIG, yaml.stringify(writing(CONFIG))).join()).toMatch(/^5: .*themewright\.config\.yaml/);
  });

  it("cannot run its own comments as a template", () => {
    const text = [
      "# <%= 1 + 1 %>",
      "pipelines:",
      `- { spec: one.yaml, steps: [template: ./${CONFIG}, overwrite: out] }`,
    ];
    expect(errorsOf(CONFIG, text).join()).toMatch(/^3: .*cannot be its own template/);
  });

  it("builds and lints cleanly as a new project has it", () => {
    const variants = [
      { name: "no", background: "dark" },
      { name: "123", background: "light" },
    ] as const;
    const ports = [{ call: "kitty", path: "extras/kitty/{name}.conf" }];
    const files = dataStarter({ name: "no", author: 'A: "B" # C', variants, ports, schemas: ".themewright" });
    const dir = folder(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, toText(text)])));
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0, stderr: "" });
    expect(read(dir, "extras/kitty/123.conf")).toContain('A: "B" # C');
    expect(themewright(dir, ["lint"]).status).toBe(0);
  });
});

describe("the search for a config", () => {
  const pathsOf = (dir, env = {}) => report(dir, ["--dry-run"], env).files.map(({ path }) => path);

  it("takes the places of a folder in order, with TypeScript first", () => {
    const places = {
      ".config/themewright.ts": script,
      ".themewrightrc.mjs": script,
      "themewright.config.json": JSON.stringify,
      "themewright.config.yaml": yaml.stringify,
      "themewright.config.yml": yaml.stringify,
      "themewright.config.toml": toml.stringify,
      ".config/themewright.yaml": yaml.stringify,
      ".themewrightrc": toml.stringify,
      ".themewrightrc.json": JSON.stringify,
      "package.json": (config) => JSON.stringify({ name: "x", themewright: config }),
    };
    const dir = folder({ "one.yaml": THEME });
    for (const [place, write] of Object.entries(places)) {
      writeFiles(dir, { [place]: write(write === script ? `out/${place}` : writing(`out/${place}`)) });
    }
    for (const place of Object.keys(places)) {
      expect(pathsOf(dir)).toEqual([`out/${place}`]);
      rmSync(join(dir, place));
    }
  });

  it("passes a package.json that is blank, broken or has no config", () => {
    const dir = folder({
      "one.yaml": THEME,
      [CONFIG]: yaml.stringify(writing("a/b/c/out")),
      "a/package.json": "",
      "a/b/package.json": '{ "devDependencies": { "themewright": "1" },',
      "a/b/c/package.json": '{ "devDependencies": { "themewright": "1" } }',
    });
    expect(pathsOf(join(dir, "a/b/c"))).toEqual(["out"]);
  });

  it("takes the nearest config, of whichever kind", () => {
    const near = { "a/.themewrightrc": yaml.stringify(writing("near")), "a/one.yaml": THEME };
    expect(pathsOf(join(folder({ "themewright.config.ts": script("far"), ...near }), "a"))).toEqual(["near"]);
  });

  it("warns of a data config that a script beside it wins over, unless the script imports it", () => {
    const dir = folder({
      ...{ "one.yaml": THEME, ".themewrightrc": "x: 1", "themewright.config.json": "{}", "package.json": "{}" },
      "themewright.config.ts": `import data from "./themewright.config.json"; void data; ${script("out")}`,
    });
    expect(report(dir).warnings).toMatchObject([
      { file: ".themewrightrc", message: "This config is not used, since themewright.config.ts comes first." },
    ]);
  });

  it.runIf(process.platform === "linux")("takes the personal config only where the project has none", () => {
    const dir = folder({
      "own/themewright/config.yaml": yaml.stringify(writing("~/personal")),
      "own/themewright/one.yaml": THEME,
      "one.yaml": THEME,
    });
    const env = { XDG_CONFIG_HOME: join(dir, "own") };
    expect(pathsOf(dir, env)).toEqual(["personal"]);
    writeFiles(dir, { [CONFIG]: yaml.stringify(writing("project")) });
    expect(pathsOf(dir, env)).toEqual(["project"]);
  });

  it("loads the reader of data configs only for one", () => {
    const dir = folder({
      "one.yaml": THEME,
      "themewright.config.ts": script("out"),
      "data.json": JSON.stringify(writing("out")),
      "probe.cjs": `const fs = require("fs");
        process.on("exit", () => console.error(Object.keys(require.cache).some((file) => file !== __filename && fs.readFileSync(file, "utf8").includes("StepWithArguments"))));`,
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(dir, "probe.cjs"))}` };
    expect(themewright(dir, ["build"], env).stderr).toBe("false\n");
    expect(themewright(dir, ["build", "-c", "data.json"], env).stderr).toBe("true\n");
  });
});

describe("the faults of a data config", () => {
  it("are all told at once, each at the line of its step or option", () => {
    const cases = [
      ["kity", 'There is no transform "kity". Did you mean "kitty"?'],
      ["kitty()", 'There is no transform "kitty()". Write its name without the parentheses.'],
      ["extend: other.ts", 'There is no transform "extend". A data config has the built-in transforms only.'],
      ["constructor", 'There is no transform "constructor". A data config has the built-in transforms only.'],
      ["[kitty]", "A step is a transform's name, or its name with arguments, not a list."],
      [
        "{ kitty, overwrite: a }",
        'A step names one transform, but this has both "kitty" and "overwrite". Make each an item of the list.',
      ],
      [
        "{ foot, format: a }",
        'A step names one transform, but this has both "foot" and "format". Put the options inside "foot".',
      ],
      ["overwrite", "overwrite takes 1 argument, but has 0."],
      ["overwrite: [a, b]", "overwrite takes 1 argument, but has 2."],
      [
        "prepend: # generated",
        "prepend takes text or a list, not nothing. In YAML, text that starts with # or is ~ needs quotes.",
      ],
      ["foot: { format: 1.25 }", '"format" takes "1.22" or "1.25" or "current", not 1.25. Put it in quotes.'],
      ["toLua: { cterm: no }", '"cterm" takes true or false, not "no".'],
      ["toLua: { ctrem: false }", 'toLua has no key "ctrem". Did you mean "cterm"?'],
      ["patchwrite: [a, b, b]", 'patchwrite() needs two different markers, but both are "b".'],
      ["branch: [kitty, overwite: a]", 'There is no transform "overwite". Did you mean "overwrite"?'],
      ["mapColors: { blend: [red] }", '"blend" takes a list of 2, not of 1.'],
      ["mapColors: { darkn: 1 }", 'mapColors has no key "darkn". Did you mean "darken"?'],
    ];
    const text = ["pipelines:", "- spec: one.yaml", "  steps:", ...cases.map(([step]) => `  - ${step}`)];
    expect(errorsOf(CONFIG, text)).toEqual(cases.map(([, message], index) => `${index + 4}: ${message}`));
  });

  it("have their lines in JSON, in package.json and in TOML too", () => {
    const json = [
      '{ "pipelines": [',
      '{ "spec": "one.yaml", "steps": ["kity"] },',
      '{ "spec": "one.yaml", "steps": [',
      '"kitty",',
      '"kity"] }] }',
    ];
    const tables = [
      "[[pipelines]]",
      'spec = "one.yaml"',
      'steps = ["kity"] # "kity"',
      "[lint]",
      "[[pipelines]]",
      "steps = [",
      '{ prepend = "kity" },',
      "'kity',",
      "]",
      'spec = "one.yaml"',
    ];
    const numbers = (name, text) => errorsOf(name, text).map((error) => Number.parseInt(error, 10));
    expect(numbers("themewright.config.json", json)).toEqual([2, 5]);
    expect(numbers("package.json", ['{ "pipelines": [],', '"themewright":', ...json, "}"])).toEqual([4, 7]);
    expect(numbers("themewright.config.toml", tables)).toEqual([3, 8]);
  });

  it("that show while it runs have the line of their step, or of the spec", () => {
    const text = [
      "pipelines:",
      "- steps:",
      "  - branch:",
      "    - kitty",
      "    - foot",
      "  spec: one.yaml",
      "- steps: [kitty]",
      "  spec: gone.yaml",
    ];
    expect(errorsOf(CONFIG, text)).toEqual([
      expect.stringMatching(/^5: Step 1, branch\(\), for one: step 2, foot\(\): takes a theme/),
      "8: There is no theme file at gone.yaml.",
    ]);
  });

  it.each([
    ["", /The config is empty/],
    ["# nothing yet", /The config takes an object, not nothing/],
    ["pipeline: []\n$import: other.js", /^1: .*Did you mean "pipelines"\?,2: The config has no key "\$import"/],
    ["pipelines:\n- spec: { family: a }\n- 1", /^2: .*needs the key "steps".,2: "spec" needs the key "of".,3: Item 2/],
    ["pipelines:\n- steps: [kitty]\n  spec: [one.yaml, !two.yaml ]", /^3: A path of themes is empty.*needs quotes/],
    ["pipelines:\n- spec: *.yaml", /^2: The YAML is not valid.*Put quotes around a path/],
    ["pipelines:\n- steps: [{ overwrite: out/{name}.ini }]", /^2: The YAML is not valid.*Put quotes around a path/],
  ])("name the cause in %j", (text, expected) => {
    expect(errorsOf(CONFIG, text).join()).toMatch(expected);
  });
});
