import { describe, expect, it } from "vitest";
import { type Recording, recordTheme } from "../../../src/core/theme/record.ts";
import { withOptions } from "../../../src/core/theme/resolve.ts";
import { defineTheme, extend, hsl, merge, type ResolvedTheme, resolve, standard } from "../../../src/index.ts";
import { Color } from "../../../src/kit.ts";

const DARK = { bg: "#101020", fg: "#ddddee" };
const LIGHT = { bg: "#fafaf0", fg: "#222233", red: "#a02030" };

const themeOf = (palette: object, more: object = {}) => extend(standard, { name: "a", palette, ...more } as never);
const likenessOf = (palette: object, more?: object) => recordTheme(resolve(themeOf(palette, more))).likeness();
const asData = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

describe("the likeness of two recordings", () => {
  type Colors = { palette: { red: { lighten(percent: number): unknown } } };
  const lighter = (percent: number) => ({
    groups: ({ palette }: Colors) => ({ LeapLabel: { fg: palette.red.lighten(percent) } }),
  });

  it("is the same where only the palettes differ", () => {
    expect(likenessOf(DARK, lighter(5))).toBe(likenessOf(LIGHT, lighter(5)));
    expect(likenessOf(DARK, lighter(5))).toBeTypeOf("string");
  });

  it("differs with a formula, a style, a module, a setting or the names of the colours", () => {
    const all = [
      likenessOf(DARK),
      likenessOf(DARK, lighter(5)),
      likenessOf(DARK, lighter(6)),
      likenessOf(DARK, { groups: { Mine: { fg: "#ff0000" } } }),
      likenessOf(DARK, { groups: { Mine: { fg: "#ff0001" } } }),
      likenessOf(DARK, { groups: { Mine: { fg: "#ff0000", bold: true } } }),
      likenessOf(DARK, { modules: { mine: { Mine: { fg: "#ff0000" } } } }),
      likenessOf(DARK, { options: { modules: { leap: { harsh: true } } } }),
      likenessOf({ ...DARK, tomato: "#ff0000" }),
    ];
    expect(new Set(all.filter(Boolean)).size).toBe(all.length);
  });

  it("is missing where a theme reads an option or a group, or is translucent", () => {
    expect([
      likenessOf(DARK, { groups: ({ options }: ResolvedTheme) => ({ Mine: { bold: !options.transparent } }) }),
      likenessOf(DARK, { groups: { Mine: (groups: ResolvedTheme["groups"]) => ({ fg: groups.LeapLabel?.fg }) } }),
      likenessOf({ ...DARK, blue: "#8888ffcc" }),
    ]).toEqual([undefined, undefined, undefined]);
  });
});

describe("a recording", () => {
  const recordingOf = (palette: object, more?: object) => recordTheme(resolve(themeOf(palette, more)));

  /** A group with the formula of each colour written out. A link is only its target's name. */
  function formulas(recording: Recording, value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => formulas(recording, item));
    if (typeof value !== "object" || value === null) return value;
    if (!Color.is(value)) return "link" in value ? value.link : formulas(recording, Object.entries(value));
    const formula = recording.formulaOf(value);
    return formula ? [formula.operation, formulas(recording, formula.inputs)] : value.hex;
  }

  it.each([
    ["links to a link", themeOf(DARK, { groups: { Mine: { link: "@keyword" }, SignColumn: { link: "@comment" } } })],
    ["copies a link", themeOf(DARK, { groups: { NormalFloat: { inherit: "@keyword", bg: "palette.bg" } } })],
    [
      "has its status line read a link",
      themeOf(DARK, { statusline: ({ groups }) => ({ insert: groups.Character.fg }) }),
    ],
    ["has a layer below it", extend(merge(defineTheme({ name: "low" }), standard), { name: "a", palette: DARK })],
  ])("has a formula for every colour of standard, in a theme that %s", (_, theme) => {
    const recording = recordTheme(resolve(theme));
    const isFixed = ([, { fg, bg, sp }]) => [fg, bg, sp].some((color) => color && !recording.formulaOf(color));
    expect(
      Object.entries(recording.groups)
        .filter(isFixed)
        .map(([name]) => name),
    ).toEqual([]);
  });

  it("gives the values of another with the same likeness that it gives for its own colours", () => {
    type Colors = { palette: Record<string, Color> };
    const groups = ({ palette }: Colors) => ({ Search: { fg: hsl(9, 60, 50).blend(palette.red.bright, 0.3) } });
    const [dark, light] = [DARK, LIGHT].map((palette) => recordingOf(palette, { groups, cterm: { red: 160 } }));
    expect(dark.likeness()).toBe(light.likeness());
    const values = (recording: Recording, valueFor: Recording["valueOf"]) =>
      Object.values(recording.groups).map(({ fg, bg, sp, ctermbg }) =>
        [fg, bg, sp, ctermbg].filter(Color.is).map((color) => JSON.stringify(valueFor(color))),
      );
    expect(values(dark, light.valueLike)).toEqual(values(light, light.valueOf));
  });

  it.each([
    { coc: { background: false } },
    { dropbar: { colored: false }, indent_blankline: { rainbow: true } },
    { leap: { background: false, harsh: true } },
  ])("finds in the modules alone all that changes under the settings %j", (modules) => {
    const more = { groups: { Search: { bold: true } }, options: { modules: { dropbar: { colored: true } } } };
    const theme = resolve(themeOf(DARK, more));
    const [built, turned] = [recordTheme(theme), recordTheme(theme, { modules })];
    const [before, after] = [{}, { modules }].map(built.settingModules());
    const others = Object.entries(built.groups).filter(([name]) => !(name in before.groups));
    const rows = (recording: Recording, groups: object) =>
      Object.fromEntries(Object.entries(groups).map(([name, group]) => [name, formulas(recording, group)]));
    expect(rows(built, { ...Object.fromEntries(others), ...after.groups })).toEqual(rows(turned, turned.groups));
  });

  it.each([
    ["redefines", { LeapLabel: { inherit: "LeapLabel", italic: true } }],
    ["copies", { Mine: { inherit: ["Comment", "leaplabel"] } }],
    ["links to", { Mine: { link: "RainbowRed" } }],
    ["defines beforehand", { rainbowred: { bold: true } }],
    ["has a function that could name", { Mine: () => ({ link: "LeapLabel" }) }],
  ])("does not take the modules alone in a theme that %s one of their groups", (_, groups) => {
    const modules = { leap: { harsh: true }, indent_blankline: { rainbow: true } };
    expect(recordingOf(DARK, { groups }).settingModules()({ modules })).toBeUndefined();
  });

  it("tells whether the models may read a group of a module", () => {
    const mayRead = (groups: object) => {
      const theme = resolve(themeOf(DARK, { groups }));
      return recordTheme(theme).rules.modelsMayReadModules(theme);
    };
    expect([{}, { Added: {} }, { Title: { link: "TelescopeMatching" } }].map(mayRead)).toEqual([false, true, true]);
  });
});

it("the groups that a plugin turns its switches on change as they do in the whole theme, and no other does", () => {
  const groups = { NormalNC: { link: "Normal" }, MyBorder: { link: "CursorLine" }, winbarnc: { link: "Normal" } };
  const whole = resolve(themeOf(DARK, { groups }));
  const turn = recordTheme(whole).rules.turning(whole);
  const some = turn({});
  const definitionOf = (group: ResolvedTheme["groups"][string] | undefined) => group?.link ?? JSON.stringify(group);
  const changes = (theme: ResolvedTheme, turned: ResolvedTheme) =>
    Object.entries(turned.groups)
      .filter(([name, group]) => definitionOf(group) !== definitionOf(theme.groups[name]))
      .map(([name, group]) => [name, definitionOf(group)]);
  expect(Object.keys(some.groups).length).toBeLessThan(Object.keys(whole.groups).length / 4);
  for (const options of [
    { transparent: true },
    { dimInactive: true },
    { transparent: { floats: true, statusline: true }, dimInactive: true },
    { inverse: { matchParen: true, visual: true, search: true } },
  ]) {
    expect(changes(some, turn(options))).toEqual(changes(whole, withOptions(whole, options)));
    expect(changes(some, turn(options))).not.toEqual([]);
  }
});

it.each([
  ["whose models read one", { groups: { Added: {}, GitSignsAdd: { fg: "#00ff88" } } }],
  ["that reads the switches", { groups: ({ options }: ResolvedTheme) => ({ Mine: { bold: !options.modules?.leap } }) }],
])("switching modules off later gives what writing it so does, in a theme %s", (_, more) => {
  const written = themeOf(DARK, { ...more, options: { modules: { leap: true } } });
  const options = { modules: { gitsigns: false, leap: false } };
  const later = withOptions(resolve(written), options);
  expect(asData(later)).toEqual(asData(resolve(extend(written, { options } as never))));
  expect(later.groups.GitSignsAdd).toBeUndefined();
});
