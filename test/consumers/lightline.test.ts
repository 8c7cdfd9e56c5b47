import { describe, expect, it } from "vitest";
import { MODES } from "../../src/core/theme/resolved.ts";
import { lightline, resolve } from "../../src/index.ts";
import { describeEditors, inEditor } from "../support/editors.ts";
import { emitText } from "../support/emit.ts";
import { instructions } from "../support/install.ts";
import { COLOR, each, faultsAgainst, shape } from "../support/schema.ts";
import { LOOK, lookOf, pluginWith, STATUSLINE_THEMES } from "../support/statuslines.ts";
import { dawn, dusk } from "../support/themes.ts";

/** Debian has no lightline. To run the real one too, name a checkout of it. */
const CHECKOUT = process.env.THEMEWRIGHT_LIGHTLINE;

// From lightline#highlight(): each entry is [guifg, guibg, ctermfg, ctermbg], and perhaps a style.
const INDEX = { type: "integer", minimum: 0, maximum: 255 };
const tuple = (...items) => ({ type: "array", items, minItems: items.length, additionalItems: false });
const ENTRY = { anyOf: [tuple(COLOR, COLOR, INDEX, INDEX), tuple(COLOR, COLOR, INDEX, INDEX, { const: "bold" })] };
const sections = (keys) => shape(each(keys, { type: "array", items: ENTRY, minItems: 1 }));
const faults = faultsAgainst(
  shape({
    ...each([...MODES], sections("left middle right")),
    normal: sections("left middle right error warning"),
    tabline: sections("left middle right tabsel"),
  }),
);

describeEditors(["vim", "current/nvim"], "A lightline palette", (editor) => {
  const autoload = async (theme, change?) =>
    inEditor(
      editor,
      `${instructions("lightline", theme).line}
      let g:result = g:lightline#colorscheme#{g:lightline.colorscheme}#palette`,
      await pluginWith("lightline", theme, change),
    );

  it.each(STATUSLINE_THEMES)("of %s is found under the name that lightline looks up", async (_, theme) => {
    const { result, messages } = await autoload(theme);
    const { fg, bg } = resolve(theme).statusline.insert.a;
    expect([messages, ...faults(result)]).toEqual([""]);
    expect(result.insert.left[0]).toEqual([fg.hex, bg.hex, fg.cterm, bg.cterm, "bold"]);
  });

  it("is refused with a missing colour, or under another name", async () => {
    const { result } = await autoload(dusk, (text) => text.replace(/'#\w+'/, "''"));
    expect(faults(result).join()).toContain("/normal/left/0");
    expect((await autoload(dusk, (text) => text.replace("#dusk_test#", "#dusk#"))).messages).toContain("E121");
  });

  describe.runIf(CHECKOUT)("in the real lightline (needs THEMEWRIGHT_LIGHTLINE)", () => {
    const script = (theme) => `${LOOK}
      ${instructions("lightline", theme).line}
      runtime plugin/lightline.vim
      set laststatus=2
      split
      call lightline#update()
      let g:result = {}
      for [mode, key] in items({'normal': 'n', 'insert': 'i', 'visual': 'v', 'replace': 'R', 'command': 'c', 'terminal': 't'})
        call lightline#link(key)
        let g:result[mode] = map(['Left_active_0', 'Left_active_1', 'Middle_active', 'Right_active_0'], 'Look("Lightline" . v:val)')
      endfor
      call lightline#highlight()
      let g:result.inactive = map(['Left_inactive_0', 'Right_inactive_1', 'Middle_inactive', 'Right_inactive_0'], 'Look("Lightline" . v:val)')`;
    function expected(theme) {
      const { statusline } = resolve(theme);
      const looks = MODES.map((mode) => [mode, [..."abca"].map((key) => lookOf(statusline[mode][key]))]);
      return { result: Object.fromEntries(looks), messages: "" };
    }

    it.each(STATUSLINE_THEMES)("shows %s in each mode", async (_, theme) => {
      expect(inEditor(editor, script(theme), [await pluginWith("lightline", theme), CHECKOUT])).toEqual(
        expected(theme),
      );
    });

    it("shows when it stands in the vimrc", async () => {
      expect(inEditor(editor, (await emitText(dawn, lightline())) + script(dawn), CHECKOUT)).toEqual(expected(dawn));
    });
  });
});
