import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { helix, resolve } from "../../src/index.ts";
import {
  byWord,
  overridingAll,
  SAMPLE,
  styled,
  THEMES,
  textLook,
  WORDS,
  wordsInNeovim,
} from "../support/editor-ports.ts";
import { emitText } from "../support/emit.ts";
import { instructions, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder, read, themewright } from "../support/project.ts";
import { onScreen } from "../support/screen.ts";
import { dawn, dusk, glass } from "../support/themes.ts";

// Debian's Helix has no grammars, so it borrows Neovim's.
const PROGRAMS = ["editor-ports/hx", "current/nvim", "current/root/usr/lib/nvim/parser/lua.so", "tmux"];

describeWith(PROGRAMS, "the Helix theme", (hx, nvim, grammar) => {
  /** Opens the sample with a theme's file installed as the registry says. Gives what `look` saw, and Helix's complaints. */
  async function inHelix(theme, text, look = async (screen) => screen.showing("Greets")) {
    const { file, line } = instructions("helix", theme);
    const home = folder({
      [file]: text,
      ".config/helix/config.toml": [
        line,
        "[editor]",
        "color-modes = true",
        "cursorline = true",
        'bufferline = "always"',
      ],
      ".config/helix/languages.toml": ["[[language]]", 'name = "lua"', "language-servers = []"],
      "sample.lua": SAMPLE,
    });
    mkdirSync(join(home, ".config/helix/runtime/grammars"), { recursive: true });
    symlinkSync(grammar, join(home, ".config/helix/runtime/grammars/lua.so"));
    const seen = await onScreen({ command: `${hx} --log helix.log sample.lua:5`, home }, async (screen) => {
      await screen.showing("Greets", "NOR");
      return look(screen);
    });
    return { seen, log: read(home, "helix.log") };
  }

  it.each(Object.keys(THEMES))("loads with a clean log, and paints code and chrome: %s", async (name) => {
    const theme = resolve(THEMES[name]);
    const { ui, statusline } = theme;
    const { seen, log } = await inHelix(THEMES[name], await emitText(THEMES[name], helix()));
    expect(log).toBe("");
    expect(byWord((word) => textLook(seen.at(word)))).toEqual(
      byWord((word) => textLook(textStyle(theme, WORDS[word]))),
    );
    expect(seen.at("Greets").bg).toBe(theme.groups.Normal.bg?.hex);
    expect(seen.at(/2 +local/).fg).toBe(ui.lineNumber.hex);
    expect(seen.at("NOR")).toMatchObject({ fg: statusline.normal.a.fg.hex, bg: statusline.normal.a.bg.hex });
    expect(seen.at("1 sel")).toMatchObject({ fg: ui.barText.hex, bg: ui.bar.hex });
    expect(seen.at("sample.lua")).toMatchObject({ fg: ui.activeTabText.hex, bg: ui.activeTab.hex });
  });

  const files = { ".config/helix/config.toml": ['theme = "onedark"', "[editor]", "statusline.mode.normal = 'MINE'"] };
  itFollowsSteps("helix", { files }, async ({ home, theme, isUsers }) => {
    const { at } = await onScreen({ command: hx, home }, ({ showing }) => showing(isUsers ? "MINE" : "NOR"));
    expect(at("1 sel")).toMatchObject({ fg: theme.ui.barText.hex, bg: theme.ui.bar.hex });
  });

  it("shows code as Neovim does, styles included", async () => {
    const { seen } = await inHelix(styled, await emitText(styled, helix()));
    expect(byWord((word) => textLook(seen.at(word)))).toEqual(await wordsInNeovim(nvim, styled));
    expect(seen.at("Greets").italic).toBe(true);
  });

  it("paints a selection, the insert mode and a popup", async () => {
    const { ui, statusline, groups } = resolve(dusk);
    const { seen } = await inHelix(dusk, await emitText(dusk, helix()), async (screen) => {
      screen.press("%");
      const selected = await screen.showing(/6:1|5:4/);
      screen.press("g");
      const popup = await screen.showing("Goto");
      screen.press("g", "i");
      return { selected, popup, inserting: await screen.showing("INS") };
    });
    expect(seen.selected.at("hello")).toMatchObject({ fg: groups.String.fg.hex, bg: ui.selection.hex });
    expect(seen.popup.at("Goto").bg).toBe(ui.surface.hex);
    expect(seen.inserting.at("INS").bg).toBe(statusline.insert.a.bg.hex);
  });

  it("keeps selected text legible where the theme reverses it", async () => {
    const { ui } = resolve(dawn);
    const { seen } = await inHelix(dawn, await emitText(dawn, helix()), async (screen) => {
      screen.press("%");
      return screen.showing(/6:1|5:4/);
    });
    expect(seen.at("hello")).toMatchObject({ fg: ui.background.hex, bg: ui.foreground.hex });
  });

  it("takes overrides, and can be patched into a theme of the user's own", async () => {
    const dir = folder({
      "glass.json": '{ "name": "glass", "groups": { "Normal": { "fg": "#cccccc", "bg": "#101010" } } }',
      "mine.toml": ["# THEME", "# /THEME", '"constant.numeric.integer" = "gold"', "[palette]", 'gold = "#ffd700"'],
      "themewright.config.ts": `import { helix, patchwrite, run } from "themewright";
        const overrides = { string: "#00ff88", "comment.bg": "#223344" };
        export default [run("glass.json", helix({ overrides }), patchwrite("mine.toml", "# THEME", "# /THEME"))];`,
    });
    expect(themewright(dir, ["build"]).stderr).toBe("");
    const { seen, log } = await inHelix(glass, read(dir, "mine.toml"));
    expect(log).toBe("");
    expect([seen.at("hello").fg, seen.at("Greets").bg, seen.at("42").fg]).toEqual(["#00ff88", "#223344", "#ffd700"]);
  });

  it.each([
    ["a bad colour", (text) => text.replace(/("ui.window" = \{ fg = "#)\w\w/, "$1zz"), /ui\.window/],
    ["an unknown modifier", (text) => text.replace('"italic"', '"slanted"'), /slanted/],
    ["a stray line", (text) => `${text}background #ff0000\n`, /dusk-test/],
  ])("would notice %s", async (_, spoil, complaint) => {
    const { log } = await inHelix(dusk, spoil(await emitText(dusk, helix())));
    expect(log).toMatch(complaint);
  });
});

it("lets the author override every colour of the Helix theme", async () => {
  const overrides = await overridingAll("helix.toml.ejs", "#ff00ff");
  expect(new Set((await emitText(dusk, helix({ overrides }))).match(/#[0-9a-f]{6}/g))).toEqual(new Set(["#ff00ff"]));
});
