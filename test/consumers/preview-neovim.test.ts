import { expect, it } from "vitest";
import { resolve, vimColorscheme } from "../../src/index.ts";
import keelDark from "../../themes/keel/dark.ts";
import { mockUps } from "../../transforms/preview/markup.ts";
import { neovimDefaults } from "../../transforms/preview/neovim-defaults.ts";
import { Painter } from "../../transforms/preview/painter.ts";
import { describeEditors, inEditor } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { folder } from "../support/project.ts";
import { dawn, dusk, glass } from "../support/themes.ts";

const STYLES = ["bold", "italic", "underline", "undercurl", "strikethrough", "reverse"];

describeEditors(["current/nvim"], "the groups of the previews", (editor) => {
  it.each([dusk, dawn, glass, keelDark])("look in $name as they do in the editor", async (theme) => {
    const resolved = resolve(theme);
    const used = mockUps()
      .stacks.flat()
      .filter((name) => !/^(statusline|terminal)\b/.test(name));
    const names = [...new Set([...used, ...Object.keys(neovimDefaults(resolved)), ...Object.keys(resolved.groups)])];
    const runtime = folder({ [`colors/${theme.name}.vim`]: await emit(theme, vimColorscheme()) });
    const script = `colorscheme ${theme.name}
      let names = ${JSON.stringify(names)}
      call map(copy(names), 'nvim_get_hl_id_by_name(v:val)')
      let g:result = AllShown(names)`;
    const [gui, cterm] = [new Painter(resolved), new Painter(resolved, "256")];
    const shown = names.map((name) => {
      const { fg, bg, sp, styles } = gui.coat(name);
      const [ctermfg, ctermbg] = cterm.coat(name).cterm;
      const flags = styles.filter((style) => STYLES.includes(style)).map((style) => [style, true]);
      return [name, { fg: fg?.hex, bg: bg?.hex, sp: sp?.hex, ctermfg, ctermbg, ...Object.fromEntries(flags) }];
    });
    const { result } = inEditor(editor, script, runtime);
    // A transparent theme leaves this colour to the terminal.
    result.Cursor.fg ??= resolved.ui.background.hex;
    expect(JSON.parse(JSON.stringify(Object.fromEntries(shown)))).toEqual(result);
  });
});
