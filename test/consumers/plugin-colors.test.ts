import { expect, it } from "vitest";
import {
  choice,
  color,
  defineTheme,
  extend,
  filterGroups,
  hsl,
  hsluv,
  importTheme,
  okhsl,
  resolve,
  standard,
} from "../../src/index.ts";
import { describeEditors } from "../support/editors.ts";
import { folder } from "../support/project.ts";
import { ACCENTS, seeded } from "../support/random.ts";
import { randomThemes } from "../support/random-themes.ts";
import { asGroups, differences, pluginAndBuilds } from "../support/setup.ts";

const onStandard = extend(standard, {
  name: "on-standard",
  palette: { bg: okhsl(250, 20, 12), fg: "#d5dae2", red: { base: "#e06c75", bright: "#ff8890" }, accent: "cyan" },
  roles: ({ palette }) => ({ syntax: { keyword: palette.orange.lighten(5), string: "syntax.string.bright" } }),
  groups: { Comment: { inherit: "Comment", italic: true }, Quote: { link: "@string" } },
});

const withOperations = defineTheme({
  name: "operations",
  options: { contrast: choice(["soft", "medium", "hard"], "medium"), boldKeywords: false, gutter: { filled: true } },
  palette: ({ options }) => ({
    bg: { soft: "#2a2c33", medium: hsluv(260, 20, 10), hard: "#08090b" }[options.contrast],
    fg: hsl(40, 20, 85),
    red: "#e46876",
    green: { base: "#98bb6c", dim: (palette) => palette.green.darken(30) },
    blue: "oklch(72% 0.1 250)",
    glass: "#ffffff18",
    ramp: ["#334455", (palette) => palette.bg.blend(palette.fg, 0.4)],
  }),
  cterm: { red: 167, green: 107 },
  roles: ({ palette }) => ({
    syntax: { keyword: palette.red.rotate(40).desaturate(20), string: "green" },
    ui: { line: palette.bg.lighten(6) },
  }),
  groups: ({ palette, roles, options }) => ({
    Normal: { fg: palette.fg, bg: palette.bg },
    Comment: (g) => ({ fg: g.Normal.fg.mix(palette.bg, 45), italic: true }),
    Statement: { fg: roles.syntax.keyword, bold: options.boldKeywords },
    String: { fg: "syntax.string" },
    Function: { fg: hsl(palette.blue).absSaturate(10).withContrast(palette.bg, 7) },
    Type: { fg: color("#c8b060").blend(palette.green.dim, 0.3), ctermfg: palette.green.bright },
    ErrorMsg: { fg: palette.red, bg: "bg", underline: true },
    CursorLine: { bg: roles.ui.line },
    Visual: { bg: palette.glass },
    Search: { fg: palette.blue.readable(), bg: palette.blue.brighten(-10).shade(0.1) },
    MatchParen: { fg: palette.ramp[1], bg: palette.ramp[0] },
    SignColumn: { bg: options.gutter.filled && !options.transparent ? palette.bg.shade(-0.2) : "NONE" },
    StatusLine: { fg: "fg", bg: palette.bg.absLighten(options.boldKeywords && options.contrast === "hard" ? 14 : 8) },
    NormalFloat: { bg: palette.bg.darken(15) },
    DiagnosticVirtualTextError: { link: "ErrorMsg" },
    DiagnosticUnderlineError: { sp: "red", underline: true },
  }),
  modules: { tree: ({ palette }) => ({ NeoTreeNormal: { bg: palette.bg }, Odd: { fg: palette.red.hue(300) } }) },
  terminal: ({ palette }) => ({ ansi: { yellow: palette.red.mix(palette.green, 50) } }),
  statusline: { insert: "green.dim" },
});

const SCHEME = `[colors.primary]
background = "#1c1f26"
foreground = "#c9ccd3"
[colors.normal]
red = "#d0616a"
green = "#8fb573"
yellow = "#d8b56d"
blue = "#6c9bd2"`;

const DATA = {
  name: "imported",
  palette: { bg: "#f6f2ea", fg: "#33302b", red: "#b03a3a", green: "#3f7a3a", blue: "#2f62a8", line: "#e8e2d4" },
  groups: {
    Normal: { fg: "palette.fg", bg: "palette.bg" },
    SignColumn: { bg: "palette.bg" },
    GitSignsAdd: { fg: "palette.green", bg: "#f6f2ea" },
    Comment: { fg: "#8a8478", italic: true, cterm: "NONE" },
    Statement: { fg: "palette.red", bold: true, ctermfg: 124 },
    Function: { fg: "palette.blue" },
    String: { fg: "palette.green" },
    CursorLine: { bg: "palette.line" },
    StatusLine: { fg: "palette.fg", bg: "palette.line", reverse: true },
    Search: { link: "Statement" },
    MatchParen: { link: "Function" },
  },
};

/** Random changes. `entries` and `roles` are the names that may change, and `own` makes the theme's own options. */
function randomChanges(seed: number, count: number, entries: string[], roles: string[], own = (_) => ({})) {
  const random = seeded(seed);
  const { next, hex, pick } = random;
  const maybe = (share: number, value: object) => (next() < share ? value : {});
  const anyColor = () => pick([hex(), hex(), `hsl(${Math.round(next() * 360)} 60% 55%)`, "tomato", `${hex()}c0`]);
  return Array.from({ length: count }, () => {
    const isDark = next() < 0.6;
    const ends = { bg: hex(isDark ? [0, 25] : [85, 100], 50), fg: hex(isDark ? [70, 100] : [0, 35], 40) };
    const accents = entries
      .filter(() => next() < 0.25)
      .map((name) => [name, next() < 0.2 ? { bright: hex() } : anyColor()]);
    const changed = {};
    for (const [kind, name] of roles.filter(() => next() < 0.15).map((path) => path.split("."))) {
      changed[kind] = { ...changed[kind], [name]: pick([hex(), "red.bright", "palette.blue", `${kind}.${name}.dim`]) };
    }
    return {
      palette: { ...pick([ends, ends, { bg: ends.bg }, {}]), ...Object.fromEntries(accents) },
      roles: changed,
      options: {
        ...maybe(0.25, {
          transparent: pick([true, { floats: true }, { statusline: true }, { floats: true, statusline: true }]),
        }),
        ...maybe(0.2, { dimInactive: true }),
        ...maybe(0.15, { inverse: { [pick(["matchParen", "visual", "search"])]: true } }),
        ...maybe(0.2, {
          styles: { [pick(["comments", "keywords", "strings"])]: pick(["bold", "italic,underline", "NONE"]) },
        }),
        ...maybe(0.2, { [pick(["noItalic", "noBold", "noUnderline"])]: true }),
        ...maybe(0.15, {
          diagnostics: pick([{ virtualText: "italic", background: false }, { underline: "underdotted" }]),
        }),
        ...maybe(0.15, {
          colorblind: { [pick(["protan", "deutan", "tritan"])]: pick([1, 0.45]), simulate: next() < 0.3 },
        }),
        ...own(random),
      },
      overrides: maybe(0.25, {
        [pick(["Comment", "CursorLine", "Statement"])]: { [pick(["fg", "bg"])]: hex(), bold: true },
      }),
    };
  });
}

const STANDARD_ROLES = [
  "syntax.keyword",
  "syntax.type",
  "diag.error",
  "git.add",
  "ui.float",
  "ui.accent",
  "ui.muted",
  "diff.text",
];
const standardChanges = (count: number) =>
  randomChanges(1, count, [...ACCENTS, "bgFloat", "fgMuted"], STANDARD_ROLES, ({ next }) => ({
    // With every module, one case takes ten times as long.
    moduleDefault: next() < 0.1,
    modules: { leap: { enable: true, harsh: next() < 0.3, background: next() < 0.7 }, telescope: true, neo_tree: true },
  }));
const ownChanges = (seed: number, count: number) =>
  randomChanges(seed, count, ["red", "green", "blue", "glass"], ["syntax.keyword", "ui.line"], ({ next, pick }) => ({
    ...{ contrast: pick(["soft", "medium", "hard"]), boldKeywords: next() < 0.5, gutter: { filled: next() < 0.5 } },
    modules: { tree: next() < 0.7 },
  }));

/** Overrides that link to, copy and clear each other's groups. None has a cycle, which a build refuses. */
function tangledChanges(count: number) {
  const { next, hex, pick } = seeded(6);
  const names = ["String", "Character", "Constant", "Number", "Float", "Statement", "Keyword", "Title", "Todo"];
  const attributes = () =>
    pick([{ fg: hex() }, { bg: hex() }, { italic: true }, { undercurl: true }, { underline: true }]);
  const change = () =>
    pick([{}, attributes(), attributes(), { link: pick(names) }, { link: pick(names), ...attributes() }]);
  const builds = ({ overrides }) => {
    try {
      return resolve(extend(onStandard, { groups: asGroups(overrides) }));
    } catch (error) {
      expect(error.message).toContain("a cycle of references");
      return false;
    }
  };
  return Array.from({ length: count }, () => ({
    options: { moduleDefault: false },
    overrides: Object.fromEntries(names.filter(() => next() < 0.6).map((name) => [name, change()])),
  }))
    .filter(({ overrides }) => names.every((name) => overrides[name]?.link !== name))
    .filter(builds);
}

const imported = (file: string, text: string) => importTheme(`${folder({ [file]: text })}/${file}`);

const SUITES = {
  "a theme on standard": () => [onStandard, standardChanges(150)],
  "a theme with operations and options of its own": () => [withOperations, ownChanges(2, 200)],
  "overrides that depend on each other": () => [onStandard, tangledChanges(100)],
  "shades that are translucent, or that read themselves": () => [
    withOperations,
    [
      { palette: { red: { base: "#335577", bright: "#ffaaaa80", dim: "#0c63b280" } } },
      { palette: { bg: "#fafafa", green: { base: "#33557780", bright: "#00ff00", dim: "#004400" } } },
      { palette: { red: { base: "red.bright" }, blue: { base: "blue.dim", bright: "fg" } } },
      { palette: { red: { bright: "red.bright.bright" }, fg: { dim: "fg.dim" } } },
      { roles: { syntax: { string: { bright: "bg" } } } },
    ],
  ],
  "a background that has no index": () => [
    withOperations,
    [{ overrides: { Normal: { bg: "#154e5d", ctermbg: "NONE" } } }],
  ],
  "a fill with one of the first 16 indexes, whose colour another group has too": () => [
    extend(withOperations, { groups: { Visual: { bg: "#334455", ctermbg: 8 }, Folded: { bg: "#334455" } } }),
    [{}, { options: { transparent: true } }],
  ],
  "a palette with indexes, which reach groups through roles and operations that change nothing": () => [
    extend(onStandard, {
      palette: { green: "#98c379" },
      cterm: { red: 160, green: 2, fg: 15 },
      groups: ({ palette }) => ({ Todo: { fg: palette.green.withContrast(palette.bg, 3) } }),
    }),
    [{}, { options: { noItalic: true } }, { palette: { bg: "#000000" } }, { palette: { red: "#ff5555" } }],
  ],
  "a module's group that is cleared, and links to one that a later option changes": () => [
    extend(onStandard, {
      groups: { SignColumn: { link: "DiagnosticVirtualTextHint" }, DiffText: { link: "DiagnosticVirtualTextHint" } },
    }),
    [{ options: { transparent: true, diagnostics: { virtualText: "bold" } } }],
  ],
  "an option that gives a module the only magenta of a theme": () => [
    defineTheme({
      name: "sparse",
      options: { loud: false },
      groups: { Normal: { fg: "#d0d0d0", bg: "#101010" } },
      modules: { tree: { groups: ({ options }) => ({ TreeRoot: { fg: options.loud ? "#d070e0" : "#909090" } }) } },
    }),
    [{ options: { loud: true } }],
  ],
  "a data theme": () => [
    imported("imported.json", JSON.stringify(DATA)),
    randomChanges(3, 100, ["red", "green", "line"], []),
  ],
  "an imported terminal scheme": () => [
    extend(imported("scheme.toml", SCHEME), { options: { moduleDefault: false } }),
    randomChanges(4, 40, ["red", "green", "cyan"], STANDARD_ROLES),
  ],
  "a theme after a step that drops groups": () => [
    withOperations,
    ownChanges(5, 30).map(({ overrides: _, ...change }) => change),
    filterGroups(["!Type", "!Odd"]),
  ],
};

const made = {};

describeEditors(["nvim", "current/nvim"], "setup() with random palettes, roles and options", (editor) => {
  it.each(Object.keys(SUITES))("gives what a build gives, for %s", { timeout: 600_000 }, async (title) => {
    const [theme, changes, ...steps] = SUITES[title]();
    made[title] ??= await pluginAndBuilds(theme, changes, ...steps);
    expect(differences(editor, theme.name, made[title])).toEqual({ result: "", messages: "" });
  });
});

describeEditors(["current/nvim"], "setup() for random groups", (editor) => {
  it.each([
    ["by themselves", defineTheme],
    ["on standard", (definition) => extend(standard, definition)],
  ])("gives what a build gives, %s", { timeout: 600_000 }, async (_, themeOf) => {
    for (const [at, { definition, changes }] of randomThemes(7, 20).entries()) {
      const files = await pluginAndBuilds(themeOf(definition), changes);
      expect(differences(editor, "random", files), `theme ${at}`).toEqual({ result: "", messages: "" });
    }
  });
});

describeEditors(["current/nvim"], "That comparison", (editor) => {
  it("fails when a constant in the Lua changes", async () => {
    const files = await pluginAndBuilds(onStandard, standardChanges(4));
    const path = "lua/on-standard/themewright/standard.lua";
    const changed = files[path].join("\n").replace("0.075", "0.085");
    expect(changed).not.toBe(files[path].join("\n"));
    expect(differences(editor, "on-standard", { ...files, [path]: changed }).result).toMatch(
      /^case \d: \S+ is .*, but built /,
    );
  });
});
