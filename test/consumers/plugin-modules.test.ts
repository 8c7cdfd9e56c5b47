import { expect, it } from "vitest";
import { extend, neovimPlugin } from "../../src/index.ts";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { setupLine } from "../support/plugins.ts";
import { folder } from "../support/project.ts";
import { dusk } from "../support/themes.ts";

const plugin = (name: string, group: string, more = {}) => ({
  url: `https://example.com/someone/${name}`,
  groups: { [group]: { fg: "#aabbcc" } },
  ...more,
});
const theme = extend(dusk, {
  name: "auto",
  options: { moduleDefault: "auto" },
  groups: { Core: { link: "Needed" } },
  modules: {
    finder: plugin("finder.nvim", "Finder"),
    tree: plugin("Tree.vim", "Tree"),
    small: plugin("x", "Small", { plugins: ["small.*"] }),
    needed: plugin("needed", "Needed"),
    unnamed: { Unnamed: { fg: "#aabbcc" } },
    lua: {
      filetypes: ["lua"],
      groups: { luaFunction: { fg: "#aabbcc" }, luaTable: { fg: "#aabbcc" }, "@keyword.lua": { fg: "#aabbcc" } },
    },
  },
});
const GROUPS = ["Finder", "Tree", "Small", "Needed", "Unnamed", "luaFunction"];
const LOADED = `function! Loaded() abort
  return filter(${JSON.stringify(GROUPS)}, 'get(Shown(v:val), "fg", "") ==# "#aabbcc"')
endfunction`;
const ALWAYS = ["Needed", "Unnamed"];

describeEditors([...NEOVIMS, ...VIMS], 'module_default = "auto"', (editor) => {
  async function after(script: string, files = {}) {
    const dir = folder({ ...(await emit(theme, neovimPlugin())), ...files });
    const { result, messages } = inEditor(editor, `${LOADED}\n${script.replaceAll("DIR", dir)}`, dir);
    expect(messages).toBe("");
    return result;
  }
  const load = "colorscheme auto\nlet g:result = Loaded()";

  it("loads no module of a plugin or a language that is not there, but those that nothing names or that a link needs", async () => {
    expect(await after(load)).toEqual(ALWAYS);
  });

  it.each([
    ["on the runtime path", "set runtimepath+=DIR/x/finder.nvim", "x/finder.nvim", "Finder"],
    ["as an optional package, as vim.pack and mini.deps do", "set packpath=DIR", "pack/core/opt/tree.vim", "Tree"],
    ["as a start package, under a packager's name", "set packpath=DIR", "pack/a/start/finder-nvim", "Finder"],
    ["by vim-plug", "let g:plugs = {'mine': {'uri': 'https://example.com/a/finder.nvim.git'}}", "x", "Finder"],
    ["under one of several names", "set runtimepath+=DIR/small.files", "small.files", "Small"],
  ])("finds a plugin that is installed %s", async (_, line, path, group) => {
    expect(await after(`${line}\n${load}`, { [`${path}/README`]: "" })).toEqual([group, ...ALWAYS]);
  });

  it("loads the module of a plugin that comes later, ahead of the plugin's own defaults", async () => {
    const script = `colorscheme auto
      noautocmd set runtimepath+=DIR/finder.nvim
      runtime plugin/finder.vim
      let g:result = Loaded()`;
    expect(await after(script, { "finder.nvim/plugin/finder.vim": "hi default link Finder Comment" })).toEqual([
      "Finder",
      ...ALWAYS,
    ]);
  });

  it.each(["colorscheme auto", "syntax off | colorscheme auto | syntax on"])(
    "loads a language inside another, and leaves the user's own highlight alone (%s)",
    async (order) => {
      const script = `filetype plugin off | ${order}
      hi luaTable guifg=#010203
      let g:markdown_fenced_languages = ['lua']
      set filetype=markdown
      let g:result = [Loaded(), Shown('luaTable').fg]`;
      expect(await after(script)).toEqual([[...ALWAYS, "luaFunction"], "#010203"]);
    },
  );

  it("loads a language whose syntax file was read before the colourscheme", async () => {
    expect(await after(`set syntax=lua\nset syntax=\n${load}`)).toEqual([...ALWAYS, "luaFunction"]);
  });

  it("goes by the user's word for a module, and by module_default for the rest", async () => {
    const script = `set runtimepath+=DIR/finder.nvim
      ${setupLine(editor, "auto", { modules: { finder: false, tree: true, lua: true } })}
      ${load}
      ${setupLine(editor, "auto", { module_default: true })}
      let g:result = [g:result, Loaded()]`;
    expect(await after(script, { "finder.nvim/README": "" })).toEqual([["Tree", ...ALWAYS, "luaFunction"], GROUPS]);
  });

  if (editor.isNeovim) {
    it("finds a plugin that lazy.nvim has not loaded yet", async () => {
      const lazy =
        'lua package.loaded["lazy.core.config"] = { plugins = { mine = { url = "https://example.com/a/Tree.vim.git" } } }';
      expect(await after(`${lazy}\n${load}`)).toEqual(["Tree", ...ALWAYS]);
    });
  }

  if (editor.isNeovim && editor.version >= 8) {
    it("sets every language's captures with the first file type, since tree-sitter may show one inside another", async () => {
      const script = "colorscheme auto\nset filetype=text\nlet g:result = [Shown('@keyword.lua').fg, Loaded()]";
      expect(await after(script)).toEqual(["#aabbcc", ALWAYS]);
    });
  }
});
