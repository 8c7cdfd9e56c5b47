import { describe, expect, it } from "vitest";
import {
  color,
  colorblind,
  defineTheme,
  extend,
  family,
  kitty,
  mapColors,
  resolve,
  transparent,
} from "../../../src/index.ts";
import { emit } from "../../support/emit.ts";
import { dawn, dusk, glass } from "../../support/themes.ts";

const base = extend(dusk, {
  groups: {
    signcolumn: { fg: "#555566", bg: "#111118", ctermbg: 233 },
    GitSignsAdd: { fg: "#9ccb86", bg: "#111118" },
    DiagnosticSignError: { fg: "#f07882", bg: "#441111" },
    NormalFloat: { fg: "#d4d8e2", bg: "#10131a" },
    NeoTreeNormal: { link: "NormalFloat" },
    EndOfBuffer: { link: "Normal" },
    Cursor: { fg: "bg", bg: "fg" },
    ColorColumn: (g) => ({ bg: g.Normal.bg.lighten(5) }),
    MatchParen: { fg: "#171b24", bg: "#eba06a", bold: true },
    "@function": { link: "Function" },
    "@function.builtin": { link: "Special" },
  },
  modules: { tree: { TreeFile: { fg: "#ffffff" } } },
});
const withOptions = (options, theme = base) => resolve(extend(theme, { options }));
const plain = (value) => JSON.parse(JSON.stringify(value));

function problemsOf(options) {
  try {
    withOptions(options);
    return [];
  } catch (error) {
    return error.message.split("\n");
  }
}

describe("transparent", () => {
  const [before, after] = [resolve(base), withOptions({ transparent: true })];

  it("clears the page, the gutter and sidebars, and keeps their text", () => {
    expect(plain(after.groups)).toEqual({
      ...plain(before.groups),
      Normal: { fg: "#d4d8e2" },
      EndOfBuffer: { link: "Normal", fg: "#d4d8e2" },
      signcolumn: { fg: "#555566" },
      GitSignsAdd: { fg: "#9ccb86" },
      NeoTreeNormal: { fg: "#d4d8e2" },
    });
  });

  it("leaves ports their real background", async () => {
    expect(plain([after.ui, after.terminal])).toEqual(plain([before.ui, before.terminal]));
    expect(await emit(base, transparent(), kitty())).toEqual(await emit(base, kitty()));
  });

  it("is also a transform, for a theme or a family, and keeps what earlier steps did", async () => {
    expect(plain((await emit(base, transparent())).groups)).toEqual(plain(after.groups));
    const both = await emit(
      family("both", [dusk, dawn]),
      mapColors(() => "#123456"),
      transparent(),
    );
    expect(plain(both.map(({ groups }) => groups.Normal))).toEqual([{ fg: "#123456" }, { fg: "#123456" }]);
  });
});

describe("dimInactive", () => {
  const black = defineTheme({ name: "black", groups: { Normal: { fg: "#ffffff", bg: "#000000" } } });

  it.each([dusk, dawn, black])("gives the other windows of $name a background that is a little different", (theme) => {
    const { Normal, NormalNC } = withOptions({ dimInactive: true }, theme).groups;
    expect(NormalNC.bg.contrast(Normal.bg)).toBeGreaterThan(1.02);
    expect(NormalNC.fg.contrast(NormalNC.bg)).toBeGreaterThan(7);
  });

  it.each([base, glass])("fades their text where $name has no background to darken", (theme) => {
    const { groups, ui } = withOptions({ dimInactive: true, transparent: true }, theme);
    expect(groups.NormalNC.bg).toBeUndefined();
    expect(groups.NormalNC.fg.contrast(ui.background)).toBeLessThan(groups.Normal.fg.contrast(ui.background));
  });
});

describe("styles", () => {
  it("replace the theme's own, and keep the colours", () => {
    const { groups } = plain(withOptions({ styles: { comments: "NONE", keywords: ["italic", "underline"] } }));
    expect(groups.Comment).toEqual({ fg: "#7b8499" });
    expect(groups.Statement).toEqual({ fg: "#c79bf0", italic: true, underline: true });
  });

  it("reach a group that links out of its kind, without changing what it links to", () => {
    const { groups } = plain(withOptions({ styles: { functions: "bold", conditionals: "italic" } }));
    expect(groups["@function"]).toEqual({ link: "Function", fg: "#7fb0f0", bold: true });
    expect(groups["@function.builtin"]).toEqual({ fg: "#6fcdd0", bold: true });
    expect(groups.Special).toEqual({ fg: "#6fcdd0" });
    expect(groups.Conditional).toEqual({ fg: "#c79bf0", italic: true });
  });
});

it("draws in inverse only what is asked for", () => {
  const { groups } = plain(withOptions({ inverse: { visual: true, matchParen: true } }));
  expect(groups.Visual).toEqual({ reverse: true });
  expect(groups.MatchParen).toEqual({ fg: "#eba06a", bold: true, reverse: true });
  expect(groups.Search).toEqual({ fg: "#171b24", bg: "#e3c778" });
});

it("keeps a module's settings when a later layer switches it, and its switch when one adds settings", () => {
  const set = extend(base, { options: { modules: { tree: { icons: true } } } });
  const off = extend(base, { options: { modules: { tree: false } } });
  for (const theme of [
    withOptions({ modules: { tree: false } }, set),
    withOptions({ modules: { tree: { icons: true } } }, off),
  ]) {
    expect(theme.options.modules.tree).toEqual({ enable: false, icons: true });
    expect(theme.groups.TreeFile).toBeUndefined();
  }
});

describe("colorblind", () => {
  const signals = defineTheme({
    name: "signals",
    groups: {
      Normal: { fg: "#cccccc", bg: "#000000" },
      Red: { fg: "#ff0000" },
      Bad: { fg: "#c86450" },
      Good: { fg: "#789646" },
    },
  });

  // Rows of the matrices that Machado, Oliveira and Fernandes published.
  // biome-ignore format: one matrix a line
  it.each([
    [{ protan: 1 }, [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]]],
    [{ deutan: 1 }, [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]]],
    [{ deutan: 0.5 }, [[0.547494, 0.607765, -0.155259], [0.181692, 0.781742, 0.036566], [-0.01041, 0.027275, 0.983136]]],
    [{ tritan: 1 }, [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.3039]]],
  ])("simulates %j with the published matrix, in linear RGB", (severity, matrix) => {
    const decode = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
    const encode = (linear) => Math.round(255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055));
    const { groups } = withOptions({ colorblind: { ...severity, simulate: true } }, signals);
    for (const [name, { fg }] of Object.entries(resolve(signals).groups)) {
      const [r, g, b] = Object.values(fg.rgb).map(decode);
      const seen = matrix.map((row) => encode(Math.min(1, Math.max(0, row[0] * r + row[1] * g + row[2] * b))));
      expect(Object.values(groups[name].fg.rgb), name).toEqual(seen);
    }
  });

  it("moves red and green apart for the eye that confuses them", async () => {
    const gap = async (...steps) => {
      const { groups } = await emit(signals, ...steps, colorblind({ deutan: 1, simulate: true }));
      return color(groups.Bad.fg).distance(groups.Good.fg);
    };
    expect(await gap(colorblind({ deutan: 1 }))).toBeGreaterThan(2 * (await gap()));
  });

  it("gives the same as an option and as a transform, terminal colours included", async () => {
    const [option, step] = [
      withOptions({ colorblind: { tritan: 0.6 } }),
      await emit(base, colorblind({ tritan: 0.6 })),
    ];
    expect(plain([option.groups, option.terminal])).toEqual(plain([step.groups, step.terminal]));
    expect(plain(option.terminal)).not.toEqual(plain(resolve(base).terminal));
  });

  it("refuses a transform without a sound severity", () => {
    expect(() => colorblind({ deutan: 60 })).toThrow("colorblind(): deutan takes a severity from 0 to 1, not 60.");
    expect(() => colorblind({})).toThrow("needs a severity");
    expect(() => colorblind()).toThrow("takes an object such as { deutan: 1 }");
  });
});

describe("checking", () => {
  it("reports every wrong option at once, with the nearest right name", () => {
    expect(
      problemsOf({
        transparent: "yes",
        dim_inactive: true,
        styles: { comment: "italic", strings: "itallic", types: 1 },
        inverse: true,
        modules: { tre: false, tree: { enabled: false } },
        colorblind: { deutan: 2 },
      }),
    ).toEqual([
      'options.transparent: takes true or false, not "yes".',
      expect.stringContaining('options.dim_inactive: is not an option. Did you mean "dimInactive"?'),
      'options.styles.comment: is not a kind of syntax. Did you mean "comments"?',
      'options.styles.strings: has the unknown style "itallic". Did you mean "italic"?',
      'options.styles.types: takes styles such as "bold,italic", not 1.',
      "options.inverse: takes an object such as { visual: true }, not true.",
      'options.modules.tre: is not a module of this theme. Did you mean "tree"?',
      'options.modules.tree.enabled: is not a setting. Did you mean "enable"?',
      "options.colorblind.deutan: takes a severity from 0 to 1, not 2.",
    ]);
  });

  it("lets an author's own options through to the groups", () => {
    const theme = extend(dusk, {
      options: { transparentFloats: true, mode: "calm", reverse: true },
      groups: ({ options }) => ({ Title: { bold: options.transparentFloats } }),
    });
    expect(resolve(theme).groups.Title.bold).toBe(true);
  });
});
