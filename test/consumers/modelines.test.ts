import { spawnSync } from "node:child_process";
import { parse as parseToml } from "smol-toml";
import { expect, it } from "vitest";
import { extend, neovimPlugin, svgPreview } from "../../src/index.ts";
import { TARGETS } from "../../transforms/registry.ts";
import { quote } from "../../transforms/text/quote.ts";
import { describeEditors, inEditor } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { describeWith } from "../support/programs.ts";
import { folder, read } from "../support/project.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

const FOR_VIM = ["A vim: set sw=7 :", "Colours for vim: calm and dark", "ex: sw=7", "a\tVim: set sw=7: vim>100: sw=7"];
const FOR_EMACS = "-*- fill-column: 7 -*-*- Local Variables: fill-column: 7 End:";

/** Every file that there is a transform for, of a theme with this text in all its metadata. */
async function filesWith(text: string, prefix: string) {
  const meta = { displayName: text, description: text, author: text, license: text, url: text };
  const theme = extend(dusk, { name: "t", meta });
  const transforms = [
    ...TARGETS.map(({ name, transform }) => [name, transform]),
    ["plugin", neovimPlugin],
    ["svg", svgPreview],
  ];
  const files = {};
  for (const [name, transform] of transforms) {
    const output = await emit(theme, transform());
    for (const [path, lines] of Array.isArray(output) ? [["file", output]] : Object.entries(output))
      files[`${prefix}/${name}/${path}`] = lines;
  }
  return files;
}

describeEditors(["vim", "current/nvim"], "A theme's text", (editor) => {
  it("is a modeline in no generated file", async () => {
    const files = Object.assign(
      { control: [`# ${FOR_VIM[0]}`] },
      ...(await Promise.all(FOR_VIM.map((text, index) => filesWith(text, `${index}`)))),
    );
    const script = `set eventignore=all modeline modelines=100 shiftwidth=8
      let g:result = []
      for file in ${JSON.stringify(Object.keys(files))}
        try
          silent execute 'edit ${folder(files)}/' . file
          if &shiftwidth != 8 | throw 'set' | endif
        catch
          call add(g:result, file . ': ' . v:exception)
        endtry
        set shiftwidth=8
      endfor`;
    expect(inEditor(editor, script).result).toEqual(["control: set"]);
  });

  it("reads back whole from a string of Vim's or Lua's", () => {
    const text = `it's ${FOR_VIM[0]} "\\ ${FOR_EMACS}`;
    const lua = editor.isNeovim ? `luaeval(${quote.vim(quote.lua(text))})` : quote.vim(text);
    expect(inEditor(editor, `let g:result = [${quote.vim(text)}, ${lua}]`).result).toEqual([text, text]);
  });
});

describeWith("emacs", "A theme's text, in Emacs,", (emacs) => {
  it("sets a local variable in no generated file", async () => {
    const files = { control: [`# ${FOR_EMACS}`], ...(await filesWith(FOR_EMACS, "emacs")) };
    const home = folder(files);
    const script = `(dolist (file '(${Object.keys(files)
      .map((file) => JSON.stringify(file))
      .join(" ")}))
      (with-temp-buffer
        (insert-file-contents file)
        (goto-char (- (point-max) 3000))
        (when (or (assq 'fill-column (hack-local-variables-prop-line)) (search-forward "Local Variables:" nil t))
          (write-region (concat file "\\n") nil "found" t))))`;
    runIn(home, [emacs, "-Q", "--batch", "--eval", script]);
    expect(read(home, "found")).toBe("control\n");
  });
});

it("reads a modeline's text back whole from JSON, TOML and the shell", () => {
  const text = `${FOR_VIM[0]} coding=x ${FOR_EMACS}`;
  const echoed = spawnSync("sh", ["-c", `printf %s ${quote.shell(text)}`], { encoding: "utf8" }).stdout;
  expect([JSON.parse(quote.json(text)), parseToml(`a = ${quote.toml(text)}`).a, echoed]).toEqual([text, text, text]);
});
