import { describe, expect, it } from "vitest";
import { color, defineTheme, extend, refit, resolve, standard } from "../../src/index.ts";
import { lchOf } from "../../src/kit.ts";
import { lint } from "../../src/lint/lint.ts";
import { randomPalettes, seeded } from "../support/random.ts";

const LIGHT = { bg: "#f7f4ec", fg: "#2b3440" };
const harbor = extend(standard, {
  name: "harbor",
  palette: { bg: "#0f1c28", fg: "#d3dde6", blue: "#6cb2f0", sand: "#dcc79a" },
  roles: ({ palette }) => ({ syntax: { string: palette.sand } }),
});

/** The groups whose text read in one theme, and does not in the other. Comments, line numbers and fills need 3:1. */
function lost(before, after) {
  const contrast = ({ groups, ui }, name) => groups[name].fg?.contrast(groups[name].bg ?? ui.background);
  const quiet = [after.roles.ui?.muted, after.roles.ui?.gutter].map(String);
  return Object.keys(before.groups).flatMap((name) => {
    const [was, now] = [contrast(before, name), contrast(after, name)];
    const { fg, bg } = after.groups[name];
    const floor = was >= 4.5 && !quiet.includes(fg?.hex) && (!bg || name === "Normal") ? 4.5 : was >= 3 ? 3 : 0;
    return now < floor ? [`${name} fell from ${was} to ${now}: ${before.ui.background} to ${after.ui.background}`] : [];
  });
}

const DARKS = [
  [0, 25],
  [75, 100],
];
const LIGHTS = [
  [88, 100],
  [0, 30],
];

describe("refit", () => {
  it("makes a light variant in one line, with the same hues and nothing for lint to find", () => {
    const light = resolve(refit(harbor, { name: "harbor-light", palette: LIGHT }));
    expect(resolve(extend(harbor, { palette: LIGHT })).groups.String.fg.contrast(LIGHT.bg)).toBeLessThan(1.8);
    expect(light.groups.String.fg.contrast(light.roles.ui.cursorLine)).toBeGreaterThanOrEqual(4.5);
    expect(lchOf(light.groups.String.fg).h).toBeCloseTo(lchOf(color("#dcc79a")).h, 0);
    expect([light.name, light.background]).toEqual(["harbor-light", "light"]);
    expect(lint(light)).toEqual([]);
  });

  it.each([
    ["dark to light", DARKS, LIGHTS],
    ["light to dark", LIGHTS, DARKS],
    ["dark to dark", DARKS, DARKS],
  ])("keeps the contrast floors of random themes on standard, from %s", (_, from, to) => {
    const { hex } = seeded(21);
    const faults = randomPalettes(20, 25, ...from).flatMap((palette) => {
      const theme = extend(standard, {
        name: "trial",
        palette: { ...palette, bgFloat: color(palette.bg).blend(palette.fg, 0.06), own: hex(from[1]) },
        roles: { syntax: { string: "own", type: hex([30, 80]) } },
        groups: { Title: { fg: hex([30, 80]) }, Todo: { fg: palette.bg, bg: hex([30, 80]) } },
      });
      return lost(resolve(theme), resolve(refit(theme, { palette: { bg: hex(to[0], 50) } })));
    });
    expect(faults.slice(0, 10)).toEqual([]);
  });

  it("leaves alone what the definition gives, and what still reads", () => {
    const { palette, groups } = resolve(
      refit(harbor, { palette: { ...LIGHT, blue: "#6cb2f0" }, groups: { Title: { fg: "#eeeeee" } } }),
    );
    expect([palette.blue.hex, palette.fg.hex, groups.Title.fg.hex]).toEqual(["#6cb2f0", LIGHT.fg, "#eeeeee"]);
    const black = { palette: { bg: "#000000" } };
    expect(resolve(refit(harbor, black))).toEqual(resolve(extend(harbor, black)));
  });

  it("moves a colour further when a later layer changes the background", () => {
    const light = refit(harbor, { palette: LIGHT });
    const { palette } = resolve(extend(light, { palette: { bg: "#c8c4b8" } }));
    expect(palette.sand.contrast("#c8c4b8")).toBeGreaterThanOrEqual(4.5);
  });

  it("moves shades and lists, and copes with a background that is derived from a moved colour", () => {
    const theme = extend(harbor, {
      palette: { red: { base: "#f08090", bright: "palette.red" }, levels: ["#e0e080", "#202080"] },
    });
    const { palette, ui } = resolve(refit(theme, { palette: { bg: (p) => p.sand.blend("#ffffff", 0.97) } }));
    for (const text of [palette.red, palette.red.bright, palette.levels[0], palette.sand]) {
      expect(text.contrast(ui.background)).toBeGreaterThanOrEqual(4.5);
    }
    expect(palette.levels).toHaveLength(2);
  });

  describe("of a theme that is written in hex", () => {
    const theme = defineTheme({
      name: "plain",
      background: "dark",
      options: { modules: { plugin: false } },
      groups: {
        Normal: { fg: "#d0d0d0", bg: "#181820" },
        Comment: { fg: "#808090", italic: true, ctermfg: 250 },
        String: { fg: "#a0e080", ctermfg: 150 },
        NonText: { fg: "#383840" },
        SignColumn: { bg: "#181820" },
        Pmenu: { fg: "#d0d0d0", bg: "#282830" },
        DiffAdd: { bg: "#183020" },
        SpellCap: { sp: "#f0e080", undercurl: true },
      },
      modules: { plugin: { groups: { PluginTitle: { fg: "#f0d080" } }, filetypes: ["plugin"] } },
      terminal: { background: "#181820", foreground: "#d0d0d0", ansi: { yellow: "#f0e080" } },
      statusline: { normal: { c: { fg: "#c0c0c0", bg: "#202028" } } },
    });
    const refitted = refit(theme, { groups: { Normal: { inherit: "Normal", bg: "#ffffff" } } });
    const light = resolve(refitted);
    const { groups, terminal, statusline } = light;

    it("keeps text legible and in its order, with its styles", () => {
      expect(lost(resolve(theme), light)).toEqual([]);
      const ratios = ["NonText", "Comment", "Normal"].map((name) => groups[name].fg.contrast("#ffffff"));
      expect(ratios).toEqual(ratios.toSorted((a, b) => a - b));
      expect([light.background, groups.Comment.italic, groups.String.ctermfg]).toEqual(["light", true, undefined]);
      expect(groups.SpellCap.sp.contrast("#ffffff")).toBeGreaterThan(3);
    });

    it("brings its fills to the new side, with their tint", () => {
      expect(groups.SignColumn.bg.hex).toBe("#ffffff");
      expect([groups.Pmenu.bg.isDark, groups.DiffAdd.bg.isDark]).toEqual([false, false]);
      expect(groups.DiffAdd.bg.rgb.g).toBeGreaterThan(groups.DiffAdd.bg.rgb.r + 10);
    });

    it("moves the terminal and status line colours that it chose", () => {
      expect([terminal.background.hex, statusline.normal.c.bg.isDark]).toEqual(["#ffffff", false]);
      for (const text of [terminal.foreground, terminal.ansi[3]]) expect(text.contrast("#ffffff")).toBeGreaterThan(4.5);
      expect(statusline.normal.c.fg.contrast(statusline.normal.c.bg)).toBeGreaterThan(4.5);
    });

    it("moves the groups of a module that is off, and leaves it off", () => {
      expect([groups.PluginTitle, light.modules.plugin.filetypes]).toEqual([undefined, ["plugin"]]);
      const on = resolve(extend(refitted, { options: { modules: { plugin: true } } }));
      expect(on.groups.PluginTitle.fg.contrast("#ffffff")).toBeGreaterThan(4.5);
    });
  });

  it("leaves a wrong definition's errors to the build, and says when there is no old background", () => {
    const wrong = refit(harbor, { palette: { bg: "#12" } });
    expect(() => resolve(wrong)).toThrow(/palette\.bg.*is not a colour/);
    expect(() => refit(standard, { name: "new", palette: LIGHT })).toThrow(/complete without the changes/);
  });
});
