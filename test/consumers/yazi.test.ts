import plist from "plist";
import { parse } from "smol-toml";
import { expect, it } from "vitest";
import { color, family, resolve } from "../../src/index.ts";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { read } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { dawn, dusk } from "../support/themes.ts";

// The styles in yazi-config/preset/theme-dark.toml that hold a colour, in Yazi 25.12 and 26.8.
const SECTIONS = {
  mgr: `cwd find_keyword find_position symlink_target marker_copied marker_cut marker_marked marker_selected count_copied
    count_cut count_selected border_style`,
  tabs: "active inactive",
  mode: "normal_main normal_alt select_main select_alt unset_main unset_alt",
  status: "perm_sep perm_type perm_read perm_write perm_exec progress_label progress_normal progress_error",
  which: "border mask cand rest desc separator_style",
  confirm: "border title body list btn_yes btn_no",
  spot: "border title tbl_col tbl_cell",
  notify: "title_info title_warn title_error",
  pick: "border active inactive",
  input: "border title value selected",
  cmp: "border active inactive",
  tasks: "border title hovered",
  help: "border chord action on run desc hovered footer",
};
const STYLE = shape({}, { ...each("fg bg", COLOR), ...each("bold italic", { type: "boolean" }) });
const RULE = shape({ fg: COLOR }, { ...each("url mime", TEXT), is: { enum: ["orphan", "exec", "dummy"] } });
const faults = faultsAgainst(
  shape({
    ...Object.fromEntries(Object.entries(SECTIONS).map(([name, keys]) => [name, shape(each(keys, STYLE))])),
    filetype: shape({ rules: { type: "array", items: RULE } }),
  }),
);
const files = { ".config/yazi/theme.toml": ["[flavor]", 'dark = "mine"', "[mgr]", 'border_symbol = " "'] };

/** The flavor that Yazi would read in a dark or a light terminal. */
function flavorIn(home: string, mode: string) {
  const folder = `.config/yazi/flavors/${parse(read(home, ".config/yazi/theme.toml")).flavor[mode]}.yazi`;
  const [{ settings }] = plist.parse(read(home, `${folder}/tmtheme.xml`)).settings;
  return { styles: parse(read(home, `${folder}/flavor.toml`)), code: settings };
}

itDarkThenLight("Yazi's config names a flavor whose text reads", "yazi", { files }, (theme, { home, overruling }) => {
  const { styles, code } = flavorIn(home, "dark");
  expect(flavorIn(home, "light")).toEqual({ styles, code });
  expect([...faults(styles), ...overruling]).toEqual([]);
  expect([styles.tabs.active.bg, code.foreground]).toEqual([theme.ui.accent.hex, theme.ui.foreground.hex]);
  const filled = Object.values(styles)
    .flatMap(Object.values)
    .filter(({ fg, bg }) => fg && bg && fg !== bg);
  expect(filled.filter(({ fg, bg }) => color(fg).contrast(bg) < 3)).toEqual([]);
});

it("gives Yazi a flavor for each half of a pair", async () => {
  const { home } = await followSteps("yazi", family("both", [dawn, dusk]), { files });
  const shown = ["dark", "light"].map((mode) => flavorIn(home, mode).styles.input.value.fg);
  expect(shown).toEqual([dusk, dawn].map((theme) => resolve(theme).ui.foreground.hex));
});

it("takes overrides for both of a flavor's files", async () => {
  const overrides = () => ({ "mgr.cwd.fg": "#123456", "syntax.foreground": "#654321" });
  const { styles, code } = flavorIn((await followSteps("yazi", dusk, { options: { overrides } })).home, "dark");
  expect([styles.mgr.cwd.fg, code.foreground]).toEqual(["#123456", "#654321"]);
  await expect(followSteps("yazi", dusk, { options: { overrides: { cwd: "red" } } })).rejects.toThrow(/no key "cwd"/);
});

it("notices a section under its old name, and a colour of the user's", async () => {
  const mine = { ".config/yazi/theme.toml": ["[mgr]", 'cwd = { fg = "red" }'] };
  const { home, overruling } = await followSteps("yazi", dusk, { files: mine, ...replacing("[mgr]", "[manager]") });
  expect(faults(flavorIn(home, "dark").styles).join()).toContain("manager");
  expect(overruling).toEqual(['cwd = { fg = "red" }']);
});
