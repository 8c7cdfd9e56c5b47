import { spawnSync } from "node:child_process";
import { parse as parseJsonc } from "jsonc-parser";
import { parse as parseToml } from "smol-toml";
import { beforeAll, expect, it } from "vitest";
import { themeJson } from "../support/configs.ts";
import { editorAt, inEditor } from "../support/editors.ts";
import { describeWith } from "../support/programs.ts";
import { folder, read, themewright } from "../support/project.ts";
import { askTerminal, homeIn, useDisplay } from "../support/terminals.ts";

const between = (sign: string, before: string[], after: string[]) => ({
  sign,
  lines: [...before, `${sign} THEME`, `${sign} /THEME`, ...after],
});

/** Configs as users have them, with settings on both sides of the theme. */
const CONFIGS = {
  "kitty.conf": ["kitty()", between("#", ["font_size 9"], ["color1 #123456"])],
  "alacritty.toml": [
    "alacritty()",
    between("#", ["[colors]", "transparent_background_colors = true"], ["[font]", "size = 9"]),
  ],
  "settings.json": ['windowsTerminal(), append(",")', between("//", ['{ "schemes": ['], ['{ "name": "Mine" } ] }'])],
  "wezterm.lua": ['wezterm({ format: "lua" })', between("--", ["local config = { font_size = 9 }"], ["return config"])],
  "init.lua": ["lualine()", between("--", ["local theme = (function()"], ["end)()", "return theme"])],
  ".Xresources": ["xresources()", between("!", ["XTerm.saveLines: 9"], ["Xft.dpi: 96"])],
} as const;

const rows = Object.entries(CONFIGS);
const dir = folder({
  ...Object.fromEntries(rows.map(([file, [, { lines }]]) => [file, lines])),
  "one.json": themeJson("one"),
  "themewright.config.ts": [
    'import { alacritty, append, kitty, lualine, patchwrite, run, wezterm, windowsTerminal, xresources } from "themewright";',
    "export default [",
    ...rows.map(
      ([file, [steps, { sign }]]) =>
        `run("one.json", ${steps}, patchwrite("${file}", "${sign} THEME", "${sign} /THEME")),`,
    ),
    "];",
  ],
});
beforeAll(() => {
  const { status, stderr } = themewright(dir, ["build"]);
  if (status !== 0) throw new Error(stderr);
});

it("leaves Alacritty's config valid, with the user's own settings", () => {
  expect(parseToml(read(dir, "alacritty.toml"))).toMatchObject({
    colors: { transparent_background_colors: true, primary: { background: "#101010" } },
    font: { size: 9 },
  });
});

it("adds a scheme to Windows Terminal's list", () => {
  const errors = [];
  const { schemes } = parseJsonc(read(dir, "settings.json"), errors);
  expect({ errors, schemes }).toMatchObject({ errors: [], schemes: [{ background: "#101010" }, { name: "Mine" }] });
});

describeWith("nvim", "A patched Lua config", (nvim) => {
  it("holds WezTerm's colours, or lualine's", () => {
    const script = `let g:result = map(['wezterm', 'init'], {_, name -> luaeval('dofile(_A)', '${dir}/' . name . '.lua')})`;
    expect(inEditor(editorAt(nvim), script).result).toMatchObject([
      { font_size: 9, colors: { background: "#101010" } },
      { normal: { a: { fg: "#101010" } } },
    ]);
  });
});

describeWith(["kitty", "xrdb", "Xvfb"], "A patched config", (kitty, xrdb, xvfb) => {
  const display = useDisplay(xvfb);

  it("colours kitty, where a later line of the user's wins", () => {
    const { colors } = askTerminal([kitty, "--config", `${dir}/kitty.conf`], {}, display);
    expect([colors.background, colors.ansi[1]]).toEqual(["#101010", "#123456"]);
  });

  it("loads in xrdb", () => {
    const { stdout, stderr } = spawnSync(xrdb, ["-n", `${dir}/.Xresources`], {
      env: homeIn(dir, display),
      encoding: "utf8",
    });
    expect(stderr).toBe("");
    expect(stdout.split("\n")).toEqual(expect.arrayContaining(["*.background:\t#101010", "Xft.dpi:\t96"]));
  });
});
