import { describe, expect, it } from "vitest";
import { traces } from "../../../src/core/theme/trace.ts";
import {
  defineTheme,
  extend,
  hsl,
  merge,
  neovimPlugin,
  resolve,
  standard,
  vimColorscheme,
} from "../../../src/index.ts";
import { shapeOf, withOptions } from "../../../src/kit.ts";
import { emit } from "../../support/emit.ts";

const on = (base, name, palette, more = {}) => extend(base, { name, palette, ...more });
const DARK = { bg: "#101820", fg: "#d8dce0" };
const LIGHT = { bg: "#faf6ee", fg: "#202830", red: "#a02030" };

/** The same theme over an empty lowest layer, so that none of its groups come from slots. */
const unshared = (theme) => merge(defineTheme({ name: "empty" }), theme);

describe("Themes on one base", () => {
  it("share a shape if they differ only in colours, also in those of their own groups", () => {
    const groups = ({ palette }) => ({ Title: { fg: palette.red.lighten(10), bold: true } });
    const [dark, light] = [DARK, LIGHT].map((palette) => resolve(on(standard, "a", palette, { groups })));
    expect(shapeOf(dark.groups)).toBe(shapeOf(light.groups));
    const italic = resolve(on(standard, "a", DARK, { groups: { Title: { fg: "red", italic: true } } }));
    expect(shapeOf(italic.groups)).not.toBe(shapeOf(dark.groups));
  });

  it("each have the modules that their own options leave on", () => {
    const all = [
      [{}, [true, true]],
      [{ modules: { cmp: false } }, [false, true]],
      [{ modules: { cmp: true }, moduleDefault: false }, [true, false]],
      [{ moduleDefault: false }, [false, false]],
      [{ modules: { cmp: true } }, [true, true]],
      [{ modules: { telescope: { enable: false } } }, [true, false]],
    ];
    for (const [options, expected] of all) {
      const { groups } = resolve(on(standard, "a", DARK, { options }));
      expect(["CmpItemAbbr", "TelescopeBorder"].map((name) => name in groups)).toEqual(expected);
    }
  });

  it("share the shape of an author's own base too", () => {
    const groups = ({ palette }) => ({ Normal: { fg: palette.fg.darken(5), bg: palette.bg }, A: { link: "Normal" } });
    const base = defineTheme({
      name: "base",
      palette: DARK,
      groups,
      modules: { hop: { groups: { B: { fg: "fg" } } } },
    });
    const [dark, light] = [DARK, LIGHT].map((palette) => resolve(on(base, "a", palette)));
    expect([dark.groups.Normal.bg.hex, light.groups.Normal.bg.hex]).toEqual([DARK.bg, LIGHT.bg]);
    expect(shapeOf(dark.groups)).toBe(shapeOf(light.groups));
  });

  it("get their own groups from a base that compares colours by identity", () => {
    const black = hsl(0, 0, 0);
    const groups = ({ palette: { bg, fg, accent } }) => ({
      A: { bold: accent === fg, italic: bg === black, fg: new Set([bg, fg, accent]).size === 2 ? bg : fg },
    });
    const base = defineTheme({ name: "base", groups });
    const looks = [
      { ...DARK, accent: "#ff0000" },
      { ...DARK, accent: ({ fg }) => fg },
      { ...DARK, accent: "#ff0000", bg: black },
    ].map((palette) => JSON.parse(JSON.stringify(resolve(on(base, "a", palette)).groups.A)));
    expect(looks).toEqual([{ fg: DARK.fg }, { fg: DARK.bg, bold: true }, { fg: DARK.fg, italic: true }]);
  });

  const BASES = {
    "branches on a colour": ({ palette }) => ({ A: { fg: palette.bg.isDark ? "#111111" : "#eeeeee" } }),
    "takes a hex": ({ palette }) => ({ A: { fg: `${palette.fg}80` } }),
    "catches errors": ({ palette }) => {
      try {
        return { A: { fg: palette.fg.hex } };
      } catch {
        return { A: { fg: "#123456" } };
      }
    },
    "lists the palette": ({ palette }) => Object.fromEntries(Object.keys(palette).map((key) => [key, { fg: key }])),
    "asks for an entry": ({ palette }) => ({ A: { fg: "red" in palette ? "#010101" : "#020202" } }),
    "names what only some palettes have": () => ({ A: { fg: "red", bg: "red" } }),
    "blends a fixed colour with an entry": ({ palette }) => ({ A: { fg: hsl(10, 50, 50).blend(palette.bg, 0.5) } }),
    "measures a fixed colour on an entry": ({ palette }) => ({ A: { bold: hsl(0, 0, 90).contrast(palette.bg) > 4 } }),
    "takes indexes from colours": ({ palette }) => ({ A: { ctermfg: palette.fg, ctermbg: "bg" }, B: { inherit: "A" } }),
    "reads a group that a later layer changes": () => ({ A: (g) => ({ fg: g.Normal.bg }) }),
    "links and copies": () => ({ A: { link: "Late" }, B: { inherit: "A", bold: true }, C: { fg: "bg" } }),
    "reads an option": ({ options }) => ({ A: { bold: options.loud === true } }),
  };

  it.each(Object.keys(BASES))("get their own colours from a base that %s", async (kind) => {
    const groups = (context) => ({ Normal: { fg: "palette.fg", bg: "palette.bg" }, ...BASES[kind](context) });
    const base = defineTheme({ name: "base", groups });
    const above = { groups: { Normal: { inherit: "Normal", bg: "#334455" }, Late: { fg: "fg" } } };
    for (const theme of [
      on(base, "a", DARK),
      on(base, "a", LIGHT, { options: { loud: true } }),
      on(base, "a", LIGHT, above),
    ]) {
      expect(await emit(theme, vimColorscheme())).toEqual(await emit(unshared(theme), vimColorscheme()));
    }
  });

  it("give the same colourscheme on standard as when every group is resolved alone", async () => {
    const groups = { Comment: { link: "Title" }, Normal: { fg: "#ffffffc0", bg: "palette.bg" }, Visual: {} };
    for (const more of [{}, { groups }, { options: { modules: { telescope: false }, transparent: true } }]) {
      for (const theme of [DARK, LIGHT].map((palette) => on(standard, "a", palette, more))) {
        expect(await emit(theme, vimColorscheme())).toEqual(await emit(unshared(theme), vimColorscheme()));
      }
    }
  });
});

describe("A user's own step", () => {
  const glass = on(standard, "glass", DARK, { options: { transparent: true, modules: { hop: false } } });
  const copied = (theme) => ({ ...theme });

  it("that copies the theme gives the same plugin as no step", async () => {
    expect(await emit(glass, copied, neovimPlugin())).toEqual(await emit(glass, neovimPlugin()));
  });

  it("that changes a group leaves the options and the origins", () => {
    const theme = resolve(glass);
    const Normal = { ...theme.groups.Normal, fg: "#abcdef" };
    const changed = resolve({ ...theme, name: "other", groups: { ...theme.groups, Normal } });
    expect([changed.options.transparent, changed.modules.hop.enabled]).toEqual([true, false]);
    expect(traces.get(changed).colors()).toEqual(traces.get(theme).colors());
    const { name, groups } = withOptions(changed, { transparent: false, modules: { hop: true } });
    expect([name, groups.Normal.fg.hex, groups.Normal.bg.hex, "HopNextKey" in groups]).toEqual([
      "other",
      "#abcdef",
      DARK.bg,
      true,
    ]);
  });

  it("gives colours that a later option still acts on", () => {
    const theme = resolve(on(standard, "a", DARK));
    const changed = resolve({ ...theme, groups: { ...theme.groups, Normal: { fg: "#ffffff", bg: "#404040" } } });
    expect(withOptions(changed, { transparent: true }).groups.Normal.bg).toBeUndefined();
    expect(withOptions(changed, { dimInactive: true }).groups.NormalNC.bg.hex).toBe("#303030");
  });
});
