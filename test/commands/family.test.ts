import { delimiter, dirname, join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { extend, resolve, standard } from "../../src/index.ts";
import { moduleOf } from "../../src/sources/known-modules.ts";
import { readSource } from "../../src/sources/source.ts";
import { familyFiles } from "../../src/sources/write/to-family.ts";
import { readVariants } from "../../src/sources/write/variants.ts";
import { SAMPLES } from "../sources/samples.ts";
import { editorAt, inEditor } from "../support/editors.ts";
import { describeWith } from "../support/programs.ts";
import { folder, REPOSITORY, read, themewright, tree, writeFiles } from "../support/project.ts";
import { typeErrors } from "../support/types.ts";

const TYPES = {
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  paths: {
    themewright: [join(REPOSITORY, "dist/types/src/index.d.ts")],
    "themewright/kit": [join(REPOSITORY, "dist/types/src/kit.d.ts")],
  },
};

const COLORS = {
  night: { deep: "#101828", foam: "#d8dee9", coral: "#e06c75", kelp: "#98c379", weed: "#98c379" },
  storm: { deep: "#202838", foam: "#c8cee9", coral: "#f07c85", kelp: "#88b369", weed: "#70a080" },
  day: { deep: "#fafafa", foam: "#222222", coral: "#a02030", kelp: "#307020", weed: "#307020" },
};
const luaTable = (table) =>
  `{ ${Object.entries(table).map(([key, value]) => `${key} = ${typeof value === "string" ? `"${value}"` : luaTable(value)}`)} }`;

/** A plugin as people write them: one module, a colours file for each variant, and one that follows `background`. */
const PLUGIN = {
  "old/lua/tide.lua": `return function(variant)
    local c = (${luaTable(COLORS)})[variant]
    vim.cmd("highlight clear")
    vim.o.background = variant == "day" and "light" or "dark"
    vim.g.colors_name = "tide-" .. variant
    local groups = {
      Normal = { fg = c.foam, bg = c.deep }, String = { fg = c.kelp }, Type = { fg = c.weed },
      Title = { fg = c.coral, bold = variant == "day" },
      GitSignsAdd = { fg = c.kelp }, GitSignsDelete = { fg = c.coral }, Added = { link = "GitSignsAdd" },
      goImport = { fg = c.coral }, StormOnly = variant == "storm" and { bg = "#303848" } or nil,
    }
    for level = 1, 9 do groups["TelescopeLevel" .. level] = { fg = c.coral } end
    for name, group in pairs(groups) do vim.api.nvim_set_hl(0, name, group) end
  end`,
  "old/colors/tide.lua": 'require("tide")(vim.o.background == "dark" and "storm" or "day")',
  ...Object.fromEntries(
    Object.keys(COLORS).map((name) => [`old/colors/tide-${name}.lua`, `require("tide")("${name}")`]),
  ),
};

describeWith("current/nvim", "a plugin's colourschemes, imported together", (nvim) => {
  const env = { PATH: dirname(nvim) + delimiter + process.env.PATH };
  const dir = folder({ ...PLUGIN, "names.json": JSON.stringify(COLORS) });
  const sources = Object.keys(PLUGIN).filter((path) => path.includes("colors"));
  const themes = () => tree(join(dir, "new/themes"));
  let stderr: string;
  beforeAll(() => {
    const args = [
      "init",
      "new",
      ...sources.flatMap((path) => ["--from", path]),
      "--palette",
      "names.json",
      "--to",
      "none",
    ];
    ({ stderr } = themewright(dir, args, env));
    expect(themewright(join(dir, "new"), ["build"])).toMatchObject({ status: 0, stderr: "" });
  });

  it("have each group once, in the author's names, and a variant has its palette and its exceptions", () => {
    const files = themes();
    expect(Object.keys(files)).toEqual([
      "base.ts",
      "plugins/telescope.ts",
      "tide-day.ts",
      "tide-night.ts",
      "tide-storm.ts",
    ]);
    expect(files["base.ts"]).toContain("String: { fg: palette.kelp },\n    Type: { fg: palette.weed },");
    expect(files["tide-night.ts"]).not.toContain("groups");
    expect(files["tide-day.ts"]).toContain("({\n    Title: { fg: palette.coral, bold: true },\n  }),");
    expect(stderr).toContain("tide-dark is the same as tide-storm");
    expect(typeErrors(join(dir, "new/themes"), TYPES)).toBe("");
  });

  it("have modules that say when they are needed, and none that another group links into", () => {
    const files = themes();
    expect(files["plugins/telescope.ts"]).toMatch(/url: ".*\/telescope\.nvim"/);
    expect(files["base.ts"]).toMatch(/filetypes: \["go"\],\n.*\n {8}goImport:/);
    expect(files["base.ts"]).toMatch(/^ {4}GitSignsAdd:[\s\S]*gitsigns\.nvim[\s\S]*^ {8}GitSignsDelete:/m);
  });

  it("show the same highlights as the old plugin, under every name", () => {
    const script = `lua << END
      local all = {}
      if type(require("tide")) == "table" then require("tide").setup({ module_default = true }) end
      for _, name in ipairs({ "tide", "tide-night", "tide-storm", "tide-day" }) do
        vim.cmd.colorscheme(name)
        all[name] = {}
        for group, looks in pairs(vim.api.nvim_get_hl(0, {})) do
          looks.ctermfg, looks.ctermbg = nil, nil
          if next(looks) then all[name][group] = looks.link or looks end
        end
      end
      vim.g.result = all\nEND`;
    const [old, ours] = ["old", "new"].map((plugin) => inEditor(editorAt(nvim), script, join(dir, plugin)));
    expect(old.result["tide-storm"].StormOnly).toEqual({ bg: 0x303848 });
    expect(ours).toEqual(old);
  });

  it("count a source with two halves as two", () => {
    expect(themewright(dir, ["import", "old/colors/tide.lua", "--name", "sea", "--out", "halves/"], env).status).toBe(
      0,
    );
    expect(read(dir, "halves/sea-dark.ts")).toContain('bg: "#202838"');
    expect(read(dir, "halves/sea-light.ts")).toContain('bg: "#fafafa"');
  });
});

/** A config that fails unless each variant that was written resolves to the same as its source. */
const sameAsSources = (
  pairs: [variant: string, source: string][],
) => `import { importTheme, resolve } from "themewright";
  ${pairs.map(([variant], at) => `import theme${at} from "./${variant}";`).join("\n")}
  const sorted = (_, value) => value?.constructor === Object || (value && !Object.getPrototypeOf(value))
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  const looks = (theme) => JSON.stringify(["groups", "background"].map((key) => resolve(theme)[key]), sorted);
  ${pairs.map(([variant, source], at) => `if (looks(theme${at}) !== looks(importTheme("./${source}"))) throw new Error("${variant} differs");`).join("\n")}
  export default [];`;

describe("a family", () => {
  const write = (dir: string, sources: string[], out: string, options = {}) => {
    const { files, notes } = familyFiles(readVariants(sources, dir, {}), dir, options);
    writeFiles(join(dir, out), files);
    return { files: tree(join(dir, out)), notes };
  };

  it("of any groups resolves to the same as its sources", () => {
    const hex = fc.constantFrom("#101010", "#e06c75", "#98c379", "#fafafa");
    const attributes = { fg: hex, bg: hex, sp: hex, bold: fc.constant(true), ctermfg: fc.constantFrom(1, 2, "NONE") };
    const group = fc.oneof(
      { weight: 4, arbitrary: fc.record(attributes, { requiredKeys: [] }) },
      fc.constant({ link: "Normal" }),
    );
    const names = ["Title", "String", "GitSignsAdd", "goImport", "Mine"];
    const groups = fc.record(
      { Normal: fc.record({ fg: hex, bg: hex }), ...Object.fromEntries(names.map((name) => [name, group])) },
      { requiredKeys: ["Normal", "Title"] },
    );
    const dir = folder();
    const pairs = fc
      .sample(fc.array(groups, { minLength: 1, maxLength: 4 }), { seed: 13, numRuns: 40 })
      .flatMap((family, at) => {
        const files = Object.fromEntries(
          family.map((own, index) => [`${at}/v${index}.json`, JSON.stringify({ groups: own })]),
        );
        writeFiles(dir, files);
        write(dir, Object.keys(files), `${at}/out`);
        return family.map((_, index): [string, string] => [`${at}/out/v${index}.ts`, `${at}/v${index}.json`]);
      });
    writeFiles(dir, { "themewright.config.ts": sameAsSources(pairs) });
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0, stderr: expect.not.stringContaining("error") });
  });

  it("does so too on standard, where other groups read a colour that has an index, or a group links to its own name", () => {
    const variant = (bg: string, Title: object) =>
      JSON.stringify({
        extends: "standard",
        palette: { bg, fg: "#d8dee9", red: "#e06c75" },
        groups: { Todo: { fg: "palette.red", ctermfg: 1 }, Title },
      });
    const files = {
      "a.json": variant("#101828", { bold: true }),
      "b.json": variant("#202838", { bold: true }),
      "c.json": variant("#000000", { link: "Title" }),
    };
    const dir = folder(files);
    write(dir, Object.keys(files), "out");
    const pairs = ["a", "b", "c"].map((name): [string, string] => [`out/${name}.ts`, `${name}.json`]);
    writeFiles(dir, { "themewright.config.ts": sameAsSources(pairs) });
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0, stderr: expect.not.stringContaining("error") });
  });

  it("gives a colour no hue's name if that would make it another variant's terminal colour", () => {
    const variant = (bg: string, keyword: string) =>
      JSON.stringify({ groups: { Normal: { fg: "#d8dee9", bg }, Keyword: { fg: keyword } } });
    const dir = folder({ "a.json": variant("#101828", "#c678dd"), "b.json": variant("#202838", "#808080") });
    write(dir, ["a.json", "b.json"], "out");
    const magentaOf = (source: string) =>
      /^color5 .*/m.exec(themewright(dir, ["convert", source, "--to", "kitty"]).stdout)[0];
    expect(["out/a.ts", "out/b.ts"].map(magentaOf)).toEqual(["a.json", "b.json"].map(magentaOf));
  });

  it("of every other format does too, and passes strict checks", () => {
    const dir = folder({ ...SAMPLES, "bare.json": '{ "groups": { "Normal": { "bg": "#102030" } } }' });
    const pairs = Object.keys(SAMPLES)
      .filter((name) => !readSource(name, dir).hasHalves)
      .flatMap((name, at): [string, string][] => {
        const sources = [name, at % 2 ? "bare.json" : "twin.yaml"];
        writeFiles(dir, { "twin.yaml": "extends: standard\npalette: { bg: '#fafafa', fg: '#222222' }" });
        write(dir, sources, `out/${at}`);
        return readVariants(sources, dir, {})
          .variants.slice(0, 1)
          .map((variant) => [`out/${at}/${variant.name}.ts`, name]);
      });
    writeFiles(dir, { "themewright.config.ts": sameAsSources(pairs) });
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0, stderr: expect.not.stringContaining("error") });
    expect(typeErrors(join(dir, "out"), TYPES)).toBe("");
  });

  const theme = ({ deep, foam, coral }) =>
    JSON.stringify({ groups: { Normal: { fg: foam, bg: deep }, Title: { fg: coral } } });
  const pair = { "sea-night.json": theme(COLORS.night), "sea-day.json": theme(COLORS.day) };
  const named = (file: string, text: string | Buffer) =>
    write(folder({ ...pair, [file]: text }), Object.keys(pair), "out", { palette: file }).files;

  it("takes one variant's table of names for all", () => {
    const files = named("names.toml", 'deep = "#101828"\n[text]\nfoam = "D8DEE9"');
    expect(files["base.ts"]).toContain("Normal: { fg: palette.text.foam, bg: palette.deep }");
    expect(files["sea-day.ts"]).toContain('deep: "#fafafa",\n    text: { foam: "#222222" },');
  });

  it("finds a variant's table by its background, skips another variant's, and tells of one that has none", () => {
    const dir = folder({ ...pair, "names.json": JSON.stringify({ dark: COLORS.night, storm: COLORS.storm }) });
    const { files, notes } = write(dir, Object.keys(pair), "out", { palette: "names.json" });
    expect(files["base.ts"]).toContain("Normal: { fg: palette.foam, bg: palette.deep }");
    expect(files["base.ts"]).not.toContain("storm");
    expect(notes).toEqual([expect.stringMatching(/names no colour of these variants.*: sea-day\.$/)]);
  });

  it("keeps a table that all variants pick from in the base, so that each of its names still means one colour", () => {
    const files = named("names.yaml", Buffer.from("\ufeffink: '#101828'\r\npaper: '#FAFAFA'\r\nnone: NONE", "utf16le"));
    expect(files["base.ts"]).toContain('ink: "#101828",\n    paper: "#fafafa",\n  },');
    expect([files["sea-night.ts"], files["sea-day.ts"]].map((text) => /bg: (.*),/.exec(text)[1])).toEqual([
      '"palette.ink"',
      '"palette.paper"',
    ]);
  });

  it.each([
    ["a: #101828", /a: null is not a colour/],
    ["a: '#123456'", /names no colour that the theme uses/],
    ["dusk: { a: '#123456' }", /names no colour that the theme uses/],
    ["a.b: '#101828'", /cannot name a colour/],
    ["[1]", /takes a table/],
  ])("refuses the names %j", (text, message) => {
    expect(() => named("names.yaml", text)).toThrow(message);
  });

  it("needs a folder and a name for each variant, and replaces nothing without --force", () => {
    const dir = folder({ ...pair, "again/sea-day.json": pair["sea-day.json"], "out/sea-day.ts": "mine" });
    const refusal = (...args) => themewright(dir, ["import", ...Object.keys(pair), ...args]).stderr;
    expect(refusal("--out", "a.ts")).toContain("needs a folder");
    expect(refusal("again/sea-day.json", "--out", "new/")).toContain('both give a variant named "sea-day"');
    expect(refusal("--out", "out/")).toContain("--force");
    expect(tree(join(dir, "out"))).toEqual({ "sea-day.ts": "mine" });
  });
});

it("no group of standard is taken for another module's", () => {
  const { modules } = resolve(extend(standard, { name: "a", palette: { bg: "#101828", fg: "#d8dee9" } }));
  const found = Object.entries(modules).flatMap(([name, { groups }]) =>
    groups.map((group) => [name, moduleOf(group), group]),
  );
  expect(found.filter(([name, taken]) => taken !== undefined && taken !== name)).toEqual([]);
  expect(found.filter(([, taken]) => taken).length / found.length).toBeGreaterThan(0.9);
});
