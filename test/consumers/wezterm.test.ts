import { parse } from "smol-toml";
import { expect, it } from "vitest";
import { resolve, wezterm } from "../../src/index.ts";
import { describeEditors, inEditor } from "../support/editors.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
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

// From WindowFrameConfig in the same file.
const FRAME = `active_titlebar_bg active_titlebar_fg inactive_titlebar_bg inactive_titlebar_fg active_titlebar_border_bottom
  inactive_titlebar_border_bottom button_fg button_bg button_hover_fg button_hover_bg`;
const CONFIG = ".config/wezterm/wezterm.lua";
const OWN = ["local config = {}", "config.window_frame = { font_size = 9 }", "return config"];

describeEditors(["nvim"], "wezterm.lua, in Lua", (editor) => {
  /** What a config returns, with a stand-in for the two functions of WezTerm's that it may call. */
  function evaluate(file: string, appearance = "Dark") {
    const wezterm = `{ config_builder = function() return {} end, gui = { get_appearance = function() return "${appearance}" end } }`;
    const { result, messages } = inEditor(
      editor,
      `lua package.loaded.wezterm = ${wezterm}\nlet g:result = luaeval('dofile(_A)', '${file}')`,
    );
    expect(messages).toBe("");
    return result;
  }

  it("gets what the scheme holds and the fancy tab bar's frame from the Lua form, and keeps the frame's font", async () => {
    const lua = OWN.toSpliced(2, 0, await emitText(dawn, wezterm({ format: "lua" })));
    const { colors, window_frame: frame } = evaluate(`${folder({ "wezterm.lua": lua })}/wezterm.lua`);
    expect(colors).toEqual(parse(await emitText(dawn, wezterm())).colors);
    expect(faultsAgainst(shape({ ...each(FRAME, COLOR), font_size: { const: 9 } }))(frame)).toEqual([]);
    expect(frame.active_titlebar_bg).toBe(colors.tab_bar.background);
  });

  itFollowsSteps("wezterm", { files: { [CONFIG]: OWN } }, ({ home, text }) => {
    expect(evaluate(`${home}/${CONFIG}`).color_scheme).toBe(parse(text).metadata.name);
  });

  it("follows the desktop with a pair", async () => {
    const { home } = await followSteps("wezterm", PAIR);
    expect(
      ["Dark", "LightHighContrast"].map((style) => evaluate(`${home}/${CONFIG}`, style).colors.background),
    ).toEqual([DARK, LIGHT].map(({ terminal }) => terminal.background.hex));
  });
});
