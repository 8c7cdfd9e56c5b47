import { expect, it } from "vitest";
import { MODES } from "../../src/core/theme/resolved.ts";
import { resolve } from "../../src/index.ts";
import { editorAt, inEditor } from "../support/editors.ts";
import { instructions } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { LOOK, lookOf, pluginWith, STATUSLINE_THEMES } from "../support/statuslines.ts";
import { dusk } from "../support/themes.ts";

const script = (activate) => `${LOOK}
  ${activate}
  let g:airline_extensions = ['tabline']
  let g:airline#extensions#tabline#enabled = 1
  runtime plugin/airline.vim
  doautocmd VimEnter
  split
  let g:result = {}
  let s:groups = map(split('a b c x y z error warning'), '"airline_" . v:val')
  for mode in ['normal', 'insert', 'visual', 'replace', 'commandline', 'terminal', 'inactive']
    call airline#highlighter#highlight([mode])
    let g:result[mode ==# 'commandline' ? 'command' : mode] = map(copy(s:groups), 'Look(v:val . (mode ==# "inactive" ? "_inactive" : ""))')
  endfor
  call airline#highlighter#highlight(['normal', 'modified'])
  let g:result.modified = [Shown('airline_c').fg, Look('airline_warning')]
  let g:result.tabline = map(['airline_tabsel', 'airline_tab', 'airline_tabfill'], 'Look(v:val)')`;

function expected(theme) {
  const { statusline } = resolve(theme);
  const { error, warning, tabline, normal } = statusline;
  const looks = (mode) => [...[..."abccba"].map((key) => statusline[mode][key]), error, warning].map(lookOf);
  const result = {
    ...Object.fromEntries(MODES.map((mode) => [mode, looks(mode)])),
    modified: [expect.not.stringContaining(normal.c.fg.hex), lookOf(warning)],
    tabline: [tabline.selected, tabline.tab, tabline.fill].map(lookOf),
  };
  return { result, messages: "" };
}

for (const id of ["vim", "current/vim", "current/nvim"]) {
  describeWith([id, "terminals/root/usr/share/vim-airline"], `airline, in ${id},`, (path, plugin) => {
    const show = async (theme, activate, change?) => {
      const runtime = [await pluginWith("airline", theme, change), plugin];
      const { result, messages } = inEditor(editorAt(path), script(activate), runtime);
      // airline fires its own events under :silent, which hides this from a user but not from execute().
      return { result, messages: messages.replace(/No matching autocommands: User .*\n?/g, "") };
    };

    it.each(STATUSLINE_THEMES)("shows %s in each mode", async (_, theme) => {
      expect(await show(theme, instructions("airline", theme).line)).toEqual(expected(theme));
    });

    it("finds the theme of a colourscheme with a hyphen by itself", async () => {
      expect(await show(dusk, "let g:colors_name = 'dusk-test'")).toEqual(expected(dusk));
    });

    it("complains of a broken file", async () => {
      const broken = (text) => text.replace("#dusk_test#", "#dusk-test#");
      expect((await show(dusk, instructions("airline", dusk).line, broken)).messages).toContain("Could not resolve");
    });
  });
}
