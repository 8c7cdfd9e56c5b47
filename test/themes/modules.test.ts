import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { extend, resolve, standard, vimColorscheme } from "../../src/index.ts";
import { modules } from "../../themes/standard/modules/index.ts";
import { describeEditors, inEditor } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { folder, REPOSITORY } from "../support/project.ts";

const PALETTES = {
  dark: { bg: "#171b24", fg: "#d4d8e2" },
  black: { bg: "#000000", fg: "#ffffff" },
  "soft dark": { bg: "#3a3632", fg: "#d8ccb4", red: "#e0776c", green: "#a4b56c", blue: "#84a9c0" },
  light: { bg: "#f8f5ee", fg: "#2c3140" },
  white: { bg: "#ffffff", fg: "#000000" },
  "soft light": { bg: "#e6e0d0", fg: "#55524a", red: "#c04a40", green: "#5a7d30", blue: "#3a72b0" },
};

const themeOf = (palette = PALETTES.dark, options = {}) => extend(standard, { name: "probe", palette, options });
const theme = resolve(themeOf());
const NAMES = Object.keys(modules);
const LANGUAGES = NAMES.filter((name) => modules[name].filetypes);
const PLUGINS = NAMES.filter((name) => !modules[name].filetypes);

/** A module's groups as its file gives them, before the parser sees them. */
function written(name) {
  const { groups } = modules[name];
  return typeof groups === "function" ? groups(theme) : groups;
}

describe("the modules of standard", () => {
  it("cover at least 48 plugins, and bring the theme to over 1,000 groups", () => {
    expect(PLUGINS.length).toBeGreaterThanOrEqual(48);
    expect(Object.keys(theme.groups).length).toBeGreaterThan(1000);
  });

  it("have one file each, a name that is a Lua key, and an upstream address", () => {
    const files = (kind) => readdirSync(join(REPOSITORY, "themes/standard/modules", kind)).sort();
    const expected = (names) => names.map((name) => `${name.replaceAll("_", "-")}.ts`).sort();
    expect(files("plugins")).toEqual(expected(PLUGINS));
    expect(files("languages")).toEqual(expected(LANGUAGES));
    expect(NAMES.filter((name) => !/^[a-z][a-z_]*$/.test(name))).toEqual([]);
    expect(NAMES.filter((name) => !modules[name].url?.startsWith("https://"))).toEqual([]);
  });

  it("share no group with each other or with the core", () => {
    const core = Object.keys(resolve(themeOf(PALETTES.dark, { moduleDefault: false })).groups);
    const all = [...core, ...NAMES.flatMap((name) => Object.keys(written(name)))].map((name) => name.toLowerCase());
    expect(all.filter((name, index) => all.indexOf(name) !== index)).toEqual([]);
  });

  it("link only to a group that shows something, in the core or in the same module", () => {
    const core = resolve(themeOf(PALETTES.dark, { moduleDefault: false })).groups;
    const broken = NAMES.flatMap((name) =>
      Object.entries(written(name))
        .filter(([, { link }]) => link !== undefined)
        .filter(
          ([group, { link }]) => !(core[link] || written(name)[link]) || Object.keys(theme.groups[group]).length < 2,
        )
        .map(([group]) => group),
    );
    expect(broken).toEqual([]);
  });

  it.each(Object.keys(PALETTES))("keep text legible on their own backgrounds, on a %s palette", (palette) => {
    const { groups, ui } = resolve(themeOf(PALETTES[palette]));
    const isLine = /^(?:NeoTreeTabSeparator.*|BufferInactiveSign|BufferTabpageFill|MiniTrailspace)$/;
    const filled = NAMES.flatMap((name) => Object.entries(written(name)))
      .filter(([name, { bg }]) => bg && !isLine.test(name))
      .map(([name]) => [name, (groups[name].fg ?? ui.foreground).contrast(groups[name].bg)]);
    expect(filled.length).toBeGreaterThan(80);
    // On the page's own background stand the author's colours, which are never changed.
    const floor = (name) => (groups[name].bg.hex === ui.background.hex ? 3 : 4.5);
    expect(filled.filter(([name, ratio]) => ratio < floor(name))).toEqual([]);
  });

  it("lose just their own groups when switched off", () => {
    for (const name of NAMES) {
      const { groups } = resolve(themeOf(PALETTES.dark, { modules: { [name]: false } }));
      const kept = Object.entries(theme.groups).filter(([group]) => !(group in written(name)));
      expect(JSON.stringify(groups), name).toBe(JSON.stringify(Object.fromEntries(kept)));
    }
  });

  it("paint no patch of the page's colour in a transparent theme", () => {
    const { groups, ui } = resolve(themeOf(PALETTES.dark, { transparent: true }));
    const patches = NAMES.flatMap((name) => theme.modules[name].groups).filter(
      (name) => groups[name].bg?.hex === ui.background.hex,
    );
    // nvim-notify reads this one to fade its windows, and draws nothing with it.
    expect(patches).toEqual(["NotifyBackground"]);
  });

  it("are the ones that docs/modules.md lists", () => {
    const page = readFileSync(join(REPOSITORY, "docs/modules.md"), "utf8");
    const rows = [...page.matchAll(/^\| `(\w+)` \| \[.+\]\((.+)\) \| (\d+) \|(?: (.+) \|)?$/gm)].map((row) =>
      row.slice(1),
    );
    const rowOf = (name) => {
      const { url, filetypes } = modules[name];
      return [name, url, String(theme.modules[name].groups.length), filetypes?.join(", ")];
    };
    expect(rows).toEqual([...PLUGINS, ...LANGUAGES].map(rowOf));
  });
});

describeEditors(["current/vim", "current/nvim"], "the language modules", (editor) => {
  it("name only groups that the editor's syntax files define, for each of their file types", () => {
    // These embed other languages only through a plugin's syntax file.
    const fromPlugins = ["fugitive", "svelte", "vue"];
    const pairs = LANGUAGES.flatMap((name) => modules[name].filetypes.map((filetype) => [name, filetype])).filter(
      ([, filetype]) => !fromPlugins.includes(filetype),
    );
    const filetypes = [...new Set(pairs.map(([, filetype]) => filetype))];
    const groupsOf = (name) => theme.modules[name].groups;
    const { result } = inEditor(
      editor,
      `let g:result = {}
      for type in ${JSON.stringify(filetypes)}
        new
        silent! let &l:syntax = type
        let g:result[type] = execute('syntax list')
        bwipeout!
      endfor
      let g:result.unknown = filter(${JSON.stringify(LANGUAGES.flatMap(groupsOf))}, '!hlexists(v:val)')`,
    );
    expect(result.unknown).toEqual([]);
    const uses = (filetype, name) =>
      groupsOf(name).some((group) => new RegExp(`\\b${group}\\b`, "i").test(result[filetype]));
    expect(pairs.filter(([name, filetype]) => !uses(filetype, name))).toEqual([]);
  });

  it("colour code as the tree-sitter captures do, over the syntax file's own links", async () => {
    const runtime = folder({ "colors/probe.vim": await emit(themeOf(), vimColorscheme()) });
    const samples = [
      ["lua", "function f() end", 1, "@keyword.function"],
      ["python", "print(1)", 1, "@function.builtin"],
      ["html", "<div>", 2, "@tag"],
      ["json", '{ "key": 1 }', 4, "@property"],
      ["markdown", "## Title", 4, "@markup.heading.2"],
    ];
    const { result } = inEditor(
      editor,
      `colorscheme probe
      let g:result = []
      for [type, line, column, _] in ${JSON.stringify(samples)}
        new
        call setline(1, line)
        let &l:syntax = type
        call add(g:result, Shown(synIDattr(synID(1, column, 1), 'name')).fg)
      endfor`,
      runtime,
    );
    expect(result).toEqual(samples.map(([, , , capture]) => theme.groups[capture].fg.hex));
  });
});
