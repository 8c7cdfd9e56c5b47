import { colorsNamed } from "culori";
import { expect, it } from "vitest";
import { correctVision, simulateVision } from "../../src/core/color/vision.ts";
import { nearestXterm, xtermHex } from "../../src/core/color/xterm.ts";
import * as api from "../../src/index.ts";
import { textOn, tryColor } from "../../src/kit.ts";
import { describeLua, differences } from "../support/lua.ts";
import { REPOSITORY, read } from "../support/project.ts";
import { seeded } from "../support/random.ts";

const CONSTRUCTORS = { ...api };
const { color } = api;
const { next, between, pick, hex } = seeded(11);
const times = <Item>(length: number, make: () => Item) => Array.from({ length }, make);
const snake = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const EDGES = ["#000000", "#ffffff", "#808080", "#010101", "#fefefe", "#ff0000", "#00ff00", "#0000ff", "#ffff00"];
const anyHex = () => (next() < 0.2 ? pick(EDGES) : hex());
const whole = (low: number, high: number) => () => [Math.round(between(low, high))];

const cylinder = () => [between(-400, 400), between(-10, 110), between(-5, 105)];
const unit = () => times(3, () => between(-0.05, 1.05));
const SPACES = {
  ...{ hsl: cylinder, hsv: cylinder, hsluv: cylinder, okhsl: cylinder, lrgb: unit, xyz: unit, lms: unit },
  rgb: () => times(3, () => between(-10, 270)),
  oklab: () => [next(), between(-0.3, 0.3), between(-0.3, 0.3)],
  oklch: () => [next(), between(0, 0.35), between(0, 360)],
};

const each = (names: string, args: () => unknown[]) => names.split(" ").map((name) => [name, args] as const);
/** Every member of a colour that gives a colour, with a way to make arguments for it; a field has none. */
const OPERATIONS = [
  ...each("lighten darken saturate desaturate li da sa de brighten", whole(-30, 100)),
  ...each("absLighten absDarken absSaturate absDesaturate", whole(-40, 40)),
  ...each("rotate ro hue", whole(-400, 400)),
  ...each("saturation lightness", whole(-5, 105)),
  ...each("mix", () => [anyHex(), Math.round(between(-5, 105))]),
  ...each("blend", () => [anyHex(), Math.round(between(-1, 21)) / 20]),
  ...each("shade", () => [Math.round(between(-11, 11)) / 10]),
  ...each("withContrast", () => [anyHex(), pick([1.5, 3, 4.5, 7, 15])]),
  ...each("readable", () => []),
  ...each("base bright dim", () => undefined),
];

const CHAINS = times(4000, () => {
  const [space, channels] = pick(Object.entries(SPACES));
  const start = next() < 0.5 ? [anyHex()] : [...channels(), ...(next() < 0.1 ? [next()] : [])];
  const steps = times(pick([0, 1, 2, 3, 4]), () => pick(OPERATIONS)).map(([name, args]) => ({ name, args: args() }));
  return { space, start, steps: steps.map((step) => ({ ...step, lua: snake(step.name) })) };
});

const CSS_ARGUMENTS =
  "0 1 .5 0.25 +20 -0.1 100 200 1e1 2.5e-1 50% 100% 12.5% 120% -5% none 90deg 1rad .3turn 50grad 1px 1. x";
const CSS_HEADS = "rgb( rgba( hsl( hsla( hwb( lab( lch( oklab( oklch( RGB( hsv(".split(" ");
const PROFILES = "srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65 cmyk".split(" ");
const WRITTEN = [
  ...Object.keys(colorsNamed),
  ...read(REPOSITORY, "src/core/color/vim-names.ts").match(/[a-z\d]+(?=:[\da-f]{6})/g),
  ...["#abc", "#ABCD", "#a1b2c3", " #A1B2C3 ", "#a1b2c380", "#a1b2c3ff", "a1b2c3", "0xA1B2C3", "#abcde", "abc", "face"],
  ...["DarkBlue", "Light Sea Green", "grey50", "Grey", "transparent", "constructor", "NONE", "", "re.", "red(", "%"],
  ...["rgb:f/80/123", "rgb:ffff/0/8000", "rgb:fffff/0/0", "rgb(1 2 3", "rgb(1,2,3", "rgb(1 2 3) x", "rgb (1 2 3)"],
  ...[0, 0xff8800, 0xffffff, 0x1000000, -1, 1.5, true, {}],
  ...times(6000, () => {
    const head = next() < 0.75 ? pick(CSS_HEADS) : `color(${pick(PROFILES)} `;
    const parts = times(pick([3, 3, 3, 3, 3, 3, 2, 4]), () => pick(CSS_ARGUMENTS.split(" ")));
    const [gap, beforeAlpha] = pick([
      [" ", " / "],
      [" ", "/"],
      [", ", ","],
    ]);
    return `${head}${parts.join(gap)}${next() < 0.3 ? beforeAlpha + pick(CSS_ARGUMENTS.split(" ")) : ""})`;
    // CSS has no angle for a chroma, though culori lets one through.
  }).filter((text) => !/lch\(\S+ \S*(deg|rad|turn)/.test(text)),
];

describeLua("the colours of a plugin", (run) => {
  const PRELUDE = 'local color = require("my.theme.color")';
  const compare = (body: string, cases, expected) =>
    differences(cases, run(`${PRELUDE} return function(case) ${body} end`, cases), cases.map(expected));

  it("gives what a build gives for any chain of operations in any space", () => {
    const body = `
      local value = color[case.space](unpack(case.start))
      for _, step in ipairs(case.steps) do
        value = step.args and value[step.lua](value, unpack(step.args)) or value[step.lua]
      end
      return table.concat({ tostring(value), value.space, value.cterm, tostring(value.is_dark), value.rgb.g }, " ")`;
    const expected = ({ space, start, steps }) => {
      const end = steps.reduce(
        (at, { name, args }) => (args ? at[name](...args) : at[name]),
        CONSTRUCTORS[space](...start),
      );
      return [end, end.space, end.cterm, end.isDark, end.rgb.g].join(" ");
    };
    expect(compare(body, CHAINS, expected)).toEqual([]);
  });

  it("reads every way of writing a colour that a build reads, and no other", () => {
    const body = 'local value = color.try(case) return value and value.hex .. " " .. value.space';
    const expected = (text) => (tryColor(text) ? `${color(text)} ${color(text).space}` : "nil");
    expect(compare(body, WRITTEN, expected)).toEqual([]);
  });

  it("finds the same text for a background", () => {
    const cases = times(500, () => [anyHex(), times(pick([0, 1, 2, 3]), anyHex), pick([3, 4.5, 7])]);
    const expected = ([bg, choices, ratio]) => textOn(color(bg), choices.map(color), ratio).hex;
    expect(compare("return color.text_on(unpack(case))", cases, expected)).toEqual([]);
  });

  it("finds the same xterm colour, also where some are taken", () => {
    const hexes = [...times(1500, anyHex), ...Array.from({ length: 256 }, (_, index) => xtermHex(index))];
    const greys = Array.from({ length: 256 }, (_, level) => color(level * 0x010101).hex);
    const cases = [...hexes, ...greys].flatMap((one) => [[one], [one, [nearestXterm(one), 235, 236]]]);
    const body = `local taken = case[2] and { [case[2][1]] = true, [case[2][2]] = true, [case[2][3]] = true }
      return require("my.theme.xterm").nearest(case[1], taken)`;
    expect(compare(body, cases, ([one, taken]) => String(nearestXterm(one, taken)))).toEqual([]);
  });

  it("simulates and corrects colour vision alike", () => {
    const severity = () => pick([undefined, 0, 1, 0.3, next()]);
    const cases = times(600, () => [anyHex(), { protan: severity(), deutan: severity(), tritan: severity() }]);
    const body = `local vision, value = require("my.theme.vision"), color(case[1])
      return vision.simulate(value, case[2]) .. " " .. vision.correct(value, case[2])`;
    const expected = ([one, kinds]) => `${simulateVision(color(one), kinds)} ${correctVision(color(one), kinds)}`;
    expect(compare(body, cases, expected)).toEqual([]);
  });

  it("restores a build's colour with the hue that a grey cannot show", () => {
    const cases = [{ space: "okhsl", ...api.okhsl(250, 0, 40).srgb, channels: [250, 0, 40] }];
    expect(compare("return color.restore(case):saturation(60)", cases, () => api.okhsl(250, 60, 40).hex)).toEqual([]);
  });

  it("says what is wrong with a value", () => {
    const cases = ['color("bleu")', 'color("red"):lighten("10")', "color.hsl(1, 2)", 'color("red"):blend(nil, 1)'];
    expect(run(`return function(code) return loadstring('${PRELUDE} return ' .. code)() end`, cases)).toEqual([
      expect.stringMatching(/^error: "bleu" is not a colour\. Write hex/),
      'error: lighten() takes a number, not "10".',
      "error: hsl() takes three numbers or one colour, not { 1, 2 }.",
      expect.stringMatching(/^error: nil is not a colour/),
    ]);
  });
});
