import { spawnSync } from "node:child_process";
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { base16, extend, family, importTheme } from "../../src/index.ts";
import { tinted } from "../../transforms/tinted/tinted.ts";
import { emit, emitText } from "../support/emit.ts";
import { folder } from "../support/project.ts";
import { dawn, dusk } from "../support/themes.ts";

const ONE = "default:\n  filename: out.txt";
const repository = (config: string | Buffer, templates: Record<string, string | Buffer>) =>
  folder({
    "templates/config.yaml": config,
    ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`templates/${name}.mustache`, text])),
  });
const rendered = async (text: string, theme: unknown = dusk, options = {}) =>
  (await emit(theme, tinted(repository(ONE, { default: text }), options)))["out.txt"].join("\n");
const problemOf = (dir: string, options = {}, theme: unknown = dusk) =>
  (async () => emit(theme, tinted(dir, options)))().then(
    (files) => ({ files }),
    (error) => error.problems[0],
  );

const SLOTS = Array.from({ length: 24 }, (_, index) => `base${index.toString(16).toUpperCase().padStart(2, "0")}`);
const HEXES = SLOTS.map((_, index) => (0x102030 + index * 0x090807).toString(16));
const scheme = (count: number) => {
  const colors = SLOTS.slice(0, count).map((slot, index) => `  ${slot}: "${HEXES[index]}"`);
  const head = [`system: base${count}`, "name: Rosé Bay", "author: A & B (https://b.example/)", "variant: dark"];
  return importTheme(join(folder({ "a.yaml": [...head, "palette:", ...colors] }), "a.yaml"));
};
const allSlots = (count: number) =>
  SLOTS.slice(0, count)
    .map((slot) => `{{${slot}-hex}}`)
    .join(" ");

describe("a tinted template", () => {
  it("gets each form of a colour that the specification lists", async () => {
    const forms = ["hex", "hex-bgr", "hex-r", "hex-g", "hex-b", "rgb-r", "rgb-b", "rgb16-g", "dec-r", "dec-b"];
    const text = forms.map((form) => `{{ base0D-${form} }}`).join(" ");
    expect(await rendered(text, dusk, { overrides: { base0D: "#7cafc2" } })).toBe(
      "7cafc2 c2af7c 7c af c2 124 194 44975 0.48627451 0.76078431",
    );
  });

  it("gets a scheme's facts, escaped as the other builders escape them", async () => {
    const text = "{{scheme-name}}|{{scheme-slug}}|{{scheme-slug-underscored}}|{{scheme-system}}|{{scheme-variant}}";
    expect(await rendered(`${text}|{{scheme-author}}|{{{scheme-author}}}`, await scheme(16))).toBe(
      "Rosé Bay|rose-bay|rose_bay|base16|dark|A &amp; B (https://b.example/)|A & B (https://b.example/)",
    );
  });

  it("has sections, and can change its delimiters", async () => {
    const text =
      "{{=<% %>=}}<%#scheme-is-light-variant%>light<%/scheme-is-light-variant%><%^base12-hex%>{{16}}<%/base12-hex%>";
    expect([await rendered(text, dusk), await rendered(text, dawn)]).toEqual(["{{16}}", "light{{16}}"]);
  });

  it.each([16, 24])("gets the own colours of a base%i source", async (count) => {
    const dir = repository(`${ONE}\n  supported-systems: [base16, base24]`, { default: allSlots(count) });
    expect(await emit(await scheme(count), tinted(dir))).toEqual({ "out.txt": [HEXES.slice(0, count).join(" ")] });
  });

  it("follows a change to a scheme's palette", async () => {
    expect(await rendered("{{base00-hex}}", extend(await scheme(16), { palette: { bg: "#000011" } }))).toBe("000011");
  });

  it("gets the base16 port's colours from any other theme, even one with Solarized's names", async () => {
    const theme = extend(dusk, { palette: { base00: "#657b83", base01: "#586e75" } });
    const { palette } = parse(await emitText(dusk, base16()));
    expect(await rendered(allSlots(16), theme)).toBe(Object.values(palette).join(" ").replaceAll("#", ""));
  });

  it("can reach no function", async () => {
    const names = ["constructor", "toString", "hasOwnProperty", "__proto__", "constructor.name", "scheme-name.length"];
    const tags = names.map((name) => `{{${name}}}{{#${name}}}x{{/${name}}}`).join("");
    expect(await rendered(`[${tags}{{#scheme-slug}}${tags}{{.}}{{/scheme-slug}}]`)).toBe("[dusk-test]");
  });

  it("keeps a theme's text as text in a shell's comment and strings, and in a comment of C", async () => {
    const author = "a\ntouch 1 \"; touch 2; \" $(touch 3) `touch 4` '; touch 5; ' */ b \\";
    const theme = extend(dusk, { meta: { author } });
    const script = await rendered(`# {{scheme-author}}\n: "{{scheme-author}}" '{{scheme-author}}'\necho end`, theme);
    const cwd = folder();
    expect(spawnSync("sh", ["-c", script], { cwd, encoding: "utf8" })).toMatchObject({ stdout: "end\n", stderr: "" });
    expect(["1", "2", "3", "4", "5"].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
    expect(script).not.toContain("*/");
  });

  it("warns of a tag that prints nothing, with its line", async () => {
    const dir = repository(ONE, { default: "{{#base12-hex}}{{base12-hex}}{{/base12-hex}}\n{{base0a-hex}}" });
    const warnings: string[] = [];
    await emit(dusk, (theme, context) =>
      tinted(dir)(theme, Object.create(context, { warn: { value: (message) => warnings.push(message) } })),
    );
    expect(warnings).toEqual([
      'templates/default.mustache:2: "base0a-hex" is no variable of a base16 scheme, and prints as nothing.',
    ]);
  });

  it("reads the same with a byte-order mark, CRLF or UTF-16", async () => {
    const saved = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    const dir = repository(saved(ONE), { default: saved("é\n{{scheme-slug}}\n") });
    expect(await emit(dusk, tinted(dir))).toEqual({ "out.txt": ["é", "dusk-test"] });
  });
});

describe("a tinted repository", () => {
  const config = [
    "a: { filename: '{{ scheme-system }}/{{ scheme-slug }}.a' }",
    "b: { filename: '{{ scheme-system }}/{{ scheme-slug }}.b', supported-systems: [base24] }",
    "c: { filename: '{{ scheme.slug }}.c', supported-systems: [tinted8] }",
  ].join("\n");
  const dir = repository(config, { a: "a", b: "b" });
  const paths = async (theme, options = {}, from = dir) => Object.keys(await emit(theme, tinted(from, options)));

  it("runs the templates of the theme's system, or of the one that is asked for", async () => {
    expect(await paths(dusk)).toEqual(["base16/dusk-test.a"]);
    expect(await paths(await scheme(24))).toEqual(["base24/rose-bay.b"]);
    expect(await paths(dusk, { system: "base24" })).toEqual(["base24/dusk-test.b"]);
    expect(await paths(dusk, { templates: ["a", "b"] })).toEqual(["base16/dusk-test.a", "base24/dusk-test.b"]);
  });

  it("gives a base24 source to a repository that takes only base16", async () => {
    expect(await rendered(`{{scheme-system}} ${allSlots(16)}`, await scheme(24))).toBe(
      `base16 ${HEXES.slice(0, 16).join(" ")}`,
    );
  });

  it("runs once for each theme of a family", async () => {
    expect(await paths(family("both", [dusk, dawn]))).toEqual(["base16/dusk-test.a", "base16/dawn-test.a"]);
  });

  it("names files by the older output and extension", async () => {
    const old =
      "a: { output: x, extension: .conf }\nb: { output: x/, extension: -theme.el }\nc: { extension: ini }\nd: { output: y, extension: }";
    expect(await paths(dusk, {}, repository(old, { a: "", b: "", c: "", d: "" }))).toEqual([
      "x/base16-dusk-test.conf",
      "x/base16-dusk-test-theme.el",
      "base16-dusk-test.ini",
      "y/base16-dusk-test",
    ]);
  });

  it.each([
    ["default: { filename: a/../../b }", /leads out of the output folder/],
    ["default: { filename: /b }", /leads out of the output folder/],
    ["default: { filename: '..\\b' }", /leads out of the output folder/],
    ["default: { filename: 'C:/b' }", /leads out of the output folder/],
    ["default: { output: .., extension: .a }", /leads out of the output folder/],
    ["default: { filename: .GIT/config }", /Git's own folder/],
    ["default: { filename: a/ }", /names no file/],
    ["default: { filename: '{{slug}}.a' }", /unknown variable "slug"/],
    ["default: { filename: '{{scheme-slug' }", /not valid Mustache/],
    ["default: { filename: [a] }", /takes text for filename/],
    ["default: { file: a }", /has no filename/],
    ["default: a", /takes settings/],
    ["default: { filename: a, supported-systems: [1] }", /list of names/],
    ["default: { filename: *a }", /YAML is not valid/],
    ["default: { filename: 'a }", /YAML is not valid/],
    ["default: { filename: ./first }", /two templates give the file "first"/],
  ])("refuses %s, and gives the line", async (entry, message) => {
    const from = repository(`first: { filename: first }\n${entry}`, { first: "", default: "" });
    expect(await problemOf(from)).toMatchObject({
      message: expect.stringMatching(message),
      file: join(from, "templates/config.yaml"),
      line: 2,
    });
  });

  it("gives the line of a fault in a template", async () => {
    const lineOf = async (text) => (await problemOf(repository(ONE, { default: text }))).line;
    expect(await lineOf("a\n{{#a}}\n{{/b}}\nc")).toBe(3);
    expect(await lineOf(`a\n${"{{^a}}".repeat(100)}${"{{/a}}".repeat(100)}`)).toBe(2);
  });

  it("reads no file outside itself, by a name or by a link", async () => {
    const outside = folder({ "a.mustache": "private" });
    const named = repository(`../..${outside.slice(outside.lastIndexOf("/"))}/a: { filename: a }`, {});
    const linked = repository(ONE, { default: "" });
    rmSync(join(linked, "templates/default.mustache"));
    symlinkSync(join(outside, "a.mustache"), join(linked, "templates/default.mustache"));
    for (const from of [named, linked])
      expect((await problemOf(from)).message).toMatch(/outside the template repository/);
  });

  it("explains a missing file, a wrong option and a system that it does not take", async () => {
    expect((await problemOf(folder())).file).toMatch(/templates.config\.yaml$/);
    expect((await problemOf(repository(ONE, {}))).file).toMatch(/default\.mustache$/);
    expect((await problemOf(repository("", {}))).message).toMatch(/lists no template/);
    expect((await problemOf(dir, { templates: ["z"] })).message).toMatch(/no template "z"/);
    expect((await problemOf(dir, { templates: "a" })).message).toMatch(/list of names/);
    expect((await problemOf(dir, { templates: ["c"] })).message).toMatch(/"c" takes tinted8, not base16 or base24/);
    expect((await problemOf(dir, { overrides: { base12: "#fff" } })).message).toMatch(/no key "base12"/);
  });
});
