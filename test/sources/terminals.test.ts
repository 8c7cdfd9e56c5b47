import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resolve } from "../../src/core/theme/resolve.ts";
import {
  alacritty,
  defineTheme,
  foot,
  ghostty,
  iterm2,
  kitty,
  konsole,
  warp,
  wezterm,
  windowsTerminal,
  xresources,
} from "../../src/index.ts";
import { readSource } from "../../src/sources/source.ts";
import { emitText } from "../support/emit.ts";
import { folder } from "../support/project.ts";
import { ANSI, BG, FG, itermColor, plain, plist, source, TERMINALS, windowsScheme } from "./samples.ts";

const terminalOf = (files, options?) => plain(source(files, options).theme.terminal);

describe("a whole config", () => {
  it.each(Object.keys(TERMINALS))("%s becomes a complete theme with exactly its colours", (name) => {
    const { theme } = source({ [name]: TERMINALS[name] });
    expect(plain(theme.terminal)).toMatchObject({ background: BG, foreground: FG, ansi: ANSI });
    expect(plain(theme.groups.Normal)).toEqual({ fg: FG, bg: BG });
    expect([theme.groups.String.fg.hex, theme.groups.DiagnosticError.fg.hex]).toEqual([ANSI[2], ANSI[1]]);
  });

  it("tells which colours it left out, and which it had to derive", () => {
    const { notes } = source({ "kitty.conf": TERMINALS["kitty.conf"] });
    expect(notes).toEqual([expect.stringContaining("url_color"), expect.stringMatching(/derived: cursor,/)]);
  });

  it("names the line and the key of a value that is no colour", () => {
    expect(() => source({ "a.conf": "background #101828\n\ncolor1 #12345\n" })).toThrow(
      expect.objectContaining({
        problems: [expect.objectContaining({ line: 3, message: 'color1: "#12345" is not a colour.' })],
      }),
    );
  });

  it("keeps a selection on which text cannot be read out of the editor", () => {
    const { theme } = source({ a: `background ${BG}\nforeground ${FG}\nselection_background #c0c8d0\n` });
    expect(theme.terminal.selectionBackground.hex).toBe("#c0c8d0");
    expect(theme.groups.Visual.bg.contrast(FG)).toBeGreaterThan(3);
  });
});

describe("export, then import", () => {
  const ports = { alacritty, foot, ghostty, iterm2, kitty, konsole, warp, wezterm, windowsTerminal, xresources };
  const lacks = {
    windowsTerminal: /cursorText|selectionFore/,
    konsole: /cursor|selection/,
    warp: /cursorText|selection/,
  };
  const hex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, "0")}`);
  const terminals = fc.record({
    ...{ ansi: fc.array(hex, { minLength: 16, maxLength: 16 }), foreground: hex, background: hex, cursor: hex },
    ...{ cursorText: hex, selectionBackground: hex, selectionForeground: hex },
  });

  it.each([
    ["kitty", {}],
    ["alacritty", {}],
    ["alacritty", { format: "yaml" }],
    ["ghostty", {}],
    ["foot", {}],
    ["foot", { format: "1.25" }],
    ["foot", { format: "1.22" }],
    ["wezterm", {}],
    ["wezterm", { format: "lua" }],
    ["iterm2", {}],
    ["windowsTerminal", {}],
    ["xresources", {}],
    ["konsole", {}],
    ["warp", {}],
  ])("returns the same colours for %s %j, found by content alone", async (port, options) => {
    const property = fc.asyncProperty(terminals, async (terminal) => {
      const groups = { Normal: { fg: terminal.foreground, bg: terminal.background } };
      const text = await emitText(defineTheme({ name: "any", groups, terminal }), ports[port](options));
      const held = Object.entries(terminal).filter(([key]) => !lacks[port]?.test(key));
      expect(terminalOf({ exported: text })).toMatchObject(Object.fromEntries(held));
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  });
});

describe("what each terminal has of its own", () => {
  it("follows kitty's include, and the last value wins", () => {
    const files = { "kitty.conf": "background #000000\ninclude themes/a.conf\ncolor1 #ff0001\n" };
    const terminal = terminalOf({ ...files, "themes/a.conf": TERMINALS["kitty.conf"] });
    expect([terminal.background, terminal.ansi[1], terminal.ansi[2]]).toEqual([BG, "#ff0001", ANSI[2]]);
  });

  it("knows kitty's special values and X11's names", () => {
    const terminal = terminalOf({ a: `background ${BG}\ncursor none\ncursor_text_color background\ncolor2 green\n` });
    expect([terminal.cursorText, terminal.ansi[2]]).toEqual([BG, "#00ff00"]);
  });

  it("takes a kitty theme's name and author from its header", () => {
    const { theme } = source({ a: `## name: Marée Haute\n## author: Zoë\nbackground ${BG}\n` });
    expect([theme.name, theme.meta]).toEqual(["maree-haute", { displayName: "Marée Haute", author: "Zoë" }]);
  });

  it("lays an Alacritty config over what it imports, and derives what follows the cell", () => {
    const config = `[general]\nimport = ["a.toml"]\n[colors]\nprimary.foreground = 0xeeeeee\ncursor.cursor = "CellForeground"`;
    const terminal = terminalOf({ "alacritty.toml": config, "a.toml": TERMINALS["alacritty.toml"] });
    expect(terminal).toMatchObject({ background: BG, foreground: "#eeeeee", cursor: "#eeeeee" });
  });

  it("lays a Ghostty config over its theme, and takes the half that is asked for", () => {
    const files = {
      config: "foreground = 808080\ntheme = light:Day Tide, dark:Tide\n",
      "themes/Tide": TERMINALS["ghostty.config"],
      "themes/Day Tide": 'background = "#fafafa"\n',
    };
    expect(terminalOf(files)).toMatchObject({ background: BG, foreground: "#808080" });
    expect(terminalOf(files, { background: "light" }).background).toBe("#fafafa");
  });

  it("says where to look when a config only names a built-in scheme", () => {
    expect(() => source({ config: "theme = Nord\n" })).toThrow(/sets no background, text or ANSI colour.*list-themes/);
    const lua = 'local wezterm = require "wezterm"\nreturn { color_scheme = "Nord" }';
    expect(() => source({ "wezterm.lua": lua })).toThrow(/uses "Nord", which comes with the terminal/);
  });

  it("takes the half of foot.ini that is in use or asked for", () => {
    const ini = `initial-color-theme=light\n[colors-dark]\nbackground=101828\n[colors-light]\nbackground=fafafa\n`;
    expect(terminalOf({ ini }).background).toBe("#fafafa");
    expect(terminalOf({ ini }, { background: "dark" }).background).toBe(BG);
  });

  it("takes the scheme in use from wezterm.lua, and refuses a colour that only running it would give", () => {
    const start = 'local wezterm = require "wezterm"\nreturn ';
    const schemes = `{ color_scheme = "B", color_schemes = { A = { background = "#000000" }, ["B"] = { background = "${BG}" } } }`;
    expect(terminalOf({ "wezterm.lua": start + schemes }).background).toBe(BG);
    expect(() => source({ "wezterm.lua": `${start}{ colors = { background = "#10" .. rest } }` })).toThrow(
      /background is computed/,
    );
  });

  it("reads a Windows Terminal scheme below instructions after a #", () => {
    const text = `# Add this to your settings.\n\n${JSON.stringify(windowsScheme("Tide"))}`;
    expect(terminalOf({ "a.json": text }).ansi).toEqual(ANSI);
  });

  it("asks which scheme to take when a file has several", () => {
    const files = { "a.json": JSON.stringify([windowsScheme("One", "#000001"), windowsScheme("Two")]) };
    expect(() => source(files)).toThrow(/2 schemes: One, Two.*--scheme/);
    expect(terminalOf(files, { scheme: "one" }).background).toBe("#000001");
    expect(() => source(files, { scheme: "Twa" })).toThrow(/Did you mean "Two"/);
  });

  it("reads iTerm2's halves and Display P3", () => {
    const halves = [itermColor("Background Color (Dark)", BG), itermColor("Background Color (Light)", "#fafafa")];
    expect(terminalOf({ a: plist(halves.join("")) }).background).toBe(BG);
    expect(terminalOf({ a: plist(halves.join("")) }, { background: "light" }).background).toBe("#fafafa");
    expect(terminalOf({ a: plist(itermColor("Background Color", "#996633", "P3")) }).background).toBe("#a26326");
  });

  it("reads a binary iTerm2 preset", () => {
    const preset = Buffer.from(
      "YnBsaXN0MDDRAQJfEBBCYWNrZ3JvdW5kIENvbG9y0wMEBQYHCF5CbHVlIENvbXBvbmVudF8QD0dyZWVuIENvbXBvbmVudF1SZWQgQ29tcG9uZW50IwAAAAAAAAAAIz/JmZmZmZmaIz/wAAAAAAAACAseJTRGVF1mAAAAAAAAAQEAAAAAAAAACQAAAAAAAAAAAAAAAAAAAG8=",
      "base64",
    );
    expect(terminalOf({ "a.itermcolors": preset }).background).toBe("#ff3300");
  });

  it("takes the middle of a gradient in Warp, whose cursor has the accent", () => {
    const text = TERMINALS["warp.yaml"].replace(
      `background: "${BG}"`,
      'background: { top: "#102030", bottom: "#304050" }',
    );
    const { theme, notes } = source({ "a.yaml": text });
    expect(plain([theme.terminal.background, theme.terminal.cursor, theme.ui.accent])).toEqual([
      "#203040",
      "#d19a66",
      "#d19a66",
    ]);
    expect(notes).toEqual([expect.stringContaining("gradient of background")]);
  });

  it("takes a cursor from Xfce Terminal's terminalrc only while it is switched on", () => {
    const config = `[Configuration]\nColorForeground=${FG}\nColorBackground=rgb(16,24,40)\nColorCursor=#ffff00000101\n`;
    expect(terminalOf({ terminalrc: config })).toMatchObject({ background: BG, cursor: FG });
    expect(terminalOf({ terminalrc: `${config}ColorCursorUseDefault=FALSE` }).cursor).toBe("#ff0001");
  });

  it("reads Termux's colons and Java's backslashes", () => {
    const terminal = terminalOf({ a: `background: ${BG}\ncursor : \\#ff0002\ncolor1:\t#ff0001\n` });
    expect([terminal.background, terminal.cursor, terminal.ansi[1]]).toEqual([BG, "#ff0002", "#ff0001"]);
  });

  it("takes one theme from Gogh's list of them all", () => {
    const themes = ["#000001", "#000002"].map((background, at) => ({
      name: `T${at}`,
      author: "",
      background,
      color_01: BG,
    }));
    expect(terminalOf({ "themes.json": JSON.stringify(themes) }, { scheme: "T1" }).background).toBe("#000002");
  });

  it("gives an Omarchy theme the terminal that Omarchy gives it, and the name of its folder", () => {
    const colors = `mode = "dark"\naccent = "#d19a66"\nselection = "#283850"\nmuted = "#586878"\nbackground = "${BG}"
foreground = "${FG}"\nbright_foreground = "#f0f4f8"\ndark_foreground = "#687888"\nred = "#aa0001"\nbright_red = "#ff0001"
hyprland_active_border = "rgba(26a269ee) 45deg"`;
    const files = { "themes/high-tide/colors.toml": colors };
    const { theme, notes } = source(files);
    expect([0, 1, 7, 8, 9, 15].map((at) => theme.terminal.ansi[at].hex)).toEqual([
      BG,
      "#aa0001",
      FG,
      "#586878",
      "#ff0001",
      "#f0f4f8",
    ]);
    expect(plain(theme.terminal)).toMatchObject({ cursor: "#f0f4f8", selectionBackground: "#283850" });
    expect(plain([theme.name, theme.groups.Comment.fg, theme.ui.accent])).toEqual(["high-tide", "#687888", "#d19a66"]);
    expect(notes[0]).toContain("these colours: hyprland_active_border.");
    expect(resolve(readSource("ebb", folder({ "ebb/colors.toml": colors })).theme).name).toBe("ebb");
  });

  it("reads X11's longer forms of hex, and urxvt's opacity", () => {
    const text = "*background: [90]#101828\n*color1: #e0e06c6c7575\n*color2: rgba:9898/c3c3/7979/ffff\n";
    const terminal = terminalOf({ ".Xdefaults": text });
    expect([terminal.background, terminal.ansi[1], terminal.ansi[2]]).toEqual([BG, ANSI[1], ANSI[2]]);
  });
});
