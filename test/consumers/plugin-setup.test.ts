import { describe, expect, it } from "vitest";
import { choice, defineTheme, extend, family, mapColors, neovimPlugin, resolve, standard } from "../../src/index.ts";
import { describeEditors, editorAt, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { pluginOf, setupLine } from "../support/plugins.ts";
import { problems } from "../support/problems.ts";
import { describeWith } from "../support/programs.ts";
import { folder } from "../support/project.ts";
import { seeded } from "../support/random.ts";
import { differences, pluginAndBuilds } from "../support/setup.ts";
import { dusk } from "../support/themes.ts";

const variant = (name: string, palette: object) =>
  extend(standard, { name, palette, options: { moduleDefault: "auto" } });
const storm = variant("sea-storm", { bg: "#1a2030", fg: "#d0d6e0" });
const night = variant("sea-night", { bg: "#0c0e14", fg: "#d0d6e0" });
const day = variant("sea-day", { bg: "#f8f5ee", fg: "#283038" });
const sea = family("sea", [storm, night, day]);
let built: Promise<string>;
const seaFolder = () => {
  built ??= pluginOf(sea, { dark: "storm" });
  return built;
};
const silently = (result) => ({ result, messages: "" });

describeEditors([...NEOVIMS, ...VIMS], "A plugin's colours file", (editor) => {
  const inSea = async (script: string) => inEditor(editor, script, await seaFolder());
  const setup = (options) => setupLine(editor, "sea", options);
  const turning = (name: string) => `colorscheme ${name} | let g:result = []
    for side in ['light', 'dark']
      let &background = side
      call add(g:result, [get(g:, 'colors_name', ''), &background, Shown('Normal').bg, Shown('Comment').fg])
    endfor`;
  const shown = (name: string, side: string, theme) => [
    name,
    side,
    resolve(theme).ui.background.hex,
    resolve(theme).groups.Comment.fg.hex,
  ];

  it("shows the other half when 'background' changes, and the same variant when it changes back", async () => {
    expect(await inSea(turning("sea-night"))).toEqual(
      silently([shown("sea-day", "light", day), shown("sea-night", "dark", night)]),
    );
  });

  it("stays whole when 'background' changes and there is no other half", async () => {
    expect(inEditor(editor, turning("sea-night"), await pluginOf(night))).toEqual(
      silently([shown("sea-night", "light", night), shown("sea-night", "dark", night)]),
    );
  });

  it("loads the variant that the user chose for a background", async () => {
    expect(await inSea(`${setup({ variants: { dark: "night" } })}\n${turning("sea")}`)).toEqual(
      silently([shown("sea", "light", day), shown("sea", "dark", night)]),
    );
  });

  it("replaces one of the editor's own groups whole, at start-up too", async () => {
    const { result } = await inSea(
      "hi LineNr guibg=#e0e0e0 gui=bold cterm=bold\ncolorscheme sea-storm\nlet g:result = Shown('LineNr')",
    );
    expect(result).toEqual({ fg: resolve(storm).groups.LineNr.fg.hex, ctermfg: expect.any(Number) });
  });

  it("takes any name of a colour in an override, and gives it the index that a build would", async () => {
    const overrides = { Title: { fg: "magenta.bright" }, Type: { fg: "DarkBlue" }, Tag: { fg: "#3e647d", bg: "gray" } };
    const { result, messages } = await inSea(
      `${setup({ overrides })}\ncolorscheme sea-storm\nlet g:result = AllShown(['Title', 'Type', 'Tag'])`,
    );
    expect(messages).toBe("");
    expect(result).toMatchObject({
      Title: { fg: resolve(storm).palette.magenta.bright.hex },
      Type: { fg: "#00008b" },
      Tag: { fg: "#3e647d", ctermfg: 24, bg: "#808080" },
    });
  });

  it("names and leaves out each link of an override that leads back to its own group", async () => {
    const overrides = {
      Comment: { link: "@comment" },
      Title: { link: "title" },
      // Once these two are left out, the theme's link from Character to String closes another cycle.
      Character: { link: "Type" },
      Type: { link: "Character" },
      String: { link: "Character" },
      Todo: { link: "Comment" },
    };
    const { result, messages } = await inSea(
      `${setup({ overrides })}\ncolorscheme sea-storm\nlet g:result = AllShown(${JSON.stringify(Object.keys(overrides))})`,
    );
    const { groups } = resolve(storm);
    for (const name of Object.keys(overrides))
      expect(result[name].fg, name).toBe(groups[name === "Todo" ? "Comment" : name].fg.hex);
    expect(messages.split("\n")).toEqual(
      [
        "Character -> Type -> Character",
        "Comment -> @comment -> Comment",
        "String -> Character -> String",
        "Title -> title",
        "Type -> Character -> Type",
      ].map((cycle) => `sea: overrides.${cycle.split(" ")[0]} is left out: a cycle of links: ${cycle}.`),
    );
  });

  it.each([
    ["Comment", "Quote"],
    ["Function", "Alias"],
  ])("turns the link to %s round, and keeps the attributes that are not named", async (target, name) => {
    const theme = defineTheme({ name: "t", groups: { [target]: { fg: "#336699" }, [name]: { link: target } } });
    const overrides = { [target]: { link: name }, [name]: { bold: true } };
    const script = `${setupLine(editor, "t", { overrides })}\ncolorscheme t\nlet g:result = [Shown('${target}'), Shown('${name}')]`;
    const shown = expect.objectContaining({ fg: "#336699", bold: true });
    expect(inEditor(editor, script, await pluginOf(theme))).toEqual(silently([shown, shown]));
  });

  it("copies a group after its own override, also one that starts from the editor's group", async () => {
    const overrides = { Mine: { link: "Search", italic: true }, Search: { link: "Title", fg: "#123456" } };
    const script = `${setupLine(editor, "dusk-test", { overrides })}
      colorscheme dusk-test
      let g:result = [Shown('Mine'), extend(Shown('Search'), {'italic': v:true})]`;
    const { result } = inEditor(editor, script, await pluginOf(dusk));
    expect(result).toEqual([result[1], expect.objectContaining({ fg: "#123456" })]);
  });

  it("loads the module that an override links into, though its plugin or language is not in use", async () => {
    const overrides = { Title: { link: "telescopematching" }, Todo: { link: "pythonBuiltin" } };
    const script = `${setup({ overrides })}
      colorscheme sea-storm
      let g:result = [Shown('Title').fg, Shown('Todo').fg, hlexists('NeoTreeNormal')]`;
    const { groups } = resolve(storm);
    expect(await inSea(script)).toEqual(silently([groups.TelescopeMatching.fg.hex, groups.pythonBuiltin.fg.hex, 0]));
  });

  it("copies what a capture falls back to, if the theme lacks it", async () => {
    const script = `${setup({ overrides: { Title: { link: "@comment.unheard", underline: true } } })}
      colorscheme sea-storm
      let g:result = [Shown('Title'), extend(Shown('Comment'), {'underline': v:true})]`;
    const { result } = await inSea(script);
    expect(result[0]).toEqual(result[1]);
  });

  it("gives a new group one underline, and in Vim's terminal the plain one", async () => {
    const overrides = { all: { Mine: { underline: true } }, storm: { Mine: { undercurl: true } } };
    const script = `${setup({ overrides })}\ncolorscheme sea-storm\nlet g:result = execute('highlight Mine')`;
    expect((await inSea(script)).result).toMatch(
      editor.isNeovim ? /cterm=undercurl gui=undercurl$/ : /cterm=underline gui=undercurl$/,
    );
  });

  it("changes a group that only the editor defines, and keeps the rest of it", async () => {
    const script = `${setupLine(editor, "dusk-test", { overrides: { Title: { italic: true } } })}
      colorscheme dusk-test
      let s:after = Shown('Title')
      ${setupLine(editor, "dusk-test", {})}
      let g:result = [s:after, extend(Shown('Title'), {'italic': v:true})]`;
    const { result } = inEditor(editor, script, await pluginOf(dusk));
    expect(result[0]).toEqual(result[1]);
  });

  it("clears floats, the status line and styles as a build does, lightline too", async () => {
    const options = { transparent: { floats: true, statusline: true }, no_bold: true };
    const script = `${setup(options)}\ncolorscheme sea-storm
      let g:result = [map(['NormalFloat', 'StatusLine', 'Pmenu'], 'has_key(Shown(v:val), "bg")'), has_key(Shown('Title'), 'bold')]
      call add(g:result, g:lightline#colorscheme#sea_storm#palette.normal.middle[0][1])`;
    expect(await inSea(script)).toEqual(silently([[0, 0, 1], 0, "NONE"]));
  });

  it("takes a Vim function as overrides, also one that returns nothing", async () => {
    const script = `function! Nothing(...) abort
      endfunction
      call sea#setup({'overrides': {'all': function('Nothing'), 'storm': {palette, name -> {'Title': {'fg': palette.red}}}}})
      colorscheme sea-storm
      let g:result = [Shown('Title').fg, sea#palette().red]`;
    expect(await inSea(script)).toEqual(silently(Array(2).fill(resolve(storm).palette.red.hex)));
  });

  it("works alone, without the rest of the plugin", async () => {
    const { "colors/sea-night.vim": alone } = await emit(night, neovimPlugin());
    const script = "colorscheme sea-night\nlet g:result = [Shown('Normal').bg, hlexists('TelescopeBorder')]";
    expect(inEditor(editor, script, folder({ "colors/sea-night.vim": alone }))).toEqual(silently(["#0c0e14", 1]));
  });
});

describeEditors(VIMS, "A plugin's setup()", (editor) => {
  it("says which options need Neovim, and keeps the others", async () => {
    const options = {
      palette: { bg: "#000000" },
      colorblind: { deutan: 1 },
      modules: { leap: { harsh: true } },
      no_bold: true,
    };
    const script = `${setupLine(editor, "sea", options)}\ncolorscheme sea-storm\nlet g:result = [Shown('Normal').bg, has_key(Shown('Title'), 'bold')]`;
    expect(inEditor(editor, script, await seaFolder())).toEqual({
      result: ["#1a2030", 0],
      messages: ["colorblind", "modules.leap.harsh", "palette"]
        .map((path) => `sea: ${path} needs Neovim 0.7 or later.`)
        .join("\n"),
    });
  });
});

describeEditors(NEOVIMS, "A plugin's Lua", (editor) => {
  const inLua = async (code: string, dir = seaFolder()) =>
    inEditor(editor, `lua << END\nlocal sea, shown = require("sea"), vim.fn.Shown\n${code}\nEND`, await dir);

  it("changes the palette for all variants or for one, and loads a variant by its short name", async () => {
    const code = `sea.setup({ palette = { red = "#ff0001", all = { green = "red.dim" }, day = { red = function(p) return p.fg end } } })
      sea.load("day")
      vim.g.result = { vim.g.colors_name, shown("ErrorMsg").fg, sea.palette("night").red, sea.palette("night").green }`;
    const dim = resolve(extend(night, { palette: { red: "#ff0001" } })).palette.red.dim.hex;
    expect(await inLua(code)).toEqual(silently(["sea-day", "#283038", "#ff0001", dim]));
  });

  it("shows the other side's variant under the family's name, if the palette turns it, and the status lines follow", async () => {
    const code = `sea.setup({ palette = { bg = "#000000" } })
      vim.o.background = "light"
      vim.cmd("colorscheme sea")
      local function state()
        local line = dofile(vim.api.nvim_get_runtime_file("lua/lualine/themes/sea.lua", false)[1])
        vim.cmd("runtime autoload/lightline/colorscheme/sea.vim")
        local light = vim.g["lightline#colorscheme#sea#palette"]
        return { vim.o.background, shown("Normal").fg, sea.palette().fg, line.normal.c.bg, light.normal.middle[1][2] }
      end
      local first = state()
      vim.cmd("set background=light")
      local second = state()
      vim.cmd("colorscheme sea-day")
      vim.g.result = { first, second, shown("Normal").fg }`;
    const line = resolve(extend(storm, { palette: { bg: "#000000" } })).statusline.normal.c.bg.hex;
    const dark = ["#d0d6e0", "#d0d6e0", line, line];
    expect(await inLua(code)).toEqual(silently([["dark", ...dark], ["light", ...dark], "#283038"]));
  });

  it("names each wrong colour, and still gives a whole theme with the right ones", async () => {
    const { result, messages } = await inLua(`sea.setup({
        palette = { bg = "#000000", fg = "#12", red = "gren", blue = "NONE", bg_float = "#111111", cyan = { 1 } },
        roles = { syntax = { keywords = "red", tag = "syntax.type", type = "syntax.tag" }, ui = "#ffffff" },
        modules = { telescope = { harsh = true } }, variants = { dark = "day" }, colorblind = { deutan = 2 },
      })
      sea.load("storm")
      vim.g.result = shown("Normal")`);
    expect(result).toMatchObject({ fg: "#d0d6e0", bg: "#000000" });
    expect(messages.split("\n").sort()).toEqual(
      [
        "colorblind.deutan takes a severity from 0 to 1, not 2.",
        "modules.telescope.harsh is not a setting. Use one of: enable.",
        'palette.bg_float is not one of the theme\'s colours. Did you mean "bgFloat"?',
        'palette.blue cannot be "NONE", since other colours follow from it. For no background, set transparent.',
        "palette.cyan is one colour: it takes a colour, or a table with base, bright and dim.",
        /^palette.fg takes a colour or the name of one, not "#12"/,
        'palette.red takes a colour or the name of one, not "gren". Did you mean "green"?',
        'roles.syntax.keywords is not one of the theme\'s colours. Did you mean "keyword"?',
        "roles.syntax.tag is left out: a cycle of references: roles.syntax.tag -> roles.syntax.type -> roles.syntax.tag.",
        "roles.syntax.type is left out: a cycle of references: roles.syntax.type -> roles.syntax.tag -> roles.syntax.type.",
        "roles.ui holds several colours, so it takes a table of them.",
        'variants.dark takes "storm" or "sea-storm" or "night" or "sea-night", not "day".',
      ].map((text) =>
        typeof text === "string" ? `sea: ${text}` : expect.stringMatching(`^sea: ${text.source.slice(1)}`),
      ),
    );
  });

  it.each([
    ['bg = "fg", fg = "bg"', ["bg -> palette.fg -> palette.bg", "fg -> palette.bg -> palette.fg"]],
    ['bg = "bgFloat"', ["bg -> palette.bgFloat -> palette.bg"]],
  ])("leaves out all of a cycle in the palette, so that text still shows: %s", async (palette, cycles) => {
    const code = `sea.setup({ palette = { ${palette} } }) sea.load("storm") vim.g.result = shown("Normal")`;
    expect(await inLua(code)).toEqual({
      result: expect.objectContaining({ bg: "#1a2030", fg: "#d0d6e0" }),
      messages: cycles
        .map((cycle) => `sea: palette.${cycle.slice(0, 2)} is left out: a cycle of references: palette.${cycle}.`)
        .join("\n"),
    });
  });

  it("offers the operations of a colour, and loads no colour maths until something asks", async () => {
    const code = `sea.setup({ transparent = true, overrides = { Title = { fg = "#ff8800" } } })
      sea.load("storm")
      local was_loaded = package.loaded["sea.themewright.color"] ~= nil
      sea.setup({ overrides = function(p) return { Title = { fg = require("sea.color")(p.red):blend(p.bg, 0.3) } } end })
      vim.g.result = { was_loaded, shown("Title").fg }`;
    const { palette } = resolve(extend(storm, { palette: { red: resolve(storm).palette.red.hex } }));
    expect(await inLua(code)).toEqual(silently([false, palette.red.blend(palette.bg, 0.3).hex]));
  });

  it("passes a user's table through the author's beforeSetup", async () => {
    const compat = "return function(old) return { transparent = old.clear, palette = old.colors.palette } end";
    const dir = pluginOf(family("sea", [storm]), { beforeSetup: "sea.compat" }, { "lua/sea/compat.lua": compat });
    const { result, messages } = await inLua(
      `sea.setup({ clear = true, colors = { palette = { fg = "#ffffff" } } })
      sea.load()
      vim.g.result = shown("Normal")
      sea.setup({})`,
      dir,
    );
    expect(result).toEqual({ fg: "#ffffff", ctermfg: 231 });
    expect(messages).toMatch(/^sea: sea.compat failed: .*attempt to index field 'colors'/);
  });

  if (editor.version >= 8) {
    it("hides the rules of help pages in whatever background Normal has", async () => {
      const code = `local name = "@markup.heading.1.delimiter.vimdoc"
        sea.setup({ overrides = { Normal = { bg = "#330000" } } })
        sea.load("storm")
        local first = shown(name)
        sea.setup({ transparent = true })
        vim.g.result = { first.fg, first.bg == nil, shown(name).bg == nil }`;
      expect(await inLua(code)).toEqual(silently(["#330000", true, true]));
    });
  }
});

describeWith("current/nvim", "Twenty options of an author's", (nvim) => {
  it("are offered from a few hundred builds, and give what a build gives", async () => {
    let builds = 0;
    const names = Array.from({ length: 18 }, (_, index) => `flag${index}`);
    const theme = defineTheme({
      name: "many",
      options: {
        ...Object.fromEntries(names.map((name) => [name, false])),
        size: choice([1, 2, 3], 2),
        tone: choice(["warm", "cool"], "warm"),
      },
      groups: ({ options }) => {
        builds++;
        return {
          Normal: { fg: "#dddddd", bg: options.tone === "warm" ? "#201810" : "#101820" },
          Three: { italic: options.flag0 && options.flag5 && !options.flag9, blend: options.size * 10 },
          Hidden: options.flag1 && options.flag2 ? { link: "Three" } : undefined,
          ...Object.fromEntries(names.map((name) => [`Is${name}`, { bold: options[name] }])),
        };
      },
    });
    await emit(theme, neovimPlugin());
    expect(builds).toBeLessThan(400);
    const { next, pick } = seeded(9);
    const changes = Array.from({ length: 100 }, () => ({
      options: {
        ...Object.fromEntries(names.map((name) => [name, next() < 0.5])),
        size: pick([1, 2, 3]),
        tone: pick(["warm", "cool"]),
      },
    }));
    expect(differences(editorAt(nvim), "many", await pluginAndBuilds(theme, changes))).toEqual(silently(""));
  });
});

// Each asks whether two names stand for the very same colour, which is so in a build and never in a recording.
const aliased = extend(dusk, { palette: { blue: "#5588dd", accent: "blue", red: "#dd5555" } });
const isAlias = (palette) => palette.accent === palette.blue;
const COMPARING = {
  "in a group": extend(aliased, { groups: ({ palette }) => ({ Title: { fg: isAlias(palette) ? "red" : "blue" } }) }),
  "to add a group": extend(aliased, { groups: ({ palette }) => (isAlias(palette) ? { Extra: { fg: "red" } } : {}) }),
  "to leave one out": extend(aliased, { groups: ({ palette }) => (isAlias(palette) ? {} : { Extra: { fg: "red" } }) }),
  "in a module that is off": extend(aliased, {
    options: { modules: { tree: false } },
    modules: { tree: ({ palette }) => ({ Tree: { bold: [palette.blue].includes(palette.accent), fg: "red" } }) },
  }),
  "in the terminal": extend(aliased, {
    terminal: ({ palette }) => ({ ansi: { cyan: isAlias(palette) ? "red" : "blue" } }),
  }),
  "under an option": extend(aliased, {
    options: { loud: false },
    groups: ({ palette, options }) => ({ Title: { fg: "red", bold: options.loud && isAlias(palette) } }),
  }),
  "in a base": extend(
    defineTheme({
      palette: { bg: "#101820", fg: "#d8dce0", blue: "#5588dd", accent: "blue", red: "#dd5555" },
      groups: ({ palette }) => ({ Normal: { fg: "fg", bg: "bg" }, Title: { fg: isAlias(palette) ? "red" : "blue" } }),
    }),
    { name: "above", groups: { Tag: { fg: "blue" } } },
  ),
  "in a role of standard": extend(storm, {
    name: "roles",
    palette: { accent: "blue", red: "#dd5555" },
    roles: ({ palette }) => ({ syntax: { keyword: isAlias(palette) ? palette.red : palette.green } }),
    options: { moduleDefault: true },
  }),
};

describeEditors(["current/nvim"], "A theme that compares colour objects", (editor) => {
  it.each(Object.entries(COMPARING))("%s gives under setup() what a build gives", async (title, theme) => {
    const own = { "under an option": { loud: true }, "in a module that is off": { modules: { tree: true } } }[title];
    const changes = [{}, { options: { transparent: true, ...own } }, { palette: { yellow: "#ddcc00" }, options: own }];
    const files = await pluginAndBuilds(theme, changes);
    expect(differences(editor, theme.name, files)).toEqual(silently(""));
  });

  it("does so in the one variant of a family where they are the same", async () => {
    const groups = ({ palette }) => ({ Title: { fg: isAlias(palette) ? "#ff0000" : "#0000ff" } });
    const variants = [
      extend(storm, { palette: { accent: "red" }, groups }),
      extend(night, { palette: { accent: "blue" }, groups }),
    ];
    const script = `${setupLine(editor, "sea", { transparent: true })}
      let g:result = []
      for name in ['sea-storm', 'sea-night']
        execute 'colorscheme' name
        call add(g:result, synIDattr(hlID('Title'), 'fg', 'gui'))
      endfor`;
    expect(inEditor(editor, script, await pluginOf(family("sea", variants)))).toEqual(silently(["#0000ff", "#ff0000"]));
  });
});

describe("Building a plugin", () => {
  async function noticesOf(spec, ...steps) {
    const notices = [];
    const plugin = neovimPlugin();
    const files = await emit(spec, ...steps, (value, context) =>
      plugin(value, Object.create(context, { warn: { value: (text) => notices.push(text) } })),
    );
    return {
      notices,
      help: Object.entries(files)
        .find(([path]) => path.startsWith("doc/"))[1]
        .join("\n"),
    };
  }

  it("has nothing to say of a theme on standard, and lists its palette, roles and settings in the help", async () => {
    const { notices, help } = await noticesOf(storm);
    expect(notices).toEqual([]);
    for (const word of ["bgCursorLine", "syntax.keyword", "modules.leap.harsh", "'termguicolors'", "RECIPES"])
      expect(help).toContain(word);
  });

  it("says which of two dark variants the family's name loads, and how to choose", async () => {
    expect((await noticesOf(sea)).notices).toEqual([
      'on a dark background, ":colorscheme sea" loads sea-storm, the first of 2. Choose with neovimPlugin({ dark: "storm" }).',
    ]);
  });

  it("names what cannot follow a user's palette, there and in the help", async () => {
    const theme = extend(storm, {
      palette: { half: ({ red }) => `${red.hex}80` },
      groups: { Title: (g) => ({ bold: g.Normal.bg.isDark }), Tag: (g) => ({ fg: g.Normal.bg.lighten(50) }) },
    });
    const { notices, help } = await noticesOf(theme);
    expect(notices).toEqual([
      expect.stringMatching(
        /^palette.half reads hex of a colour \(.*plugin-setup.test.ts:\d+\)\. Colours computed from that will not change/,
      ),
      expect.stringMatching(/^Title reads isDark of a colour/),
    ]);
    expect(help.replace(/\s+/g, " ")).toContain("whatever the palette: palette.half, Title.");
    expect(
      (
        await noticesOf(
          storm,
          mapColors((color) => color.rotate(10)),
        )
      ).notices,
    ).toEqual([expect.stringContaining("an earlier step changes the colours, so setup() cannot offer palette")]);
  });

  it.each([
    ["in a group", "Title"],
    ["to add a group", "Extra"],
    ["to leave one out", "Extra"],
    ["in a module that is off", "Tree"],
    ["in the terminal", "terminal.ansi.6"],
    ["under an option", "Title"],
    ["in a base", "Title"],
    ["in a role of standard", "roles.syntax.keyword"],
  ])("names what stays as built where colour objects are compared %s", async (title, name) => {
    const { notices, help } = await noticesOf(COMPARING[title]);
    expect(notices).toEqual([
      expect.stringMatching(`^the build cannot record ${name}, ${title.endsWith("standard") ? ".*" : "so"} .* ===`),
    ]);
    expect(help.replace(/\s+/g, " ")).toContain(`whatever the palette: ${name}`);
  });

  it("names a colour that is read only under another value of an option", async () => {
    const theme = extend(aliased, {
      options: { loud: false },
      roles: { title: (roles, { options }) => (options.loud ? roles.body.hex : "red"), body: "blue" },
    });
    expect((await noticesOf(theme)).notices).toEqual([expect.stringMatching(/^roles.title reads hex of a colour/)]);
  });

  it("names each option that it cannot offer exactly", async () => {
    const names = Array.from({ length: 8 }, (_, index) => `n${index}`);
    const theme = extend(dusk, {
      options: {
        ...Object.fromEntries(names.map((name) => [name, false])),
        width: 3,
        broken: false,
        modules: { tree: { idle: true } },
      },
      groups: ({ options }) => ({
        Sum: { blend: names.filter((name) => options[name]).length + options.width },
        Bad: { fg: options.broken ? "nope" : "red" },
      }),
      modules: { tree: { Tree: {} } },
    });
    expect((await noticesOf(theme)).notices.sort()).toEqual([
      expect.stringMatching(/^setup\(\) cannot offer the option broken: the theme does not resolve with another value/),
      "setup() cannot offer the option modules.tree.idle: it changes nothing.",
      "setup() cannot offer the option n7: Sum depends on it and on too many other options.",
      "setup() cannot offer the option width: it is neither a boolean nor a choice().",
    ]);
  });

  it("refuses a value that is none of an option's choices", async () => {
    const base = extend(dusk, { options: { contrast: choice(["soft", "hard"], "soft") } });
    expect(resolve(base).options.contrast).toBe("soft");
    expect(await problems(() => resolve(extend(base, { options: { contrast: "medium" } })))).toEqual([
      expect.stringContaining('options.contrast: takes "soft" or "hard", not "medium".'),
    ]);
  });
});
