import { beforeAll, expect, it } from "vitest";
import { STYLE_KINDS } from "../../src/core/theme/options/style-kinds.ts";
import { defineTheme, extend, family, mapColors, neovimPlugin, standard, vimColorscheme } from "../../src/index.ts";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { STATE, setupLine } from "../support/plugins.ts";
import { folder } from "../support/project.ts";
import { snakeCased } from "../support/setup.ts";
import { dusk } from "../support/themes.ts";

/** Groups that meet several options at once, read options themselves, or reach their colours through captures. */
const tangled = extend(dusk, {
  name: "tangled-1",
  groups: ({ options }) => ({
    SignColumn: { fg: "#555566", bg: "#111118" },
    WinBarNC: { fg: "#7b8499", bg: "#171b24" },
    MatchParen: { link: "Normal" },
    Identifier: { link: "Normal" },
    NormalFloat: { bg: options.transparent ? "NONE" : "#10131a" },
    OnlyOpaque: options.transparent ? undefined : { fg: "#123456" },
    Both: { bold: Boolean(options.transparent && options.inverse?.search && !options.dimInactive) },
    Conditional: { link: "@keyword.conditional" },
    "@keyword.conditional": { link: "@function.builtin" },
    "@function.builtin": { fg: "#aa7766", underdotted: true },
    "@variable": {},
    viaCapture: { link: "@keyword.conditional" },
  }),
  modules: {
    tree: { NeoTreeNormal: { fg: "#ffffff", bg: "#10131a" }, TreeFile: { link: "@function.builtin" } },
    "git-signs": { GitSignsAdd: { fg: "#9ccb86", bg: "#111118" }, Typedef: { fg: "#00ffff" } },
    python: { filetypes: ["python"], groups: { pythonBuiltin: { link: "@function.builtin" } } },
  },
});
const preset = extend(tangled, {
  options: {
    ...{ transparent: true, dimInactive: true, terminalColors: false, inverse: { visual: true } },
    ...{ moduleDefault: false, modules: { "git-signs": true }, styles: { functions: "bold" } },
  },
});
const full = extend(standard, { name: "full", palette: { bg: "#faf7f0", fg: "#30343c" } });

const bits = (count: number) =>
  Array.from({ length: 2 ** count }, (_, number) =>
    Array.from({ length: count }, (_, bit) => Boolean(number & (1 << bit))),
  );
const flags = ([transparent, dimInactive, matchParen, visual, search, terminalColors, moduleDefault]: boolean[]) => ({
  ...{ transparent, dimInactive, terminalColors, moduleDefault },
  inverse: { matchParen, visual, search },
});
const eachKind = (style: (index: number) => unknown) => ({
  styles: Object.fromEntries(STYLE_KINDS.map((kind, index) => [kind, style(index)])),
});
const STYLED = [
  eachKind(() => "NONE"),
  eachKind((index) => ["bold", ["italic", "underdashed"], "dim,undercurl,underline", "inverse"][index % 4]),
  { ...eachKind((index) => (index % 2 ? "italic" : undefined)), transparent: true, moduleDefault: false },
  { ...eachKind((index) => (index % 2 ? undefined : "bold")), dimInactive: true },
];
const ONE_KIND = STYLE_KINDS.map((kind) => ({ styles: { [kind]: "strikethrough" } }));
const MODULES = [{ modules: { tree: false } }, { modules: { tree: { enable: true }, "git-signs": false } }];

/** The suite for one plugin: each set of options is passed to `setup()`, and also built into a plain colourscheme. */
function equalsBuilds(ids: string[], title: string, theme, sets: object[], ...steps) {
  let built: Promise<string>;
  async function build() {
    const files = await emit(theme, ...steps, neovimPlugin());
    for (const [index, options] of sets.entries()) {
      files[`built/${index}.vim`] = await emit(extend(theme, { options }), ...steps, vimColorscheme());
    }
    return folder(files);
  }
  describeEditors(ids, title, (editor) => {
    beforeAll(() => (built ??= build()), 300_000);

    it(`equals a build for each of ${sets.length} sets of options`, { timeout: 300_000 }, async () => {
      const [dir, { name }] = [await built, await emit(theme)];
      const rounds = sets.map(
        (options, index) => `${setupLine(editor, name, snakeCased(options))}
        colorscheme ${name}
        let s:actual = State()
        colorscheme default
        source ${dir}/built/${index}.vim
        call add(g:result, Changes(State(), s:actual))
        call filter(g:, 'v:key !~# "^terminal_\\|^colors_name"')`,
      );
      const { result, messages } = inEditor(editor, `${STATE}\nlet g:result = []\n${rounds.join("\n")}`, dir);
      const faults = sets.map((options, index) => [JSON.stringify(options), result[index]]);
      expect(messages).toBe("");
      expect(faults.filter(([, changes]) => changes.length > 0).slice(0, 3)).toEqual([]);
    });
  });
}

const EVERY = [...NEOVIMS, ...VIMS];
const MIXED = [{}, ...STYLED, ...ONE_KIND, ...MODULES];

equalsBuilds(EVERY, "setup()", tangled, [...bits(7).map(flags), ...MIXED]);
equalsBuilds(EVERY, "setup() over a theme's own options", preset, [...bits(5).map(flags), ...MIXED]);
equalsBuilds(
  ["current/nvim"],
  "setup() after a transform",
  tangled,
  bits(3).map(flags),
  mapColors((color) => color.rotate(40)),
);
equalsBuilds(
  ["current/nvim"],
  "setup() on standard",
  full,
  bits(5).map((set) => flags([...set, set[0] !== set[3], set[1] === set[4]])),
);
equalsBuilds(EVERY, "Styles and modules on standard", full, [{}, ...STYLED, { modules: { telescope: false } }]);

describeEditors(EVERY, "A family without setup()", (editor) => {
  const variant = (name: string, bg: string, tree: object, options = {}) =>
    extend(dusk, { name, palette: { bg, fg: "#d0d6e0" }, options, modules: { tree } });
  const [file, chip] = [{ fg: "palette.fg" }, { fg: "#30343c", bg: "#2e323a" }];
  const variants = [
    variant("kin-first", "#101418", { TreeFile: file, TreeTwin: file, TreeChip: chip, TreeGone: { bold: true } }),
    variant("kin-patched", "#202020", { TreeFile: chip, TreeTwin: file, TreeChip: {}, TreeNew: { ctermfg: 0 } }),
    variant("kin-styled", "#181818", { TreeFile: { ...file, cterm: "bold" } }),
    variant("kin-clear", "#181818", { NeoTreeNormal: { bg: "palette.bg" }, TreeChip: chip }, { transparent: true }),
  ];

  it("gives each variant's own modules, as a build does", async () => {
    const files = await emit(family("kin", variants), neovimPlugin({ dark: "first" }));
    for (const theme of variants) files[`built/${theme.name}.vim`] = await emit(theme, vimColorscheme());
    const dir = folder(files);
    const rounds = variants.map(
      ({ name }) => `colorscheme ${name}
        let s:actual = State()
        colorscheme default
        source ${dir}/built/${name}.vim
        let g:result += Changes(State(), s:actual)`,
    );
    const script = `${STATE}\nlet g:result = []\n${rounds.join("\n")}`;
    expect(inEditor(editor, script, dir)).toEqual({ result: [], messages: "" });
  });
});

describeEditors(EVERY, "A plugin's short commands", (editor) => {
  it("replace every group that the editor has settings for, at start-up and later", async () => {
    const listed = inEditor(
      editor,
      `${STATE}\nlet g:result = State()\nset background=light\nlet g:result += State()`,
    ).result;
    const names = new Set(listed.filter((line) => line.includes("=")).map((line) => line.split(" ")[0]));
    expect(names.size).toBeGreaterThan(30);
    for (const [background, group] of [
      ["dark", { fg: "#123456" }],
      ["dark", { bg: "#123456" }],
      ["light", { sp: "#123456" }],
    ]) {
      const theme = defineTheme({
        name: "flat",
        background,
        groups: Object.fromEntries([...names].map((name) => [name, group])),
      });
      const dir = folder({ ...(await emit(theme, neovimPlugin())), "built.vim": await emit(theme, vimColorscheme()) });
      const script = `${STATE}
        colorscheme flat
        let s:first = State()
        colorscheme flat
        let s:second = State()
        source ${dir}/built.vim
        let g:result = Changes(State(), s:first) + Changes(State(), s:second)`;
      expect(inEditor(editor, script, dir)).toEqual({ result: [], messages: "" });
    }
  });
});
