import { parse as parseIni } from "ini";
import { expect, it } from "vitest";
import { extend, ghostty, resolve } from "../../src/index.ts";
import { emit, emitText } from "../support/emit.ts";
import { DARK, followSteps, itFollowsSteps, LIGHT, PAIR } from "../support/install.ts";
import { read } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape } from "../support/schema.ts";
import { inHex, THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

// From Ghostty's src/config/Config.zig.
const KEYS = {
  ...each("foreground background cursor-color cursor-text selection-foreground selection-background", COLOR),
  "split-divider-color": COLOR,
  palette: { type: "array", minItems: 16, items: { type: "string", pattern: "^\\d+=#[0-9a-f]{6}$" } },
};
const SEARCH = each("search-foreground search-background search-selected-foreground search-selected-background", COLOR);
const faults = faultsAgainst(shape({ ...KEYS, ...SEARCH }));

/** Unlike INI, Ghostty starts a comment only at the start of a line, and a key may repeat. */
const parse = (text) => parseIni(text.replace(/(?<=.)#/g, "\\#"), { bracketedArray: false });

it.each(THEMES)("gives Ghostty a theme with its documented keys for %s", async (_, theme) => {
  const config = parse(await emitText(theme, ghostty()));
  const { ansi, background, cursorText } = inHex(resolve(theme).terminal);
  expect(faults(config)).toEqual([]);
  const palette = ansi.map((color, index) => `${index}=${color}`);
  expect(config).toMatchObject({ background, "cursor-text": cursorText, palette });
});

const CONFIG = ".config/ghostty/config";
const backgroundOf = (home, name) => parse(read(home, `.config/ghostty/themes/${name}`)).background;

itFollowsSteps("ghostty", { files: { [CONFIG]: ["font-size = 9", "theme = Dracula"] } }, ({ home, theme }) => {
  expect(backgroundOf(home, [parse(read(home, CONFIG)).theme].flat().at(-1))).toBe(theme.terminal.background.hex);
});

it("gives a pair as the two themes that the steps name", async () => {
  const { home } = await followSteps("ghostty", PAIR);
  const names = /^light:(.*),dark:(.*)$/.exec(parse(read(home, CONFIG)).theme).slice(1);
  expect(names.map((name) => backgroundOf(home, name))).toEqual(
    [LIGHT, DARK].map(({ terminal }) => terminal.background.hex),
  );
});

it("leaves out the search colours for Ghostty 1.2", async () => {
  expect(faultsAgainst(shape(KEYS))(parse(await emitText(dusk, ghostty({ format: "1.2" }))))).toEqual([]);
});

it("keeps every line short enough for Ghostty to read on", async () => {
  const lines = await emit(extend(dusk, { name: "long", meta: { description: "🎨".repeat(2000) } }), ghostty());
  expect(Math.max(...lines.map((line) => Buffer.byteLength(line)))).toBeLessThan(4094);
});

it("notices an unknown key and a bad colour", async () => {
  const text = await emitText(dusk, ghostty());
  expect(faults(parse(text.replace("cursor-text", "cursor_text"))).join()).toContain("cursor_text");
  expect(faults(parse(text.replace("= 3=#", "= 3=#x"))).join()).toContain("/palette/3");
});
