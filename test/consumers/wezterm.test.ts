import { parse } from "smol-toml";
import { expect, it } from "vitest";
import { resolve, wezterm } from "../../src/index.ts";
import { describeEditors, inEditor } from "../support/editors.ts";
import { emitText } from "../support/emit.ts";
import { folder } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { inHex, THEMES } from "../support/terminals.ts";
import { AWKWARD_TEXT, dawn, dusk } from "../support/themes.ts";

// From Palette, TabBarColors and ColorSchemeMetaData in WezTerm's config/src/color.rs.
const EIGHT = { type: "array", items: COLOR, minItems: 8, maxItems: 8 };
const PALETTE = shape({
  ...each("foreground background cursor_fg cursor_bg cursor_border selection_fg selection_bg", COLOR),
  ...each("scrollbar_thumb split visual_bell compose_cursor", COLOR),
  ...each("ansi brights", EIGHT),
  ...each(
    `copy_mode_active_highlight_fg copy_mode_active_highlight_bg copy_mode_inactive_highlight_fg
    copy_mode_inactive_highlight_bg quick_select_label_fg quick_select_label_bg quick_select_match_fg quick_select_match_bg`,
    shape({ Color: COLOR }),
  ),
  tab_bar: shape({
    ...each("background inactive_tab_edge inactive_tab_edge_hover", COLOR),
    ...each(
      "active_tab inactive_tab inactive_tab_hover new_tab new_tab_hover",
      shape(each("fg_color bg_color", COLOR)),
    ),
  }),
});
const faults = faultsAgainst(
  shape({ colors: PALETTE, metadata: shape({ name: TEXT }, each("author origin_url", TEXT)) }),
);

it.each(THEMES)("gives WezTerm a scheme with all its keys for %s", async (name, theme) => {
  const scheme = parse(await emitText(theme, wezterm()));
  const { ansi, background, cursor } = inHex(resolve(theme).terminal);
  expect(faults(scheme)).toEqual([]);
  expect(scheme).toMatchObject({
    colors: { ansi: ansi.slice(0, 8), brights: ansi.slice(8), background, cursor_bg: cursor },
    metadata: { name },
  });
});

it("keeps the author's name as it is", async () => {
  expect(parse(await emitText(dawn, wezterm())).metadata.author).toBe(AWKWARD_TEXT);
});

it("notices an unknown key and a missing colour", async () => {
  const text = await emitText(dusk, wezterm());
  expect(faults(parse(text.replace("split", "splits"))).join()).toContain("splits");
  expect(faults(parse(text.replace(/ansi = \["#\w+", /, "ansi = ["))).join()).toContain("/colors/ansi");
});

describeEditors(["nvim"], "WezTerm's Lua form", (editor) => {
  it("sets config.colors to what the scheme holds", async () => {
    const lua = ["local config = {}", await emitText(dawn, wezterm({ format: "lua" })), "return config"];
    const script = `let g:result = luaeval('dofile(_A)', '${folder({ "wezterm.lua": lua })}/wezterm.lua')`;
    const { colors } = parse(await emitText(dawn, wezterm()));
    expect(inEditor(editor, script)).toEqual({ result: { colors }, messages: "" });
  });
});
