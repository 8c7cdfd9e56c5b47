import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { extend, resolve, standard, vimColorscheme } from "../../src/index.ts";
import { modules } from "../../themes/standard/modules/index.ts";
import { SETTINGS } from "../../themes/standard/modules/settings.ts";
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
  it("cover at least 85 plugins, and bring the theme to over 1,000 groups", () => {
    expect(PLUGINS.length).toBeGreaterThanOrEqual(85);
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

  it("are found by the folders that their plugins are installed in, and by no other's", () => {
    const patterns = (name) => modules[name].plugins ?? [modules[name].url.split("/").at(-1)];
    const matches = (pattern, folder) =>
      new RegExp(`^${pattern.replaceAll(".", "\\.").replaceAll("*", ".*")}$`, "i").test(folder);
    const found = (folder) => PLUGINS.filter((name) => patterns(name).some((pattern) => matches(pattern, folder)));
    const folders = {
      ...Object.fromEntries(PLUGINS.map((name) => [modules[name].url.split("/").at(-1), [name]])),
      "mini.surround": ["mini"],
      "copilot.lua": ["copilot"],
      "codeium.nvim": ["codeium"],
      "fern.vim": ["fern"],
      "symbols-outline.nvim": ["outline"],
      "vim-surround": [],
      "minimap.vim": [],
    };
    expect(Object.fromEntries(Object.keys(folders).map((folder) => [folder, found(folder)]))).toEqual(folders);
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

describe("a module's settings", () => {
  const groupsWith = (settings, palette = PALETTES.dark) => resolve(themeOf(palette, { modules: settings })).groups;
  const each = Object.entries(SETTINGS).flatMap(([module, settings]) =>
    Object.entries(settings).map(([name, usual]) => [module, name, usual]),
  );

  it.each(each)("change only that module's groups: %s.%s", (module, name, usual) => {
    const changed = resolve(themeOf(PALETTES.dark, { modules: { [module]: { [name]: !usual } } }));
    const differing = Object.keys(changed.groups).filter(
      (group) => JSON.stringify(changed.groups[group]) !== JSON.stringify(theme.groups[group]),
    );
    expect(differing).not.toEqual([]);
    expect(changed.modules[module].groups).toEqual(expect.arrayContaining(differing));
  });

  it("keep their defaults when the module is only switched on", () => {
    const switches = Object.fromEntries(Object.keys(SETTINGS).map((module) => [module, true]));
    expect(JSON.stringify(groupsWith(switches))).toBe(JSON.stringify(theme.groups));
  });

  it("do not switch a module on", () => {
    const { groups } = resolve(themeOf(PALETTES.dark, { moduleDefault: false, modules: { leap: { harsh: true } } }));
    expect(groups.LeapLabel).toBeUndefined();
  });

  it.each(Object.keys(PALETTES))("make leap's labels stand out more when harsh, on a %s palette", (palette) => {
    const [usual, harsh] = [false, true].map((harsh) => groupsWith({ leap: { harsh } }, PALETTES[palette]));
    const strength = ({ LeapLabel, Normal }) => LeapLabel.bg.contrast(Normal.bg);
    expect(strength(harsh)).toBeGreaterThan(strength(usual) + 1);
    expect(harsh.LeapLabel.fg.contrast(harsh.LeapLabel.bg)).toBeGreaterThanOrEqual(4.5);
  });

  it("draw leap's labels as coloured text without a background", () => {
    const { LeapLabel } = groupsWith({ leap: { background: false } });
    expect([LeapLabel.fg.hex, LeapLabel.bg]).toEqual([theme.roles.ui.accent.hex, undefined]);
  });

  it("are refused unless true or false", () => {
    expect(() => groupsWith({ leap: { harsh: "yes" } })).toThrow("options.modules.leap.harsh takes true or false");
  });

  it("are the ones that docs/modules.md lists", () => {
    const page = readFileSync(join(REPOSITORY, "docs/modules.md"), "utf8");
    const rows = [...page.matchAll(/^\| `(\w+)` \| `(\w+)` \| `(true|false)` \|/gm)];
    expect(rows.map(([, module, name, usual]) => [module, name, usual === "true"])).toEqual(each);
  });
});

describeEditors(["current/vim", "current/nvim"], "the language modules", (editor) => {
  it("name only groups that the editor's syntax files define, for each of their file types", () => {
    // These embed other languages only through a plugin's syntax file.
    const fromPlugins = ["fugitive", "gitmessengerpopup", "svelte", "vue"];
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

  it("keep the emphasis in an open file when the colourscheme is loaded again", async () => {
    const runtime = folder({ "colors/probe.vim": await emit(themeOf(), vimColorscheme()) });
    const { result } = inEditor(
      editor,
      `colorscheme probe
      let g:result = []
      for [type, line] in [['markdown', '**all of it**'], ['markdown', '***all of it***'], ['html', '<u>all of it</u>'], ['tex', '\\textbf{all of it}']]
        new
        call setline(1, line)
        let &l:syntax = type
        colorscheme probe
        call add(g:result, Shown(synIDattr(synID(1, 10, 1), 'name')))
      endfor`,
      runtime,
    );
    expect(result).toMatchObject([{ bold: true }, { bold: true, italic: true }, { underline: true }, { bold: true }]);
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
