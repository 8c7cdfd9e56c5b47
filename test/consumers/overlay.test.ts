import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { color, defineTheme, neovimOverlay, vimColorscheme } from "../../src/index.ts";
import { describeEditors, inEditor, NEOVIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { docsBlock, STATE } from "../support/plugins.ts";
import { problems } from "../support/problems.ts";
import { environment, folder, read, themewright } from "../support/project.ts";
import { AWKWARD_TEXT, dawn, dusk, glass } from "../support/themes.ts";

const mine = defineTheme({
  name: "my-own",
  meta: { description: AWKWARD_TEXT },
  groups: { Todo: { fg: "#112233", bold: true }, "@string": { link: "Todo" }, Type: { underdotted: true } },
});

async function project(options, files = {}) {
  return folder({
    "overlay.lua": await emit(mine, neovimOverlay(options)),
    "colors/dusk.vim": await emit(dusk, vimColorscheme()),
    "colors/dawn.vim": await emit(dawn, vimColorscheme()),
    "colors/glass.vim": await emit(glass, vimColorscheme()),
    ...files,
  });
}

describeEditors(NEOVIMS, "An overlay", (editor) => {
  async function run(options, script: string, files = {}) {
    const dir = await project(options, files);
    return inEditor(editor, `${STATE}\ncommand! Overlay luafile ${dir}/overlay.lua\n${script}`, dir);
  }

  it("holds now and across colourschemes, with each one's own colours", async () => {
    const options = {
      transparent: true,
      derive: (active) => ({
        CursorLine: { bg: active.Normal.bg.lighten(10) },
        Comment: { bold: true, italic: false },
      }),
    };
    const script = `colorscheme dusk | Overlay
      let g:result = [AllShown(['Todo', 'Normal', 'CursorLine', 'Comment'])]
      for name in ['dawn', 'dusk']
        execute 'colorscheme' name
        call add(g:result, AllShown(['Todo', 'Normal', 'CursorLine', 'Comment']))
      endfor`;
    const ctermfg = expect.any(Number);
    const over = (fg, bg, comment) => ({
      Todo: { fg: "#112233", bold: true, ctermfg },
      Normal: { fg, ctermfg },
      CursorLine: expect.objectContaining({ bg: color(bg).lighten(10).hex }),
      Comment: { fg: comment, bold: true, ctermfg },
    });
    const dark = over("#d4d8e2", "#171b24", "#7b8499");
    expect(await run(options, script)).toEqual({
      result: [dark, over("#2c3140", "#f8f5ee", "#77736a"), dark],
      messages: "",
    });
  });

  it("follows 'background' where there is no colourscheme, and leaves the user's own groups", async () => {
    const options = { transparent: true, derive: (active) => ({ Mine: { fg: active.Comment.fg } }) };
    const dir = await project(options, {
      "init.vim": [
        "let g:seen = []",
        "let &background = $FIRST",
        "hi Own guifg=#abcdef",
        "luafile overlay.lua",
        "function! Look()",
        "  let names = ['Normal', 'SignColumn', 'Mine', 'Todo', 'Pmenu', 'Own']",
        "  call add(g:seen, map(names, 'execute(\"hi \" . v:val)'))",
        "endfunction",
        "function! Later(timer)",
        "  call Look() | set background=dark | call Look() | set background=light | call Look()",
        "  call writefile([json_encode(g:seen)], 'seen.json') | qall!",
        "endfunction",
        "call Look()",
        "set background=light",
        "autocmd VimEnter * call timer_start(0, 'Later')",
      ],
    });
    const seenFrom = (FIRST: string) => {
      const env = environment(dir, { FIRST });
      spawnSync(editor.path, ["--headless", "-n", "-u", "init.vim"], { cwd: dir, env, input: "", timeout: 120_000 });
      return JSON.parse(read(dir, "seen.json"));
    };
    const [[light], [dark, ...later]] = [seenFrom("light"), seenFrom("dark")];
    expect(light[2]).not.toEqual(dark[2]);
    expect(later).toEqual([light, dark, light]);
  });

  it("makes a linked group transparent without touching its target", async () => {
    const script = `colorscheme dusk | hi! link Side StatusLine | Overlay
      let g:result = [Shown('Side'), Shown('StatusLine').bg, Shown('Missing')]`;
    expect(await run({ transparent: ["Side", "Missing"] }, script)).toEqual({
      result: [{ fg: "#d4d8e2", ctermfg: expect.any(Number) }, "#242a38", {}],
      messages: "",
    });
  });

  it("works out colours as the build does", async () => {
    const steps = [
      (one) => one.lighten(35),
      (one) => one.darken(20).saturate(50),
      (one) => one.desaturate(70).rotate(-200),
      (one, other) => one.blend(other.lighten(150), 0.3).blend("tomato", 0.5),
    ];
    const sources = {
      Normal: "#d4d8e2",
      String: "#9ccb86",
      Constant: "#eba06a",
      Statement: "#c79bf0",
      ErrorMsg: "#f07882",
    };
    const table = (colorOf, wrap) =>
      Object.fromEntries(
        Object.keys(sources).flatMap((name) =>
          steps.map((step, index) => [name + index, wrap(step(colorOf(name), colorOf("String")))]),
        ),
      );
    const expected = table(
      (name) => color(sources[name]),
      ({ hex }) => ({ fg: hex }),
    );
    const derive = (active) =>
      table(
        (name) => active[name].fg,
        (fg) => ({ fg }),
      );
    const script = `colorscheme dusk | Overlay\nlet g:result = AllShown(${JSON.stringify(Object.keys(expected))})`;
    expect(await run({ derive }, script)).toEqual({ result: expected, messages: "" });
  });

  it("leaves an attribute alone where the colourscheme lacks the colour, unless another is named", async () => {
    const derive = ({ Normal }) => ({
      Kept: { bg: Normal.bg.lighten(5).blend(Normal.fg, 0.5), fg: "NONE" },
      Other: { bg: Normal.bg.or("#202020").darken(50), sp: "teal" },
    });
    const script =
      "colorscheme glass\nhi Kept guifg=#111111 guibg=#222222\nOverlay\nlet g:result = AllShown(['Kept', 'Other'])";
    expect((await run({ derive }, script)).result).toEqual({
      Kept: { bg: "#222222" },
      Other: { bg: "#101010", sp: "#008080" },
    });
  });

  it("is the same when sourced again, also where a colour comes from a group that it changes", async () => {
    const options = {
      transparent: ["Normal"],
      derive: (active) => ({
        Comment: { fg: active.Comment.fg.darken(30) },
        Title: { fg: active.Normal.bg, bg: active.Todo.fg },
      }),
    };
    const script = `colorscheme dusk | Overlay
      let s:once = State() + split(execute('autocmd overlay_my_own'), '<[^>]*>')
      Overlay
      Overlay
      let g:result = Changes(s:once, State() + split(execute('autocmd overlay_my_own'), '<[^>]*>'))`;
    expect(await run(options, script)).toEqual({ result: [], messages: "" });
  });

  it.each([
    [{ colorscheme: "dawn", fallback: "dusk" }, "dawn-test", /^$/],
    [
      { colorscheme: "gone", fallback: "dusk" },
      "dusk-test",
      /^The colourscheme gone is not installed. Using dusk in its place.$/,
    ],
    [
      { colorscheme: "broken", fallback: ["gone", "dawn"] },
      "dawn-test",
      /broken failed: .*no luck.* gone is not installed. Using dawn/,
    ],
    [{ colorscheme: "gone" }, "glass", /^The colourscheme gone is not installed.$/],
  ])("loads what it can of %j, and says what it could not", async (options, name, warning) => {
    const script = "colorscheme glass | Overlay\nlet g:result = [g:colors_name, Shown('Todo').fg]";
    expect(await run(options, script, { "colors/broken.lua": 'error("no luck")' })).toEqual({
      result: [name, "#112233"],
      messages: expect.stringMatching(warning),
    });
  });

  it("runs from the init.lua of the docs, patched by the real command and sourced twice", async () => {
    const files = Object.fromEntries(
      ["init.lua", "themewright.config.ts"].map((path) => [path, docsBlock("overlay", path)]),
    );
    const dir = folder({ ...files, "colors/tokyonight.vim": await emit(dusk, vimColorscheme()) });
    expect(themewright(dir, ["build"]).status).toBe(0);
    const script = `source ${dir}/init.lua
      source ${dir}/init.lua
      let g:result = [Shown('CursorLine').bg, Shown('Todo').bg, has_key(Shown('Normal'), 'bg'), luaeval('#vim.api.nvim_get_autocmds({ group = "overlay_mine", event = "ColorScheme" })')]`;
    expect(inEditor(editor, script, dir)).toEqual({
      result: [color("#171b24").lighten(8).hex, "#f0c060", 0, 1],
      messages: "",
    });
  });
});

describe("neovimOverlay()", () => {
  it.each([
    [{ colourscheme: "x" }, 'Did you mean "colorscheme"?'],
    [{ colorscheme: "x | quit" }, '"x | quit" is not the name of a colourscheme.'],
    [{ fallback: "x" }, "fallback needs a colorscheme"],
    [{ transparent: "Normal" }, 'transparent takes true or a list of groups, not "Normal".'],
    [{ transparent: ['a"b'] }, "is not a group name"],
    [{ derive: {} }, "derive takes a function"],
    [{ derive: () => {} }, "derive returns an object of groups, not undefined."],
    [{ derive: (active) => ({ A: active.Normal.bg }) }, "A takes an object such as"],
    [{ derive: (active) => ({ A: { bg: active.Normal } }) }, "A.bg takes a colour"],
    [{ derive: (active) => ({ A: { bg: active.Normal.gb } }) }, 'active.Normal has no "gb"'],
    [{ derive: (active) => ({ A: { bg: active.Normal.bg.ligthen(1) } }) }, 'Did you mean "lighten"?'],
    [{ derive: (active) => ({ A: { bg: active.Normal.bg.darken("1") } }) }, 'darken() takes a number, not "1".'],
    [{ derive: () => ({ A: { itallic: true } }) }, 'A.itallic is not an attribute. Did you mean "italic"?'],
  ])("explains a wrong option (%#)", async (options, message) => {
    expect(await problems(() => emit(mine, neovimOverlay(options)))).toEqual([expect.stringContaining(message)]);
  });
});
