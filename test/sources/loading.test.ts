import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { configOf, projectOf, themeJson } from "../support/configs.ts";
import { folder, read, themewright, tree } from "../support/project.ts";

const PIPELINE = 'run("one.json", (theme) => theme.name, overwrite("out"))';
const IMPORT = 'import { defineTheme, overwrite, run } from "themewright";';
const ESM = `${IMPORT}\nexport default [${PIPELINE}];\n`;
const CJS = `const { overwrite, run } = require("themewright");\nmodule.exports = [${PIPELINE}];\n`;
const build = (files, args = []) => {
  const dir = folder({ "one.json": themeJson("one"), ...files });
  return { dir, ...themewright(dir, ["build", ...args]) };
};

describe("the config, in a folder with no package.json", () => {
  it.each([
    ["themewright.config.mts", ESM],
    ["themewright.config.js", ESM],
    ["themewright.config.mjs", ESM],
    ["themewright.config.cjs", CJS],
    ["themewright.config.cts", `${CJS}const typed: number = 1;`],
    [".config/themewright.config.ts", ESM],
  ])("is found as %s, also from a folder below", (name, text) => {
    const dir = folder({ "one.json": themeJson("one"), [name]: text, "a/b/c": "" });
    expect(themewright(join(dir, "a/b"), ["build"]).stderr).toBe("");
    expect(read(dir, "out")).toBe("one\n");
  });

  it.each([
    ["with a BOM and CRLF", Buffer.from(`\ufeff${ESM.replaceAll("\n", "\r\n")}`)],
    ["as UTF-16", Buffer.from(`\ufeff${ESM}`, "utf16le")],
    ["as Latin-1", Buffer.from(`// caf\xe9\n${ESM}`, "latin1")],
  ])("may be saved %s", (_, bytes) => {
    expect(read(build({ "themewright.config.ts": bytes }).dir, "out")).toBe("one\n");
  });

  it("has paths relative to itself when it is named with --config", () => {
    const { dir } = build({ "sub/other.ts": ESM, "sub/one.json": themeJson("sub") }, ["-c", "sub/other.ts"]);
    expect(read(dir, "sub/out")).toBe("sub\n");
  });

  it("imports TypeScript, data, Node's modules and installed packages, and may await", () => {
    const { dir, stderr } = build({
      "lib/index.ts": "export enum Side { Dark = 'dark' }\nexport const twice = <T,>(x: T): T[] => [x, x];",
      "late.mts": 'export default await Promise.resolve("late");',
      "node_modules/pkg/package.json": '{ "type": "module", "exports": "./main.js" }',
      "node_modules/pkg/main.js": 'export const from = "pkg";',
      "themewright.config.ts": [
        IMPORT,
        'import { basename } from "node:path";',
        'import type { Nothing } from "./types-only";',
        'import { from } from "pkg";',
        'import data from "./one.json" with { type: "json" };',
        'import { Side, twice } from "./lib";',
        'const { default: late } = await import("./late.mjs");',
        "const text = [...twice(Side.Dark), from, data.name, late, basename(import.meta.url), 'require(x)'];",
        'export default [[false, run({ text }, (value) => value.text.join(), overwrite("out"))]] satisfies unknown;',
      ],
    });
    expect([stderr, tree(dir).out]).toEqual(["", "dark,dark,pkg,one,late,themewright.config.ts,require(x)\n"]);
  });

  it("may be a function, async too", () => {
    const { dir, stderr } = build({
      "themewright.config.ts": [IMPORT, `export default async () => [await 0 || ${PIPELINE}];`],
    });
    expect([stderr, tree(dir).out]).toEqual(["", "one\n"]);
  });

  it.each([
    [".config/config.js", 'require("fs").writeFileSync("ran", "");'],
    [".config/config.ts", "export default 1 as number;"],
    [".config/config.json", "// a comment\n{}"],
    ["package.json", '\ufeff{ "name": "x" }'],
  ])("is not affected by another program's %s", (name, text) => {
    const { dir, stderr } = build({ "themewright.config.ts": ESM, [name]: text });
    expect([stderr, tree(dir).out, tree(dir).ran]).toEqual(["", "one\n", undefined]);
  });

  it("is the user's personal one where there is no other, and the build says so", () => {
    const dir = folder({ ".config/themewright/config.ts": ESM, ".config/themewright/one.json": themeJson("own") });
    const { stderr } = themewright(dir, ["build"], { XDG_CONFIG_HOME: "" });
    expect(stderr).toBe("note: There is no config here, so .config/themewright/config.ts is used.\n");
    expect(read(dir, ".config/themewright/out")).toBe("own\n");
  });

  it.each([
    ["none is installed", {}],
    ["another is installed", { "node_modules/themewright/index.js": 'throw new Error("the other copy");' }],
  ])("gives packages the running copy of Themewright and its kit when %s", (_, other) => {
    const { dir, stderr } = build({
      ...other,
      "node_modules/sea/package.json": '{ "type": "module", "exports": "./index.js" }',
      "node_modules/sea/index.js": 'export * from "./theme.js"; export { Color } from "port";',
      "node_modules/sea/theme.js":
        'import { extend } from "themewright";\nexport const sea = extend("./base.json", { name: "sea" });',
      "node_modules/sea/base.json": themeJson("base", "#112233"),
      "node_modules/port/index.js": 'exports.Color = require("themewright/kit").Color;',
      "themewright.config.ts": [
        `${IMPORT} import { Color, sea } from "sea";`,
        'export default run(sea, ({ groups: { Normal } }) => [Normal.fg, Normal.fg instanceof Color].join(" "), overwrite("out"));',
      ],
    });
    expect([stderr, tree(dir).out]).toEqual(["", "#112233 true\n"]);
  });

  it("shares one instance of a module with the themes that its globs load", () => {
    const theme = 'import { next } from "../count.ts"; export default { name: "t" + next() };';
    const { dir } = build({
      "count.ts": "let n = 0; export const next = () => ++n;",
      "themes/a.ts": theme,
      "themes/b.ts": theme,
      "themewright.config.ts": [
        'import { family, overwrite, run } from "themewright"; import { next } from "./count.ts"; next();',
        'export default run(family("all", "themes/*"), (all) => all.map((one) => one.name), overwrite("out"));',
      ],
    });
    expect(read(dir, "out")).toBe("t2\nt3\n");
  });

  it("runs a theme once that a glob loads first, and later themes import and require", () => {
    const { dir, stderr } = build({
      "themes/a.ts": [
        'globalThis.runs = (globalThis.runs ?? 0) + 1; export let sign = "%41#?é"; export const mark = () => { sign += "!"; };',
        'export default { name: "a" };',
      ],
      "themes/b.ts": 'import a, { mark } from "./a.ts"; mark(); export default { name: a.name + "b" };',
      "themes/c.ts":
        'const a = require("./a.ts"); globalThis.seen = a.sign; export default { name: a.default.name + "c" };',
      "themewright.config.ts": [
        'import { family, overwrite, run } from "themewright";',
        'export default run(family("all", "themes/*"), (all) => [...all.map((one) => one.name), runs + seen], overwrite("out"));',
      ],
    });
    const seen = process.features.require_module ? "1%41#?é!" : "2%41#?é";
    expect([stderr, read(dir, "out")]).toEqual(["", `a\nab\nac\n${seen}\n`]);
  });

  it("needs no temporary folder if it imports no other script", () => {
    const dir = folder({ "one.json": themeJson("one"), "themewright.config.ts": ESM });
    expect([themewright(dir, ["build"], { TMPDIR: join(dir, "gone") }).stderr, tree(dir).out]).toEqual(["", "one\n"]);
  });

  it("requires an ES module also on a Node that cannot", () => {
    const dir = folder({
      "one.json": themeJson("one"),
      "a.ts": ESM,
      "themewright.config.cjs": 'module.exports = require("./a.ts").default;',
    });
    const flag = "--no-experimental-require-module";
    const { stderr } = themewright(dir, ["build"], {
      NODE_OPTIONS: process.allowedNodeEnvironmentFlags.has(flag) ? flag : "",
    });
    expect([stderr, tree(dir).out]).toEqual(["", "one\n"]);
  });

  it("gets errors of the one class from the readers of other formats", () => {
    const { dir } = build({
      "bad.conf": "nothing",
      "themewright.config.ts": [
        'import { importTheme, overwrite, run, ThemewrightError } from "themewright";',
        'let cause; try { importTheme("./bad.conf"); } catch (error) { cause = error.cause ?? error; }',
        'export default run(1, () => String(cause instanceof ThemewrightError), overwrite("out"));',
      ],
    });
    expect(read(dir, "out")).toBe("true\n");
  });

  it("expands a glob in sorted order, without what a ! leaves out", () => {
    const { dir } = build({
      "themes/b.json": themeJson("b"),
      "themes/a.ts": `${IMPORT} export default ["a1", "a2"].map((name) => defineTheme({ name }));`,
      "themes/_shared.ts": "export const ink = 1;",
      "themewright.config.ts": [
        'import { family, overwrite, run } from "themewright";',
        'export default run(family("all", ["themes/*", "!themes/_*"]), (all) => all.map((one) => one.name), overwrite("out"));',
      ],
    });
    expect(read(dir, "out")).toBe("a1\na2\nb\n");
  });
});

describe("a fault in the config is named with its place", () => {
  it.each([
    ["a run that is never exported", [IMPORT, "", PIPELINE], /never exported.*\n {2}at themewright.config.ts:3/],
    ["a syntax error", [IMPORT, "export default [run(];"], /Syntax error.*\n {2}at themewright.config.ts:2/],
    [
      "a missing file",
      [IMPORT, 'import x from "./gone.ts";', "x();"],
      /Cannot import ".\/gone.ts".*\n {2}at themewright.config.ts:2/,
    ],
    [
      "a wrong regular expression",
      [IMPORT, "// why", "export default /[z-a]/;"],
      /Syntax error.*\n {2}at themewright.config.ts:3/,
    ],
    ["a missing package", ['import x from "gone";', "x();"], /no such package is installed/],
    [
      "a misspelt import",
      ['import { kity } from "themewright";', "kity();"],
      /no export named "kity".\n {2}at themewright.config.ts:1[\s\S]*Did you mean "kitty"/,
    ],
    [
      "an error below types and comments",
      ["interface A {", "  a: 1;", "}", "// why", "", "const a = {", "  b: null.c };"],
      /at themewright.config.ts:7/,
    ],
    [
      "an error in a config that is a function",
      ["", "export default async () => {", "", "  await 0; null.c; };"],
      /at themewright.config.ts:4/,
    ],
    [
      "a theme in place of pipelines",
      [IMPORT, 'export default defineTheme({ name: "x" });'],
      /must export pipelines, but holds a theme/,
    ],
    ["a file that is no theme", configOf('run("*.ts", kitty(), overwrite("x"))'), /does not export a theme/],
  ])("%s", (_, lines, message) => {
    expect(build({ "themewright.config.ts": lines })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  it("a temporary folder that cannot be written to is named", () => {
    const dir = folder({ "a.ts": ESM, "themewright.config.ts": 'export { default } from "./a.ts";' });
    expect(themewright(dir, ["build"], { TMPDIR: join(dir, "gone") }).stderr).toMatch(
      /Cannot write compiled scripts to gone[\s\S]*TMPDIR/,
    );
  });

  it("a run left out of the export is a warning", () => {
    const { status, stderr } = build({ "themewright.config.ts": [ESM + PIPELINE] });
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^warning: .*never exported.*\n {2}at themewright.config.ts:3/),
    ]);
  });

  it("every error of a theme points at its own line", () => {
    const theme = [
      IMPORT,
      "export default defineTheme({",
      'name: "bad",',
      "groups: {",
      "A: { itallic: true },",
      "B: (g) => ({",
      "fg: g.Gone.fg }),",
      "}});",
    ];
    const { stderr } = build({ ...projectOf('run("bad.ts", kitty(), overwrite("x"))'), "bad.ts": theme });
    expect(stderr.match(/at bad.ts:\d+/g)).toEqual(["at bad.ts:5", "at bad.ts:7"]);
  });
});
