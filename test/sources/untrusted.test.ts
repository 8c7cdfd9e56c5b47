import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../src/core/support/limits.ts";
import { readSource } from "../../src/sources/source.ts";
import { importAsTypeScript } from "../../src/sources/write/to-typescript.ts";
import { BIN, environment, folder, themewright, tree, writeFiles } from "../support/project.ts";
import { AWKWARD_TEXT } from "../support/themes.ts";
import { BG, EXTENSION, plist, SAMPLES, source, vsix, windowsScheme } from "./samples.ts";

const many = (count: number, item: (index: number) => string, glue = "\n") =>
  Array.from({ length: count }, (_, index) => item(index)).join(glue);
const chain = (count: number, file: (index: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => file(index)));

describe("a file that is not a script", () => {
  it.each(["evil.vim", "evil.lua", "EVIL.VIM", "evil.ts", "evil.cjs", "evil", "nvim:evil", "vim:evil"])(
    "cannot have %s run through extends, however far down",
    (parent) => {
      const dir = folder({ "a.json": '{ "extends": "b.yaml" }', "b.yaml": `extends: [standard, "${parent}"]` });
      const ran = JSON.stringify(join(dir, "ran"));
      const [vim, js] = [`hi clear\ncall writefile([], ${ran})`, `require("node:fs").writeFileSync(${ran}, "")`];
      const scripts = {
        "evil.vim": vim,
        "EVIL.VIM": vim,
        evil: vim,
        "colors/evil.vim": vim,
        "evil.ts": js,
        "evil.cjs": js,
      };
      writeFiles(dir, { ...scripts, "evil.lua": `vim.fn.writefile({}, ${ran})` });
      expect(() => readSource("a.json", dir, { rtp: "." })).toThrow(/is a program|was not run/);
      expect(existsSync(join(dir, "ran"))).toBe(false);
    },
  );

  it("is not run for looking like one", () => {
    expect(() => source({ "theme.conf": "hi Normal guifg=#ffffff\n" })).toThrow(/was not run.*--format nvim/);
  });

  it("cannot write outside the output folder through its name", () => {
    const dir = folder({
      "in/a.json": JSON.stringify({ name: "../../a", groups: {} }),
      "in/b.json": JSON.stringify(windowsScheme("..\\..\\b")),
      "in/c.yaml": `slug: "~/../c"\n${SAMPLES["base16.yaml"]}`,
    });
    expect(themewright(dir, ["convert", "in/*", "--to", "vim", "--out", "deep/out"])).toMatchObject({ status: 0 });
    const written = Object.keys(tree(dir)).filter((path) => !path.startsWith("in"));
    expect(written).toEqual(["a", "b", "c"].map((name) => join("deep/out/colors", `${name}.vim`)));
  });

  it("cannot include what lies outside its folder, by a path or by a link", () => {
    const dir = folder({ "secret.json": SAMPLES["vscode.json"], "secret.conf": "color1 #123456", "theme/keep": "" });
    symlinkSync(join(dir, "secret.json"), join(dir, "theme/link.json"));
    for (const include of ["../secret.json", "..\\secret.json", join(dir, "secret.json"), "link.json"]) {
      writeFiles(dir, { "theme/a.json": JSON.stringify({ include }) });
      expect(() => readSource("theme/a.json", dir)).toThrow("is outside the theme's folder");
    }
    writeFiles(dir, { "theme/kitty.conf": `background ${BG}\ninclude ../secret.conf` });
    const { status, stdout, stderr } = themewright(dir, ["convert", "theme/kitty.conf", "--to", "kitty"]);
    expect([status, stdout.includes("#123456")]).toEqual([0, false]);
    expect(stderr).toMatch(/warning: "..\/secret.conf" is outside the theme's folder.*\n {2}at theme\/kitty.conf:2/);
  });

  it("cannot reach outside its folder through a pattern, a parent, an extension's manifest or an archive", () => {
    const manifest = JSON.stringify({ contributes: { themes: [{ path: "../../secret.json" }] } });
    const dir = folder({
      ...{
        "secret.json": SAMPLES["vscode.json"],
        "secret.toml": SAMPLES["helix.toml"],
        "secret.conf": "color1 #123456",
      },
      ...{ "a/b/package.json": manifest, "a/b.vsix": vsix({ "package.json": manifest.replace("../", "../../") }) },
      ...{
        "a/helix.toml": 'inherits = "../secret"',
        "a/up": "globinclude ../*.conf",
        "a/down": "globinclude */../../*.conf",
      },
    });
    for (const name of ["b", "b.vsix", "helix.toml", "up", "down"])
      expect(() => readSource(`a/${name}`, dir), name).toThrow(/outside the theme's folder|leads out of a folder/);
  });

  it("cannot have the lines of another file shown by extending it", () => {
    const dir = folder({ "a.yaml": "extends: notes", notes: "word: hidden\nword: hidden: twice" });
    const { stderr } = themewright(dir, ["convert", "a.yaml", "--to", "vim"]);
    expect(stderr).toContain("not a theme");
    expect(stderr).not.toContain("hidden");
  });

  it("keeps its text as text in the TypeScript", () => {
    const name = `${AWKWARD_TEXT}\u2028\${process.exit(7)}`;
    const dir = folder({ "a.json": JSON.stringify(windowsScheme(name)) });
    writeFiles(dir, { "a.ts": importAsTypeScript("a.json", dir).lines });
    expect(JSON.parse(themewright(dir, ["convert", "a.ts", "--to", "json"]).stdout).meta.displayName).toBe(name);
  });

  it.each(["__proto__", "constructor", "prototype"])("cannot pollute a prototype through the key %s", (key) => {
    const inner = `"${key}": { "polluted": "#ff0000", "prototype": { "polluted": "#ff0000" } }`;
    const sections = ["palette", "roles", "options", "groups", "modules", "meta", "terminal"];
    const texts = [
      ...sections.flatMap((section) => [
        ["a.json", `{ "extends": "standard", "${section}": { ${inner} } } // with a comment`],
        ["a.yaml", `extends: standard\n${section}: { <<: { ${inner} }, ${inner} }`],
        ["a.toml", `extends = "standard"\n[${section}.${key}]\npolluted = "#ff0000"`],
      ]),
      ["a.json", `{ ${inner}, "colors": { ${inner} }, "semanticTokenColors": { ${inner} } }`],
      ["a.lua", `require "wezterm"\nx.${key}.polluted = "a"\nx.${key}.prototype.polluted = "a"\n${key}.polluted = "a"`],
      ["a.itermcolors", plist(`<key>${key}</key><dict><key>polluted</key><string>a</string></dict>`)],
      ["a.toml", `"ui.text" = "${key}"\n${key} = "#ff0000"\n[palette]\n${key} = "#ff0000"`],
      ["a.json", `{ "variables": { ${inner} }, "globals": { "foreground": "var(${key})", ${inner} } }`],
      ["a.json", `{ "themes": [{ "style": { ${inner}, "syntax": { ${inner} } } }] }`],
      ["a.json", `{ "workbench.colorCustomizations": { ${inner}, "editor.background": "#101828" } }`],
      ["a", `#define ${key} #ff0000\n*.color1: ${key}\n*.${key}: #ff0000`],
    ];
    for (const [name, text] of texts) {
      try {
        importAsTypeScript(name, folder({ [name]: text }));
      } catch (error) {
        expect(error.name).toBe("ThemewrightError");
      }
      expect([{}.polluted, Object.polluted]).toEqual([undefined, undefined]);
    }
  });
});

/** A binary property list of arrays, each of which holds the next twice. */
function binaryBomb(levels: number, last: number[]) {
  const objects = [...Array.from({ length: levels }, (_, at) => [0xa2, at + 1, at + 1]), last];
  const trailer = Buffer.alloc(32);
  trailer.set([1, 1], 6);
  [trailer[15], trailer[31]] = [objects.length, 8 + objects.flat().length];
  const offsets = objects.map((_, at) => 8 + at * 3);
  return Buffer.concat([Buffer.from("bplist00"), Buffer.from([...objects.flat(), ...offsets]), trailer]);
}

describe("under a cap on memory and time", () => {
  function capped(files) {
    const dir = folder(files);
    const args = ["--max-old-space-size=256", BIN, "convert", Object.keys(files)[0], "--to", "kitty"];
    return spawnSync(process.execPath, args, { cwd: dir, env: environment(dir), encoding: "utf8", timeout: 60_000 });
  }
  const DEEP = /nested more than 64 deep/;
  const VALUES = /limit of 1000000 values/;
  const bomb = (item: (below: string) => string) =>
    `a0: &a0 {x: 1}\n${many(40, (at) => `a${at + 1}: &a${at + 1} ${item(`*a${at}`)}`)}`;

  it.each([
    ["a large file", () => ({ "a.json": Buffer.alloc(LIMITS.fileBytes + 1, " ") }), /limit of 16 MB/],
    ["large YAML", () => ({ "a.yaml": `groups:\n${"- a\n".repeat(300_000)}` }), /limit of 1 MB for YAML/],
    ["large XML", () => ({ a: plist("<a/>".repeat(600_000)) }), /limit of 2 MB for a property list/],
    ["many values", () => ({ "a.json": `[${"[],".repeat(5_000_000)}0]` }), VALUES],
    ["many lines", () => ({ a: "color1 #101828\n".repeat(1_000_000) }), /limit of 100000 lines/],
    [
      "many groups",
      () => ({ "a.json": `{"groups":{${many(LIMITS.groups + 1, (at) => `"G${at}":{}`, ",")}}}` }),
      /50000 groups/,
    ],
    ["many scopes", () => ({ "a.json": `{"tokenColors":[{"scope":"${"a,".repeat(60_000)}"}]}` }), /50000 scopes/],
    ["a very long name", () => ({ "a.json": `{"groups":{"${"a".repeat(200_000)}":{}}}` }), /200 characters at most/],
    ["deep JSON", () => ({ "a.json": `${"[".repeat(400_000)}${"]".repeat(400_000)}` }), DEEP],
    ["deep JSON with a comment", () => ({ "a.json": `// deep\n${'{"a":'.repeat(100_000)}` }), DEEP],
    ["deep YAML", () => ({ "a.yaml": `groups: ${"[".repeat(500_000)}` }), DEEP],
    ["deep YAML lists", () => ({ "a.yaml": `groups:\n${"- ".repeat(400_000)}a` }), DEEP],
    ["deep TOML", () => ({ "a.toml": `[groups${".a".repeat(100_000)}]` }), DEEP],
    ["deep XML", () => ({ a: plist("<array>".repeat(100_000)) }), DEEP],
    ["deep Lua", () => ({ "a.lua": `require "wezterm"\nreturn ${"{".repeat(100_000)}` }), DEEP],
    ["aliases that multiply", () => ({ "a.yaml": bomb((below) => `[${below}, ${below}]`) }), VALUES],
    ["merge keys that multiply", () => ({ "a.yaml": bomb((below) => `{ <<: [${below}, ${below}] }`) }), VALUES],
    ["many aliases", () => ({ "a.yaml": `a: &a 1\ngroups: [${"*a,".repeat(10_001)}]` }), /10000 aliases/],
    ["an alias of itself", () => ({ "a.yaml": "groups: &a { A: *a }" }), /alias \*a has no anchor before it/],
    [
      "XML entities",
      () => ({ a: '<!DOCTYPE plist [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><plist>&b;</plist>' }),
      /XML entities/,
    ],
    ["a binary list that multiplies", () => ({ a: binaryBomb(50, [0x08]) }), VALUES],
    ["a binary list that holds itself", () => ({ a: binaryBomb(1, [0xa1, 0]) }), DEEP],
    ["macros in a circle", () => ({ a: "#define a b\n#define b a\n*color1: a" }), /Macros go more than 64 deep/],
    [
      "a long chain of extends",
      () => chain(40, (at) => [`${at}.json`, `{"extends":"${at + 1}.json"}`]),
      /more than 32 files deep/,
    ],
    [
      "a cycle of extends",
      () => ({ "a.yaml": "extends: b.toml", "b.toml": 'extends = "a.yaml"' }),
      /a.yaml -> b.toml -> a.yaml/,
    ],
    [
      "a long chain of include",
      () => chain(40, (at) => [`${at}.json`, `{"include":"${at + 1}.json"}`]),
      /more than 32 files/,
    ],
    [
      "includes that multiply",
      () => chain(30, (at) => [`${at}.conf`, at < 29 ? `include ${at + 1}.conf\n`.repeat(9) : "a b"]),
      /more than 32 files/,
    ],
    ["a cycle of inherits", () => ({ "a.toml": 'inherits = "b"', "b.toml": 'inherits = "a"' }), /no other a.toml/],
    [
      "an archive that unpacks to too much",
      () => ({ "a.vsix": vsix({ ...EXTENSION, "shared/base.json": Buffer.alloc(17 << 20, " ") }) }),
      /limit of 16 MB, unpacked/,
    ],
    ["a pattern of many wildcards", () => ({ a: `globinclude ${"*a".repeat(50)}b` }), /limit of 4 wildcards/],
    [
      "many conditions",
      () => ({ "a.lua": `require "wezterm"\n${many(20_000, (at) => `if a${at} then end`)}` }),
      /too many conditions/,
    ],
    ["a cycle of include", () => ({ "a.json": '{"include":"./a.json"}' }), /cycle of includes/],
  ])("%s gets a clear refusal", (_, files, cause) => {
    expect(capped(files())).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  });

  it("a parent that is reached in a billion ways is read once", () => {
    const files = chain(30, (at) => [`${at}.json`, `{"extends":["${at + 1}.json","./${at + 1}.json"]}`]);
    expect(capped({ ...files, "30.json": SAMPLES["data.json"] })).toMatchObject({ status: 0 });
  });
});
