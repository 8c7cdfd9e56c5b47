import { describe, expect, it } from "vitest";
import { extend, family, neovimPlugin, resolve, standard } from "../../src/index.ts";
import { describeEditors, editorAt, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { docsBlock, pluginOf, STATE, setupLine } from "../support/plugins.ts";
import { problems } from "../support/problems.ts";
import { describeWith } from "../support/programs.ts";
import { folder, read } from "../support/project.ts";
import { dawn, dusk } from "../support/themes.ts";

const night = extend(dusk, {
  name: "sea-side",
  palette: { red: "#f07882" },
  roles: { syntax: { keyword: "#c79bf0" } },
  groups: { Quote: { link: "Comment" }, NightOnly: { fg: "#111111" }, NightLink: { link: "Type" } },
  modules: {
    tree: { TreeFile: { fg: "#ffffff" } },
    python: { filetypes: ["snake"], groups: { pythonBuiltin: { fg: "#abcdef" }, pythonNumber: { fg: "#fedcba" } } },
  },
});
const day = extend(dawn, { name: "sea-side-day", palette: { red: "#b02030" } });
const sea = family("sea-side", [night, day]);
const EVERY = [...NEOVIMS, ...VIMS];

describeEditors(EVERY, "A plugin", (editor) => {
  const inPlugin = async (script: string, options = {}) => inEditor(editor, script, await pluginOf(sea, options));
  const setup = (options) => setupLine(editor, "sea-side", options);
  const silently = (result) => ({ result, messages: "" });

  it("follows 'background' under its own name", async () => {
    const script = `set background=light | colorscheme sea-side | let g:result = []
      for side in ['light', 'dark', 'light']
        let &background = side
        call add(g:result, [g:colors_name, &background, Shown('Normal').bg])
      endfor`;
    const light = ["sea-side", "light", "#f8f5ee"];
    expect(await inPlugin(script)).toEqual(silently([light, ["sea-side", "dark", "#171b24"], light]));
  });

  it("leaves nothing behind between variants, or away and back", async () => {
    const script = `${STATE}
      function! All() abort
        return State() + filter(split(execute('autocmd'), "\\n"), 'v:val =~# "sea_side\\\\|s:load_filetype\\\\|s:terminal"')
      endfunction
      function! After(scheme) abort
        set background=dark
        execute 'colorscheme' a:scheme
        return All()
      endfunction
      let g:terminal_color_1 = '#010101'
      let g:terminal_ansi_colors = repeat(['#010101'], 16)
      ${setup({ dim_inactive: true, load_on_filetype: true, styles: { loops: "bold" }, overrides: { dark: { Mine: { fg: "red" } } } })}
      let s:first = {'default': After('default')}
      let g:result = []
      for name in ['sea-side-day', 'sea-side-dark', 'sea-side-day', 'default', 'sea-side-dark', 'sea-side', 'default']
        let s:now = After(name)
        let s:first[name] = get(s:first, name, s:now)
        let g:result += Changes(s:first[name], s:now)
      endfor
      set filetype=snake
      let g:result += [get(Shown('pythonBuiltin'), 'fg', '') ==# '#abcdef', len(Changes(s:first.default, s:first['sea-side']))]`;
    expect(await inPlugin(script)).toEqual(silently([0, expect.toSatisfy((count) => count > 5)]));
  });

  it("puts back the user's terminal colours when it is left, and no other variable", async () => {
    const script = `
      let [g:terminal_color_1, g:changed, g:dropped, g:locked, g:Called] = ['#010101', 1, 1, [1], function('len')]
      lockvar g:locked
      colorscheme sea-side-dark
      let [g:changed, g:added] = [2, 3]
      unlet g:dropped
      colorscheme default
      let g:result = [g:terminal_color_1, exists('g:terminal_color_2'), exists('g:terminal_ansi_colors')]
      let g:result += [g:changed, g:added, exists('g:dropped'), g:Called(g:locked)]`;
    expect(await inPlugin(script)).toEqual(silently(["#010101", 0, 0, 2, 3, 0, 1]));
  });

  it("still has the user's terminal colours to put back after loads that fired no event", async () => {
    const script = `let g:terminal_color_1 = '#010101'
      noautocmd colorscheme sea-side-dark
      noautocmd colorscheme sea-side-day
      colorscheme default
      let g:result = [g:terminal_color_1, exists('g:terminal_color_2'), exists('g:terminal_ansi_colors')]`;
    expect(await inPlugin(script)).toEqual(silently(["#010101", 0, 0]));
  });

  it("stays whole when the next colourscheme does not exist", async () => {
    const script = `${STATE}
      colorscheme sea-side-dark
      let s:before = State()
      try | execute 'colorscheme nothing-of-the-kind' | catch /E185/ | endtry
      let g:result = Changes(s:before, State())`;
    expect(await inPlugin(script)).toEqual(silently([]));
  });

  it("replaces what a plugin defined before it, at start-up too", async () => {
    const script =
      "hi TreeFile guibg=#ff0000 gui=bold cterm=bold\ncolorscheme sea-side-dark\nlet g:result = Shown('TreeFile')";
    expect(await inPlugin(script)).toEqual(silently({ fg: "#ffffff", ctermfg: 231 }));
  });

  it("reads nothing but the colours file without setup(), and never names a group of a module that is off", async () => {
    const plain = await inPlugin("colorscheme sea-side-dark\nlet g:result = execute('scriptnames')");
    expect(plain.result).not.toContain("autoload/sea_side");
    const script = `${setup({ modules: { tree: false } })}
      colorscheme sea-side-dark
      let g:result = [hlexists('TreeFile'), hlexists('pythonBuiltin')]`;
    expect(await inPlugin(script)).toEqual(silently([0, 1]));
  });

  it("can load a language on its file type, also for a buffer that is open, and keeps overrides on top", async () => {
    const script = `colorscheme sea-side-dark
      let g:result = [hlexists('pythonBuiltin')]
      ${setup({ overrides: { pythonNumber: { bold: true } } })}
      set filetype=snake.django
      call add(g:result, [Shown('pythonBuiltin').fg, Shown('pythonNumber')])
      colorscheme sea-side-dark
      call add(g:result, [Shown('pythonBuiltin').fg, Shown('pythonNumber')])`;
    const loaded = ["#abcdef", { fg: "#fedcba", ctermfg: expect.any(Number), bold: true }];
    expect(await inPlugin(script, { loadOnFiletype: true })).toEqual(silently([0, loaded, loaded]));
  });

  it("loads from an optional package, which is not on the runtimepath", async () => {
    const files = Object.entries(await emit(sea, neovimPlugin({ loadOnFiletype: true })));
    const dir = folder(Object.fromEntries(files.map(([path, lines]) => [`pack/my themes/opt/sea/${path}`, lines])));
    const script = `set packpath=${dir} background=dark | colorscheme sea-side
      let g:result = Shown('TreeFile').fg
      colorscheme default`;
    expect(inEditor(editor, script)).toEqual(silently("#ffffff"));
  });

  it("lays overrides over groups, a variant's own last", async () => {
    const overrides = {
      Comment: { fg: "syntax.keyword" },
      Quote: { bold: true, italic: false },
      String: {},
      Constant: { link: "Type" },
      Special: { link: "Statement", bg: "#f00" },
      "@capture-x": { underdotted: true },
      all: { Function: { fg: "#000001", style: "italic" }, Visual: { bg: "NONE", sp: 255, undercurl: true } },
      dark: { Function: { fg: "red", ctermfg: 9 } },
      "sea-side-day": { Type: { fg: "#000002" } },
    };
    const script = `${setup({ overrides })}
      colorscheme sea-side-dark
      let g:result = AllShown(['Comment', 'Quote', 'String', 'Constant', 'Special', 'Function', 'Visual'])`;
    expect(await inPlugin(script)).toEqual(
      silently({
        Comment: { fg: "#c79bf0", ctermfg: 176, italic: true },
        Quote: { fg: "#c79bf0", ctermfg: 176, bold: true },
        String: {},
        Constant: { fg: "#e3c778", ctermfg: expect.any(Number) },
        Special: { fg: "#c79bf0", bg: "#ff0000", ctermfg: expect.any(Number), ctermbg: 196, bold: true },
        Function: { fg: "#f07882", ctermfg: 9, italic: true },
        Visual: { sp: "#0000ff", [editor.isNeovim ? "undercurl" : "underline"]: true },
      }),
    );
  });

  it("names each wrong option with the nearest right one, and keeps the others", async () => {
    const options = {
      transparent: true,
      dimInactive: true,
      terminal_colors: "no",
      styles: { comment: "bold", strings: "itallic", types: 3 },
      inverse: true,
      modules: { tre: false, python: { enabled: false } },
      overrides: { Comment: { fg: "rde", bolt: true }, "a | b": {}, drak: { Type: { bold: true } } },
    };
    const script = `colorscheme sea-side-dark\n${setup(options)}\nlet g:result = [has_key(Shown('Normal'), 'bg'), Shown('Comment').fg]`;
    const { result, messages } = await inPlugin(script);
    expect(result).toEqual([0, "#7b8499"]);
    expect(messages.split("\n").sort()).toEqual(
      [
        'dimInactive is not an option. Did you mean "dim_inactive"?',
        "inverse takes a table of names and values, not true.",
        'modules.python.enabled is not a setting. Did you mean "enable"?',
        'modules.tre is not a module. Did you mean "tree"?',
        'overrides needs the name of a group, not "a | b".',
        'overrides.Comment.bolt is not an attribute. Did you mean "bold"?',
        'overrides.Comment.fg takes a colour or a name from the palette, not "rde". Did you mean "red"?',
        'overrides.drak is not a variant. Did you mean "dark"?',
        'styles.comment is not a kind of syntax. Did you mean "comments"?',
        'styles.strings has the unknown style "itallic". Did you mean "italic"?',
        'styles.types takes styles such as "bold,italic", not 3.',
        'terminal_colors takes true or false, not "no".',
      ].map((message) => `sea-side: ${message}`),
    );
  });

  it("has a help file whose tags are its own, whatever the theme's text, and whose links lead somewhere", async () => {
    const text = "a *stolen* tag, a |link| and vim: set tw=3 : >";
    const dir = await pluginOf(extend(day, { meta: { description: text, author: "*sea-side-day*\n*other*" } }));
    const script = `filetype plugin off | syntax off
      set modeline
      helptags ${dir}/doc
      silent help sea-side-day-options
      let g:result = &textwidth
      colorscheme sea-side-day`;
    expect(inEditor(editor, script, dir)).toEqual({ result: 78, messages: expect.not.stringMatching(/E\d+:/) });
    const tags = read(dir, "doc/tags").match(/^\S+/gm);
    expect(tags.filter((tag) => !/^sea[-_]side[-_]day/.test(tag))).toEqual([]);
    expect(tags).toEqual(expect.arrayContaining(read(dir, "doc/sea-side-day.txt").match(/(?<=\|)\S+(?=\|)/g)));
  });

  it("works under a name with a digit first and a dot", async () => {
    const dir = await pluginOf(extend(night, { name: "2.0-Own" }));
    const call = editor.isNeovim
      ? `lua require("2.0-Own").setup({ styles = { comments = "bold" } })`
      : "call _2_0_Own#setup({'styles': {'comments': 'bold'}})";
    expect(inEditor(editor, `${call}\ncolorscheme 2.0-Own\nlet g:result = Shown('Comment').bold`, dir)).toEqual(
      silently(true),
    );
  });

  it("keeps lightline's palette in step with 'background'", async () => {
    const script = `set background=dark | colorscheme sea-side
      let s:held = g:lightline#colorscheme#sea_side#palette
      let g:result = [s:held.normal.middle[0][1]]
      set background=light
      let g:result += [s:held.normal.middle[0][1], g:lightline#colorscheme#sea_side_dark#palette.normal.middle[0][1]]`;
    const [dark, light] = [night, day].map((theme) => resolve(theme).statusline.normal.c.bg.hex);
    expect(await inPlugin(script)).toEqual(silently([dark, light, dark]));
  });
});

describeEditors(NEOVIMS, "A plugin's Lua module", (editor) => {
  const inLua = async (code: string) =>
    inEditor(editor, `lua << END\nlocal sea = require("sea-side")\n${code}\nEND`, await pluginOf(sea));

  it("returns a copy of the palette of a variant, or of the one in use", async () => {
    const { result } = await inLua(`sea.palette("day").red = "spoilt"
      vim.cmd("colorscheme sea-side-day")
      local dark = sea.palette("sea-side-dark")
      vim.g.result = { sea.palette().red, dark.red, dark.bright.red, dark.syntax.keyword, dark.ui.background, select(2, pcall(sea.palette, "dya")) }`);
    expect(result).toEqual([
      ...["#b02030", "#f07882", resolve(night).palette.red.bright.hex, "#c79bf0", "#171b24"],
      'sea-side: "dya" is not a variant. Use one of: sea-side-dark, sea-side-day.',
    ]);
  });

  it("calls override functions with each variant's palette, after a collection too", async () => {
    const answer = await inLua(`sea.setup()
      sea.setup({ styles = { comments = {}, strings = { bold = true } }, modules = {}, overrides = function(palette, variant)
        return { Title = { fg = palette.red, bold = variant == "sea-side-day" }, day = function() return { String = {} } end }
      end })
      local result = {}
      for _, name in ipairs({ "sea-side-dark", "sea-side-day" }) do
        collectgarbage()
        vim.cmd("colorscheme " .. name)
        local shown = vim.fn.AllShown({ "Title", "String", "Comment" })
        table.insert(result, { shown.Title.fg, shown.String.bold == true, shown.Comment.italic == true })
      end
      vim.g.result = result`);
    expect(answer).toEqual({
      result: [
        ["#f07882", true, false],
        ["#b02030", false, false],
      ],
      messages: "",
    });
  });

  it("explains a table of the wrong shape and a function that fails, and still loads", async () => {
    const { result, messages } = await inLua(`sea.setup("dark")
      sea.setup({ "transparent", styles = print, overrides = { all = function() end, dark = function(palette) return palette.no.such end } })
      vim.cmd("colorscheme sea-side-dark")
      vim.g.result = vim.fn.Shown("TreeFile").fg`);
    expect(result).toBe("#ffffff");
    expect(messages.split("\n")).toEqual([
      'sea-side: setup() takes a table of names and values, not "dark".',
      expect.stringContaining("sea-side: 1 is not an option. Use one of: colorblind,"),
      "sea-side: styles cannot be a function.",
      expect.stringMatching(/^sea-side: overrides.dark failed: .*attempt to index field 'no'/),
    ]);
  });
});

describeWith(["current/nvim", "current/root/usr/share/nvim-lualine"], "A plugin beside lualine", (nvim, lualine) => {
  it("gives it a theme that follows 'background'", async () => {
    const script = `set background=dark | colorscheme sea-side
      lua require("lualine").setup()
      let g:result = [Shown('lualine_a_insert').bg]
      set background=light
      let g:result += [Shown('lualine_a_insert').bg]`;
    const result = [night, day].map((theme) => resolve(theme).statusline.insert.a.bg.hex);
    expect(inEditor(editorAt(nvim), script, [await pluginOf(sea), lualine])).toEqual({ result, messages: "" });
  });
});

describeEditors(["current/nvim", "vim"], "The example in the docs", (editor) => {
  it("runs", async () => {
    const file = editor.isNeovim ? "init.lua" : "vimrc";
    const light = extend(standard, { name: "harbor-light", palette: { bg: "#f7f4ec", fg: "#2b3440" } });
    const dir = await pluginOf(family("harbor", [light]), {}, { [file]: docsBlock("plugin", file) });
    const script = `source ${dir}/${file}\nlet g:result = [g:colors_name, has_key(Shown('Normal'), 'bg'), Shown('Statement').bold]`;
    expect(inEditor(editor, script, dir)).toEqual({ result: ["harbor", 0, true], messages: "" });
  });
});

describe("neovimPlugin()", () => {
  const colorsOf = async (spec, options?) =>
    Object.keys(await emit(spec, neovimPlugin(options))).filter((path) => path.startsWith("colors/"));

  it("writes one colourscheme for one theme, and one more than its variants for a family", async () => {
    expect(await colorsOf(night)).toEqual(["colors/sea-side.vim"]);
    expect(await colorsOf(family("all", [night, day]))).toEqual([
      "colors/all.vim",
      "colors/sea-side.vim",
      "colors/sea-side-day.vim",
    ]);
  });

  it("lets the author choose the variant of a background", async () => {
    const files = await emit(family("all", [night, dusk, day]), neovimPlugin({ dark: "dusk-test" }));
    expect(files["colors/all.vim"].join("\n")).toContain("'dark' ? 'dusk-test' : 'sea-side-day'");
  });

  it.each([
    [sea, { dark: "day" }, 'dark: "day" is not a dark variant of sea-side. Use one of: sea-side-dark.'],
    [sea, { lazy: true }, 'neovimPlugin() has no option "lazy".'],
    [family("x", [night, extend(dusk, { name: "Sea_side" })]), {}, '"sea-side" and "Sea_side" would share a file.'],
    [extend(dusk, { name: "string" }), {}, 'require("string") is a module of Neovim itself.'],
  ])("refuses what cannot work (%#)", async (spec, options, message) => {
    expect(await problems(() => colorsOf(spec, options))).toEqual([expect.stringContaining(message)]);
  });
});
