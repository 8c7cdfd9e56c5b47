import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { importTheme } from "../../src/index.ts";
import { readSource } from "../../src/sources/source.ts";
import { importAsJson } from "../../src/sources/write/to-json.ts";
import { importAsTypeScript } from "../../src/sources/write/to-typescript.ts";
import { ANSI, BG, SAMPLES, source } from "../sources/samples.ts";
import { folder, REPOSITORY, read, themewright, tree, writeFiles } from "../support/project.ts";

const tool = (dir: string, bin: string, ...args: string[]) =>
  spawnSync(process.execPath, [join(REPOSITORY, "node_modules", bin), ...args], { cwd: dir, encoding: "utf8" });

describe("every format", () => {
  const dir = folder(Object.fromEntries(Object.entries(SAMPLES).map(([name, text]) => [`in/${name}`, text])));
  const names = Object.keys(SAMPLES).filter((name) => !readSource(`in/${name}`, dir).hasHalves);
  const writeTypeScript = () => {
    for (const name of names) writeFiles(dir, { [`ts/${name}.ts`]: importAsTypeScript(`in/${name}`, dir).lines });
  };

  it("gives the same theme as a spec, as a parent in extend and extends, and imported", () => {
    writeTypeScript();
    for (const name of names) writeFiles(dir, { [`data/${name}.yaml`]: `extends: ../in/${name}` });
    writeFiles(dir, {
      "themewright.config.ts": `import { extend, overwrite, run, toLua } from "themewright";
        export default ${JSON.stringify(names)}.map((name) =>
          [\`in/\${name}\`, extend(\`./in/\${name}\`, {}), \`data/\${name}.yaml\`, \`ts/\${name}.ts\`].map((spec, way) =>
            run(spec, toLua(), overwrite(\`out/\${name}/\${way}\`))));`,
    });
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0 });
    for (const name of names) {
      const [first, ...others] = Object.values(tree(join(dir, "out", name)));
      expect(first).toMatch(new RegExp(`Normal = .*${BG}`));
      expect(others).toEqual([first, first, first]);
    }
  });

  it("gives TypeScript that passes strict checks, and that a formatter leaves alone", () => {
    writeTypeScript();
    const compilerOptions = {
      ...{ strict: true, noUncheckedIndexedAccess: true, noUnusedParameters: true, noEmit: true, skipLibCheck: true },
      ...{ module: "preserve", types: [], paths: { themewright: [join(REPOSITORY, "dist/types/src/index.d.ts")] } },
    };
    writeFiles(dir, {
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["ts"] }),
      "biome.json": JSON.stringify({ formatter: { indentStyle: "space", lineWidth: 120 } }),
    });
    expect(tool(dir, "typescript/bin/tsc")).toMatchObject({ status: 0, stdout: "" });
    expect(tool(dir, "@biomejs/biome/bin/biome", "check", "--error-on-warnings", "ts")).toMatchObject({ status: 0 });
  });
});

describe("import", () => {
  it("names the colours of a theme that has none, keeps links, and puts groups under headings", () => {
    const groups = {
      Normal: { fg: "#d8dee9", bg: BG },
      MatchParen: { bg: "#405060" },
      Comment: { fg: "#687888" },
      ErrorMsg: { fg: "#E06C75" },
      "@comment": { link: "Comment" },
      ...Object.fromEntries(["Add", "Change", "Delete"].map((kind) => [`GitSigns${kind}`, { fg: "#e06c75" }])),
    };
    const { stdout } = themewright(folder({ "tide.json": JSON.stringify({ groups }) }), ["import", "tide.json"]);
    expect(stdout).toContain('    red: "#e06c75",\n    comment: "#687888",\n    matchParenBg: "#405060",\n');
    expect(stdout).toContain("    // Editor\n    Normal: { fg: palette.fg, bg: palette.bg },\n");
    expect(stdout).toContain('    // Tree-sitter\n    "@comment": { link: "Comment" },\n');
    expect(stdout).toContain("    // GitSigns\n    GitSignsAdd: { fg: palette.red },\n");
  });

  it("names a colour with unrelated uses, or with one use in a plugin, for its look", () => {
    const groups = {
      Normal: { fg: "#d8dee9", bg: BG },
      String: { fg: "#98c379" },
      GitSignsAdd: { fg: "#70b060" },
      Title: { fg: "#70b060" },
      RenderMarkdownH1Bg: { bg: "#402020" },
      GitSignsDelete: { fg: "#c05060" },
      ErrorMsg: { fg: "#e06c75" },
    };
    const { palette } = JSON.parse(
      importAsJson("a.json", folder({ "a.json": JSON.stringify({ groups }) })).lines.join(""),
    );
    expect(palette).toMatchObject({ green: "#98c379", green2: "#70b060", redBg: "#402020", gitDelete: "#c05060" });
  });

  it("gives no colour a name that the theme uses for CSS's", () => {
    const groups = { ErrorMsg: { fg: "#e06c75" }, Todo: { fg: "red" } };
    const dir = folder({ "a.json": JSON.stringify({ groups }) });
    const { theme } = source({ "b.json": importAsJson("a.json", dir).lines });
    expect([theme.groups.ErrorMsg.fg.hex, theme.groups.Todo.fg.hex]).toEqual(["#e06c75", "#ff0000"]);
  });

  it("replaces a file only with --force, and reports what it left behind", () => {
    const dir = folder({ "kitty.conf": SAMPLES["kitty.conf"], "a.ts": "mine" });
    const args = ["import", "kitty.conf", "--out", "a.ts", "--name", "tide"];
    expect(themewright(dir, args)).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
    expect(read(dir, "a.ts")).toBe("mine");
    expect(themewright(dir, [...args, "--force"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/note: .*url_color/),
    });
    expect(read(dir, "a.ts")).toContain('name: "tide"');
  });

  it("writes a data theme when --out ends in .json", () => {
    const dir = folder({ "a.itermcolors": SAMPLES["scheme.itermcolors"] });
    themewright(dir, ["import", "a.itermcolors", "--out", "a.json"]);
    expect(source({ "a.json": read(dir, "a.json") }).theme.terminal.ansi.map(String)).toEqual(ANSI);
  });
});

describe("options", () => {
  it("--format overrides what the content suggests", () => {
    const files = { mixed: "background #000001\n*background: #000002\n" };
    expect(source(files).theme.groups.Normal.bg.hex).toBe("#000001");
    expect(source(files, { format: "xresources" }).theme.groups.Normal.bg.hex).toBe("#000002");
    expect(() => source(files, { format: "foot" })).toThrow("sets no background, text or ANSI colour");
  });

  it("--group takes groups of any source, and keeps the links between them", () => {
    const { groups } = source({ "a.yaml": SAMPLES["data.yaml"] }, { group: ["comment,@comment", "@string"] }).theme;
    expect(Object.keys(groups)).toEqual(["Comment", "@comment", "@string"]);
    expect([groups["@comment"].link, groups["@string"].link]).toEqual(["Comment", undefined]);
    expect(groups["@string"].fg).toBeDefined();
  });

  it("importTheme() refuses an option that it does not have, or of the wrong kind", () => {
    expect(() => importTheme("standard", { groups: "Normal" })).toThrow('Did you mean "group"');
    expect(() => importTheme("standard", { format: "kity" })).toThrow("format takes one of");
  });
});

it("a build from data themes alone does not load the readers of other formats", () => {
  const dir = folder({
    "a.yaml": SAMPLES["data.yaml"],
    "b.conf": SAMPLES["kitty.conf"],
    "spy.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join()));',
  });
  const loaded = (file: string) =>
    themewright(dir, ["convert", file, "--to", "kitty"], { NODE_OPTIONS: "-r ./spy.cjs" }).stderr;
  expect([loaded("a.yaml"), loaded("b.conf")].map((files) => files.includes("formats.cjs"))).toEqual([false, true]);
});
