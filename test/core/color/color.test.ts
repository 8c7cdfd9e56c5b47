import { converter, differenceEuclidean, wcagContrast } from "culori";
import fc from "fast-check";
import { color, hsl, hsluv, hsv, lms, lrgb, okhsl, oklab, oklch, rgb, xyz } from "themewright";
import { describe, expect, it } from "vitest";
import { xtermHex } from "../../../src/core/color/xterm.ts";

const SEED = { seed: 2026, numRuns: 2000 };
const SPACES = { rgb, lrgb, hsl, hsv, hsluv, okhsl, oklab, oklch, xyz, lms };
const hexes = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, "0")}`);
const channels = (value) => [value.h, value.s, value.l].map((channel) => Math.round(channel * 100) / 100);

describe("reading a colour", () => {
  it.each([
    ["#F80", "#ff8800"],
    ["#FF8800", "#ff8800"],
    ["ff8800", "#ff8800"],
    ["0xFF8800", "#ff8800"],
    [0xff8800, "#ff8800"],
    ["#ff880080", "#ff880080"],
    [" rgb(255 136 0) ", "#ff8800"],
    ["hsl(32 100% 50%)", "#ff8800"],
    ["rgb:ff/88/00", "#ff8800"],
    ["RebeccaPurple", "#663399"],
    ["green", "#008000"],
    ["DarkSeaGreen4", "#698b69"],
    ["grey40", "#666666"],
    ["light goldenrod", "#eedd82"],
  ])("takes %j", (input, hex) => expect(color(input).hex).toBe(hex));

  it.each(["", "#12", "#12345", "bad", "face", "constructor", "rgb(", "nope", -1, 1.5, null, {}])(
    "refuses %j by name",
    (input) => expect(() => color(input)).toThrow(/is not a colour/),
  );

  it("refuses channels that are not numbers", () => {
    expect(() => hsl(10, Number.NaN, 10)).toThrow("hsl() takes three numbers or one colour");
    expect(() => hsl(10, 10)).toThrow("hsl() takes three numbers or one colour");
    expect(() => color("red").lighten()).toThrow("lighten() takes a number, not undefined");
  });

  it("is its hex in text and in JSON, and cannot be changed", () => {
    const orange = color("#FF8800");
    expect([`${orange}`, JSON.stringify(orange), orange.rgb]).toEqual([
      "#ff8800",
      '"#ff8800"',
      { r: 255, g: 136, b: 0 },
    ]);
    expect(() => Object.assign(orange, { hex: "#000000" })).toThrow();
  });
});

describe("spaces", () => {
  it("lets any hex through every space unchanged", () => {
    fc.assert(
      fc.property(hexes, (hex) => {
        for (const space of Object.values(SPACES)) expect(space(hex).lighten(0).rotate(0).hex).toBe(hex);
        expect(Object.values(SPACES).reduce((moved, space) => space(moved), color(hex)).hex).toBe(hex);
      }),
      { ...SEED, examples: [["#002b36"], ["#000000"], ["#ffffff"], ["#0000ff"]] },
    );
  });

  it("gives the same hex from a colour's own channels", () => {
    fc.assert(
      fc.property(hexes, (hex) => {
        for (const space of [hsl, hsv, hsluv]) expect(space(space(hex).h, space(hex).s, space(hex).l).hex).toBe(hex);
        const [linear, lab, lch, cie] = ["lrgb", "oklab", "oklch", "xyz65"].map((mode) => converter(mode)(hex));
        expect(lrgb(linear.r, linear.g, linear.b).hex).toBe(hex);
        expect(oklab(lab.l, lab.a, lab.b).hex).toBe(hex);
        expect(oklch(lch.l, lch.c, lch.h ?? 0).hex).toBe(hex);
        expect(xyz(cie.x, cie.y, cie.z).hex).toBe(hex);
      }),
      SEED,
    );
  });

  it("puts red where each model does", () => {
    const reds = [
      rgb(255, 0, 0),
      hsl(0, 100, 50),
      hsv(360, 100, 100),
      hsluv(12.177, 100, 53.237),
      okhsl(29.234, 100, 56.808),
      lms(0.4122214708, 0.2119034982, 0.0883024619),
    ];
    expect(reds.map(String)).toEqual(reds.map(() => "#ff0000"));
  });

  it("brings a colour into gamut by its chroma alone", () => {
    const shown = converter("oklch")(oklch(0.7, 0.4, 150).hex);
    expect(shown.l).toBeCloseTo(0.7, 2);
    expect(Math.abs(shown.h - 150)).toBeLessThan(1);
    expect(shown.c).toBeGreaterThan(0.18);
  });
});

describe("operations", () => {
  it.each([
    ["lighten", 50, [200, 40, 65]],
    ["li", 50, [200, 40, 65]],
    ["darken", 50, [200, 40, 15]],
    ["da", 50, [200, 40, 15]],
    ["saturate", 50, [200, 70, 30]],
    ["sa", 50, [200, 70, 30]],
    ["desaturate", 50, [200, 20, 30]],
    ["de", 50, [200, 20, 30]],
    ["absLighten", 90, [200, 40, 100]],
    ["absDarken", 5, [200, 40, 25]],
    ["absSaturate", 5, [200, 45, 30]],
    ["absDesaturate", 50, [200, 0, 30]],
    ["rotate", 200, [40, 40, 30]],
    ["ro", -210, [350, 40, 30]],
    ["hue", 10, [10, 40, 30]],
    ["saturation", 10, [200, 10, 30]],
    ["lightness", 10, [200, 40, 10]],
  ])("%s(%d) works on the channels of the colour's own space", (operation, amount, expected) => {
    for (const space of [hsl, hsv, hsluv, okhsl]) {
      expect(channels(space(200, 40, 30)[operation](amount))).toEqual(expected);
    }
  });

  it("rounds once, so that many small steps do not drift", () => {
    let walked = hsluv("#002b36");
    for (let step = 0; step < 360; step++) walked = walked.rotate(1).absLighten(0.1).absDarken(0.1);
    expect(walked.hex).toBe("#002b36");
  });

  it("mixes hue and saturation as a vector, and blends in RGB", () => {
    expect(hsl(0, 100, 50).mix(hsl(180, 100, 50), 50).hex).toBe("#808080");
    expect(hsl(350, 100, 50).mix(hsl(30, 100, 50), 50).h).toBeCloseTo(10);
    expect(color("#000000").blend("#ff8040", 0.25).hex).toBe("#402010");
    expect([-1, -0.5, 0.5].map((amount) => color("#804020").shade(amount).hex)).toEqual([
      "#000000",
      "#402010",
      "#c0a090",
    ]);
    expect(color("#804020").brighten(100).hex).toBe("#ff8040");
  });

  it("measures contrast as WCAG does, and picks the more readable of black and white", () => {
    fc.assert(
      fc.property(hexes, hexes, (text, ground) => {
        expect(color(text).contrast(ground)).toBeCloseTo(wcagContrast(text, ground), 6);
        const best = Math.max(wcagContrast("#000", ground), wcagContrast("#fff", ground));
        expect(color(ground).readable().contrast(ground)).toBeCloseTo(best, 6);
      }),
      SEED,
    );
  });

  it("reaches a contrast with the least change of lightness", () => {
    fc.assert(
      fc.property(hexes, hexes, fc.constantFrom(hsl, hsluv, okhsl), (text, ground, space) => {
        const mended = space(text).withContrast(ground, 4.5);
        expect(wcagContrast(mended.hex, ground)).toBeGreaterThanOrEqual(4.5);
        if (wcagContrast(text, ground) >= 4.5) expect(mended.hex).toBe(text);
        else expect(mended.contrast(ground)).toBeLessThan(4.8);
      }),
      { ...SEED, numRuns: 500 },
    );
  });
});

describe("xterm indexes", () => {
  it("gives each of 16 to 255 its own colour back", () => {
    const indexes = Array.from({ length: 240 }, (_, offset) => offset + 16);
    expect(indexes.map((index) => color(xtermHex(index)).cterm)).toEqual(indexes);
  });

  it("finds the nearest in Oklab", () => {
    const distance = differenceEuclidean("oklab");
    const all = Array.from({ length: 240 }, (_, offset) => xtermHex(offset + 16));
    fc.assert(
      fc.property(hexes, (hex) => {
        const least = Math.min(...all.map((other) => distance(hex, other)));
        expect(distance(hex, xtermHex(color(hex).cterm))).toBeCloseTo(least, 3);
      }),
      { ...SEED, numRuns: 300 },
    );
  });

  it("takes a grey for a dark background, not the cube's strong blue", () => {
    expect([color("#192330").cterm, color("#ff8700").cterm]).toEqual([235, 208]);
  });
});
