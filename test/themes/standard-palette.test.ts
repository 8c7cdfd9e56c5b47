import { describe, expect, it } from "vitest";
import { DEFICIENCIES, simulateVision } from "../../src/core/color/vision.ts";
import { xtermHex } from "../../src/core/color/xterm.ts";
import { ctermModel } from "../../src/core/theme/models/cterm.ts";
import { lchOf } from "../../src/core/theme/models/hues.ts";
import { color, extend, resolve, standard } from "../../src/index.ts";
import { randomPalettes } from "../support/random.ts";

const SURFACES = ["bg", "sunken", "float", "cursorLine", "raised"];
const DARK = { bg: "#1e1b26", fg: "#ddd6e8" };
const LIGHT = { bg: "#fbf8f1", fg: "#2b2f3a" };

const on = (palette, rest = {}) => resolve(extend(standard, { name: "trial", palette, ...rest }));

/** Every derived colour of text, in roles and in groups, that misses its floor. */
function shortfalls(given) {
  const { roles, groups } = on(given);
  const { ui } = roles;
  const exempt = [...Object.values(given), ui.faint.hex];
  const found = [];
  const check = (name, text, background) => {
    const floor = [ui.muted.hex, ui.gutter.hex, ui.floatBorder.hex].includes(text.hex) ? 3 : 4.5;
    if (!exempt.includes(text.hex) && text.contrast(background) < floor) {
      found.push(`${name}: ${text} on ${background} in ${JSON.stringify(given)}`);
    }
  };
  const { subtle, muted, accent, title, match, link, directory } = ui;
  const texts = [
    roles.syntax,
    roles.diag,
    roles.git,
    roles.hue,
    { subtle, muted, accent, title, match, link, directory },
  ];
  for (const [name, text] of texts.flatMap(Object.entries)) {
    for (const surface of SURFACES) check(`${name} on ${surface}`, text, ui[surface]);
    for (const wash of ["add", "change", "delete"]) check(`${name} on diff.${wash}`, text, roles.diff[wash]);
  }
  for (const [name, { fg, bg = ui.bg }] of Object.entries(groups)) {
    // A separator may be hidden in its own background, and the azure icon is a blend of two accents as they were given.
    if (fg && !/Separator/.test(name)) check(name, fg, bg);
  }
  return found;
}

const ODD = {
  "pure black and white": { bg: "#000000", fg: "#ffffff" },
  "pure white and black": { bg: "#ffffff", fg: "#000000" },
  "a mid-grey page with light text": { bg: "#6a6a6a", fg: "#f0f0f0" },
  "a mid-grey page with dark text": { bg: "#808080", fg: "#101010" },
  "the grey on which black and white read alike": { bg: "#757575", fg: "#ffffff" },
  "text on the weaker side of a grey": { bg: "#8a8a8a", fg: "#ffffff" },
  "low contrast": { bg: "#30343a", fg: "#5a6068" },
  "text in the page's colour": { bg: "#202020", fg: "#202020" },
  "a saturated page": { bg: "#0000aa", fg: "#ffff55" },
  "green phosphor": { bg: "#001100", fg: "#00bb00", red: "#007700", green: "#00bb00", blue: "#009900" },
  greyscale: { bg: "#f7f7f7", fg: "#464646", red: "#7c7c7c", green: "#8e8e8e", blue: "#686868" },
};

describe("the contrast of what standard derives", () => {
  it.each([
    ["dark", randomPalettes(1, 120, [0, 32], [60, 100])],
    ["light", randomPalettes(2, 120, [80, 100], [0, 45])],
    ["arbitrary", randomPalettes(3, 120, [0, 100], [0, 100])],
  ])("reaches 4.5:1, and 3:1 where muted, in random %s palettes", (_, palettes) => {
    expect(palettes.flatMap(shortfalls).slice(0, 10)).toEqual([]);
  });

  it.each(Object.entries(ODD))("holds, and highlights still show, with %s", (_, given) => {
    expect(shortfalls(given)).toEqual([]);
    const { ui, diff } = on(given).roles;
    for (const mark of [ui.selection, ui.search, diff.text]) expect(mark.distance(ui.bg)).toBeGreaterThan(0.04);
    for (const band of [ui.cursorLine, diff.add, diff.delete]) expect(band.distance(ui.bg)).toBeGreaterThan(0.012);
  });
});

/** Highlights that lie on each other, and the Oklab distance that they keep. */
const MEETINGS = [
  ...["DiffAdd", "DiffChange", "DiffDelete", "DiffText", "Search", "Normal"].map((name) => ["Visual", name, 0.04]),
  ["Search", "Normal", 0.04],
  ["DiffText", "Normal", 0.04],
  ["DiffText", "DiffChange", 0.02],
  ["Visual", "CursorLine", 0.02],
  ["NormalFloat", "CursorLine", 0.02],
  ["NormalFloat", "Normal", 0.01],
];

/** Every pair of highlights that meet and are too close, in true colour or in 256 colours. */
function merging(given) {
  const { groups, ui } = on(given);
  const indexes = ctermModel(groups, ui.background);
  return MEETINGS.flatMap(([one, other, least]) => {
    const distance = groups[one].bg.distance(groups[other].bg);
    const [index, otherIndex] = [one, other].map((name) => indexes(groups[name]).bg);
    const fault = `${one} and ${other}: ${distance.toFixed(3)}, ${index} and ${otherIndex} in ${JSON.stringify(given)}`;
    return distance < least || index === otherIndex ? [fault] : [];
  });
}

describe("highlights that meet", () => {
  it.each([
    ["random dark palettes", randomPalettes(8, 150, [0, 28], [70, 100])],
    ["random light palettes", randomPalettes(9, 150, [85, 100], [0, 35])],
    ["plain palettes", [DARK, LIGHT, ODD["pure black and white"], ODD["pure white and black"], ODD.greyscale]],
    [
      "a selection that the author gave",
      ["#2c3a52", "#26381f", "#473c10"].map((bgSelection) => ({ ...DARK, bgSelection })),
    ],
  ])("stay apart in true colour and in 256 colours, with %s", (_, palettes) => {
    expect(palettes.flatMap(merging).slice(0, 10)).toEqual([]);
  });

  it("may be written in terms of each other", () => {
    const { groups } = on({ ...DARK, bgCursorLine: "palette.bgFloat" }, { roles: { ui: { selection: "ui.search" } } });
    expect([groups.Visual.bg.hex, groups.CursorLine.bg.hex]).toEqual([groups.Search.bg.hex, groups.NormalFloat.bg.hex]);
  });
});

describe("the palette of standard", () => {
  it("never changes a colour that the author gave, however weak", () => {
    for (const given of [...randomPalettes(4, 20, [0, 100], [0, 100]), ...Object.values(ODD)]) {
      const { palette, groups, terminal } = on(given);
      expect(Object.fromEntries(Object.keys(given).map((name) => [name, palette[name].hex]))).toEqual(given);
      expect([groups.Normal.bg.hex, groups.Normal.fg.hex]).toEqual([given.bg, given.fg]);
      expect([groups.String.fg.hex, terminal.ansi[2].hex]).toEqual(Array(2).fill(given.green ?? palette.green.hex));
    }
  });

  it("infers dark and light from the background", () => {
    expect([on(DARK).background, on(LIGHT).background]).toEqual(["dark", "light"]);
  });

  it.each([DARK, LIGHT])("orders the ramps of text and of surfaces on $bg", (given) => {
    const { ui } = on(given).roles;
    for (const ramp of [
      [ui.faint, ui.gutter, ui.muted, ui.subtle, ui.fg],
      [ui.bg, ui.cursorLine, ui.raised],
    ]) {
      const ratios = ramp.map((step) => step.contrast(ui.bg));
      expect(ratios).toEqual([...new Set(ratios)].sort((a, b) => a - b));
    }
  });

  it("gives a light terminal two whites that can be found on its background", () => {
    for (const given of [LIGHT, ...randomPalettes(10, 30, [80, 100], [0, 45])]) {
      const { ansi, background } = on(given).terminal;
      expect(ansi[15].contrast(background)).toBeGreaterThanOrEqual(1.5);
      expect(ansi[7].contrast(background)).toBeGreaterThan(ansi[15].contrast(background));
    }
  });

  it.each([DARK, LIGHT])("gives a float's border 3:1 on $bg, unless the author chose the borders", (given) => {
    const { fg, bg } = on(given).groups.FloatBorder;
    expect(fg.contrast(bg)).toBeGreaterThanOrEqual(3);
    expect(on(given, { roles: { ui: { border: given.bg } } }).groups.FloatBorder.fg.hex).toBe(given.bg);
  });

  it("makes missing accents as strong as the given ones", () => {
    const chroma = (accents) => lchOf(on({ ...DARK, ...accents }).palette.magenta).c;
    expect(chroma({ red: "#c99a9a", green: "#a3b89e" })).toBeLessThan(
      0.6 * chroma({ red: "#ff5566", green: "#55dd44" }),
    );
  });

  it.each([DARK, LIGHT, { ...DARK, green: "#95c561", blue: "#7199ee" }])(
    "keeps derived terminal colours apart for colourblind readers, given %j",
    (given) => {
      for (const kind of DEFICIENCIES) {
        const seen = on(given)
          .terminal.ansi.slice(1, 7)
          .map((hue) => simulateVision(hue, { [kind]: 1 }));
        const gaps = seen.flatMap((one, index) => seen.slice(index + 1).map((other) => one.distance(other)));
        expect(Math.min(...gaps)).toBeGreaterThan(0.025);
      }
    },
  );

  it.each([DARK, LIGHT])("keeps added lines green and deleted ones red in 256 colours on $bg", (given) => {
    const { groups, ui } = on(given);
    const shown = (name) => color(xtermHex(ctermModel(groups, ui.background)(groups[name]).bg)).rgb;
    expect(shown("DiffAdd").g).toBeGreaterThan(shown("DiffAdd").r);
    expect(shown("DiffDelete").r).toBeGreaterThan(shown("DiffDelete").g);
  });

  it("writes in the page's colour on a solid search or selection", () => {
    const { groups } = on(DARK, { roles: { ui: { search: "#f0d060", selection: "#90b0f0" } } });
    expect([groups.Search.fg.hex, groups.PmenuSel.fg.hex]).toEqual([DARK.bg, DARK.bg]);
  });

  it("takes a shade as an accent, and gives its bright to the terminal", () => {
    const { terminal } = on({ ...DARK, red: { base: "#e06070", bright: "#ff8090" } });
    expect([terminal.ansi[1].hex, terminal.ansi[9].hex]).toEqual(["#e06070", "#ff8090"]);
  });

  it("keeps derived text legible on a surface that the author gave", () => {
    const { roles } = on({ ...DARK, bgFloat: "#454050" });
    expect(roles.syntax.keyword.contrast("#454050")).toBeGreaterThanOrEqual(4.5);
  });

  it("derives everything again when a later layer changes the background", () => {
    const dark = extend(standard, { name: "dark", palette: DARK });
    expect(resolve(extend(dark, { palette: LIGHT })).groups).toEqual(on(LIGHT).groups);
  });

  it("lets roles follow a role that a later layer changes", () => {
    const { groups, roles } = on(DARK, { roles: { syntax: { keyword: "#ffaa00" }, git: { add: "#5599ff" } } });
    expect(groups.Conditional.fg.hex).toBe("#ffaa00");
    expect(Math.abs(lchOf(roles.diff.add).h - lchOf(color("#5599ff")).h)).toBeLessThan(15);
  });
});

describe("a palette that standard cannot use", () => {
  function problems(palette) {
    try {
      on(palette);
    } catch (error) {
      return error.problems.map(({ message, hint }) => `${message} ${hint}`);
    }
    return [];
  }

  it("gets one error for each of bg and fg that is missing", () => {
    expect(problems({ fg: "#dddddd" })).toEqual([expect.stringMatching(/^palette\.bg: .*background colour.*Add bg:/)]);
    expect(problems({})).toEqual([expect.stringContaining("palette.bg:"), expect.stringContaining("palette.fg:")]);
  });

  it("is pointed to the name that it used instead", () => {
    expect(problems({ bg: "#111111", foreground: "#dddddd" })).toEqual([
      expect.stringContaining('fg: "palette.foreground"'),
    ]);
  });

  it.each([
    [{ bg: "NONE" }, /palette\.bg, so it cannot be "NONE".*options\.transparent/],
    [{ red: "none" }, /palette\.red, so it cannot be "NONE"/],
    [{ blue: ["#0000ff", "#8888ff"] }, /one colour as palette\.blue/],
  ])("gets one error for %j", (wrong, message) => {
    expect(problems({ ...DARK, ...wrong })).toEqual([expect.stringMatching(message)]);
  });
});
