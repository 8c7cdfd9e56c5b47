import { expect, it } from "vitest";
import { MODES } from "../../src/core/theme/resolved.ts";
import { resolve } from "../../src/index.ts";
import { editorAt, inEditor } from "../support/editors.ts";
import { instructions } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { lookOf, pluginWith, STATUSLINE_THEMES } from "../support/statuslines.ts";
import { dusk } from "../support/themes.ts";

// The status line is drawn as in each mode, and the group under each section's text is read.
const script = (activate) => `lua << END
  ${activate}
  local lualine = require("lualine")
  local sections = {}
  for _, key in ipairs({ "a", "b", "c", "x", "y", "z" }) do sections["lualine_" .. key] = { function() return key:upper() end } end
  lualine.setup({ sections = sections, inactive_sections = vim.deepcopy(sections) })
  local function looks(code)
    vim.api.nvim_get_mode = function() return { mode = code or "n" } end
    local drawn = vim.api.nvim_eval_statusline(lualine.statusline(code ~= nil), { highlights = true })
    return vim.tbl_map(function(letter)
      local shown
      for _, run in ipairs(drawn.highlights) do
        if run.start < drawn.str:find(letter) then shown = vim.fn.Shown(run.group) end
      end
      return ("%s on %s%s"):format(shown.fg, shown.bg, shown.bold and " bold" or "")
    end, { "A", "B", "C", "X", "Y", "Z" })
  end
  local result = { inactive = looks(nil) }
  for mode, code in pairs({ normal = "n", insert = "i", visual = "v", replace = "R", command = "c", terminal = "t" }) do
    result[mode] = looks(code)
  end
  result.hasNotices = vim.fn.exists(":LualineNotices") ~= 0
  vim.g.result = result
END`;

function expected(theme) {
  const { statusline } = resolve(theme);
  const looks = MODES.map((mode) => [mode, [..."abccba"].map((key) => lookOf(statusline[mode][key]))]);
  return { result: { ...Object.fromEntries(looks), hasNotices: false }, messages: "" };
}

describeWith(["current/nvim", "current/root/usr/share/nvim-lualine"], "lualine", (nvim, plugin) => {
  const show = async (theme, activate, change?) =>
    inEditor(editorAt(nvim), script(activate), [await pluginWith("lualine", theme, change), plugin]);

  it.each(STATUSLINE_THEMES)("shows %s in each mode", async (_, theme) => {
    expect(await show(theme, instructions("lualine", theme).line)).toEqual(expected(theme));
  });

  it("finds the theme of a colourscheme with a hyphen by itself", async () => {
    expect(await show(dusk, 'vim.g.colors_name = "dusk-test"')).toEqual(expected(dusk));
  });

  it("falls back on other colours for a broken file", async () => {
    const { result } = await show(dusk, instructions("lualine", dusk).line, (text) => text.replace("return", "retrun"));
    expect(result.normal).not.toEqual(expected(dusk).result.normal);
  });
});
