import { describe, expect, it } from "vitest";
import { BG, plain, SAMPLES, source } from "./samples.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const HEX = /#([\da-f]{2})([\da-f]{2})([\da-f]{2})\b/g;

const WAYS = {
  "with a BOM": (text) => `\ufeff${text}`,
  "in UTF-16": (text) => utf16(`\ufeff${text}`),
  "in big-endian UTF-16 without a BOM": (text) => utf16(text).swap16(),
  "in Latin-1": (text) => Buffer.from(text, "latin1"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with blank lines and trailing spaces": (text) => `\n\n${text.replaceAll("\n", "  \n\n")}`,
  "with decomposed accents": (text) => text.normalize("NFD").replace("Zoe\u0308", "Zoë"),
  "in upper-case hex": (text) => text.replace(/\b[\da-f]{6}\b/g, (hex) => hex.toUpperCase()),
  "with 0x": (text) => text.replace(HEX, "0x$1$2$3"),
  "with rgb:": (text) => text.replace(HEX, "rgb:$1/$2/$3"),
  "with tabs": (text) =>
    text.replace(/^(?: {2})+/gm, (spaces) => "\t".repeat(spaces.length / 2)).replace(/ (?=#\w{6})/g, "\t"),
};

describe.each(Object.entries(SAMPLES))("%s", (name, text) => {
  const essence = (files) => {
    const { groups, terminal, name, meta } = source(files).theme;
    return plain({ groups, terminal, name, meta });
  };
  let clean: unknown;

  it.each(Object.keys(WAYS))("is the same %s", (way) => {
    clean ??= essence({ [name]: text });
    expect(essence({ [name]: WAYS[way](text) })).toEqual(clean);
  });

  it.each(["", ".txt", ".json", ".TOML"])("is the same under the ending %j", (ending) => {
    clean ??= essence({ [name]: text });
    expect(essence({ [name.replace(/\.[\w-]+$/, ending)]: text })).toEqual(clean);
  });
});

describe("a name", () => {
  it("in another script is kept for people, and the file's name is taken for files", () => {
    for (const name of ["data.yaml", "base16.yaml"]) {
      const { theme } = source({ "priliv.yaml": SAMPLES[name].replace("Marée Haute", "Прилив") });
      expect([theme.name, theme.meta.displayName]).toEqual(["priliv", "Прилив"]);
    }
  });

  it("in a code page that is not Latin-1 gets a warning", () => {
    const saved = (name: string) => ({ "a.yaml": Buffer.from(`name: ${name}\ngroups: {}`, "latin1") });
    expect(source(saved("\xcf\xf0\xe8")).warnings).toMatchObject([
      { message: expect.stringContaining("not in UTF-8") },
    ]);
    expect(source(saved("Marée")).warnings).toEqual([]);
  });
});

describe("unquoted hex in YAML", () => {
  it.each(["101828", "000000", "001122", "1e2030", "12e345", "0x101828"])("%s is a colour, not a number", (hex) => {
    const expected = `#${hex.slice(-6)}`;
    for (const name of ["data.yaml", "base16.yaml", "alacritty.yml"]) {
      expect(source({ [name]: SAMPLES[name].replace(`"${BG}"`, hex) }).theme.groups.Normal.bg.hex).toBe(expected);
    }
  });
});

describe("a file that cannot be read gets its cause", () => {
  it.each([
    ["a.json", "", /is empty/],
    ["a.json", '{ "groups": { "Normal": {} }', /JSON is not valid: close brace expected/],
    ["a.json", "{ “groups”: {} }", /curly quotation marks/],
    ["a.toml", 'extends =\u00a0"standard"', /no-break space/],
    ["a.yaml", "name:\u00a0a\ngroups: {}", /no-break space/],
    ["a.json", '```json\n{ "groups": {} }\n```', /Take away the ``` lines/],
    ["a.json", Buffer.from('{ "name": "\x95\\\x83O", "groups": {} }', "latin1"), /not in UTF-8/],
    ["a.yaml", "groups:\n  A: {}\n  A: {}\n", /the key "A" stands twice/],
    ["a.yaml", "groups:\n  A:\n\tfg: red\n", /Tabs are not allowed/],
    ["a.yaml", "groups:\n  A:\n    fg: #101828\n", /# starts a comment/],
    ["a.toml", "[palette]\nbg = #101828\n", /Put hex in quotes/],
    ["a.json", '{ "name": "a", "grups": {} }', /Did you mean "groups"/],
    ["a.json", '{ "name": {}, "groups": {} }', /name takes text/],
    ["a.txt", "Dear diary,\ntoday I chose a theme.", /not a theme in any format/],
  ])("%s holding %j", (name, text, cause) => {
    expect(() => source({ [name]: text })).toThrow(cause);
  });
});
