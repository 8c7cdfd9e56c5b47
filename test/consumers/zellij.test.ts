import { parse } from "kdljs";
import { describe, expect, it } from "vitest";
import { rgb } from "../../src/index.ts";
import { itFollowsSteps } from "../support/install.ts";
import { read } from "../support/project.ts";
import { installed, KEEL, patched, THEMES } from "../support/tools.ts";

// The names that Zellij's theme loader reads, in zellij-utils/src/kdl/mod.rs.
const COMPONENTS = [
  ...["text", "ribbon", "table_cell", "list", "frame"].flatMap((part) => [`${part}_selected`, `${part}_unselected`]),
  ...["table_title", "frame_highlight", "exit_code_success", "exit_code_error"],
];
const PARTS = ["base", "background", "emphasis_0", "emphasis_1", "emphasis_2", "emphasis_3"];
const KEYS = [
  ...COMPONENTS.flatMap((component) => PARTS.map((part) => `${component}.${part}`)),
  ...Array.from({ length: 10 }, (_, index) => `multiplayer_user_colors.player_${index + 1}`),
];
const HUES = ["fg", "bg", "red", "green", "blue", "yellow", "magenta", "orange", "cyan", "black", "white"];

function colorsIn(nodes, prefix = "") {
  return nodes.flatMap(({ name, values, children }) => {
    if (children.length > 0) return colorsIn(children, `${name}.`);
    const isColor =
      values.length === 3 && values.every((value) => Number.isInteger(value) && value >= 0 && value < 256);
    if (!isColor) throw new Error(`${name} is not a colour`);
    return [[prefix + name, rgb(...values)]];
  });
}

/** The colours of the theme that a config selects. Throws unless it is KDL 1, as Zellij reads, with exactly these keys. */
function selectedTheme(config: string, keys = KEYS) {
  const { output, errors } = parse(config);
  if (errors.length > 0) throw new Error("not KDL");
  const named = (nodes, name: string) => nodes.find((node) => node.name === name);
  const colors = colorsIn(named(named(output, "themes").children, named(output, "theme").values[0]).children);
  if (
    colors
      .map(([key]) => key)
      .sort()
      .join() !== keys.toSorted().join()
  )
    throw new Error("other keys than Zellij's");
  return Object.fromEntries(colors);
}

async function load(theme, changes?, keys?) {
  const { text, line } = await installed("zellij", theme, changes);
  return selectedTheme(`${text}${line}\n`, keys);
}

describe("the zellij port, in a KDL parser", () => {
  it.each(THEMES)("gives every component of $name colours that read", async (theme) => {
    const colors = await load(theme);
    expect(colors["ribbon_selected.background"].hex).toBe(theme.statusline.tabline.selected.bg.hex);
    expect(colors["list_selected.background"].hex).toBe(theme.ui.selection.hex);
    const faint = COMPONENTS.filter((name) => colors[`${name}.base`].contrast(colors[`${name}.background`]) < 3);
    expect(faint).toEqual([]);
    // Every other tab is filled with emphasis_1.
    expect(colors["ribbon_unselected.base"].contrast(colors["ribbon_unselected.emphasis_1"])).toBeGreaterThan(3);
  });

  it.each(THEMES)("gives $name as hues for older versions", async (theme) => {
    expect((await load(theme, { options: { format: "0.41" } }, HUES)).orange.hex).toBe(theme.ui.orange.hex);
  });

  const CONFIG = ".config/zellij/config.kdl";
  itFollowsSteps(
    "zellij",
    { files: { [CONFIG]: ['theme "dracula"', "pane_frames false"] } },
    ({ home, text, theme }) => {
      expect(selectedTheme(text + read(home, CONFIG))["list_selected.background"].hex).toBe(theme.ui.selection.hex);
    },
  );

  it("takes overrides, patched into a user's config", () => {
    const config = ["pane_frames false", "// THEME", "// END", `theme "${KEEL.name}"`];
    const { text } = patched("config.kdl", config, 'zellij({ overrides: { "frame_selected.base": "#123456" } })');
    expect(selectedTheme(text)["frame_selected.base"].hex).toBe("#123456");
  });

  it.each([
    ["themes {", "themes", "not KDL"],
    ["emphasis_3", "emphasis_4", "other keys"],
    ["base ", "base 1 ", "not a colour"],
  ])("is refused when %s is broken", async (right, wrong, message) => {
    await expect(load(KEEL, { damage: (text) => text.replace(right, wrong) })).rejects.toThrow(message);
  });
});
