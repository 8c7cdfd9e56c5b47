import { expect, it } from "vitest";
import { folder } from "../support/project.ts";
import { OWN_TYPES, typeErrors } from "../support/types.ts";

const START = `import * as t from "themewright";
const theme = t.defineTheme({ name: "a", palette: { sea: "#000" } });
const sink = t.overwrite("x");`;

const RIGHT = [
  "t.run(theme, t.branch(t.vimColorscheme(), sink), t.branch(t.kitty(), sink), t.htmlPreview(), sink);",
  "t.run(theme, t.branch((one) => [one.ui.accent.hex], sink), t.branch(t.transparent(), t.kitty(), sink), t.kitty(), sink);",
  "t.run(theme, t.kitty(), t.branch(sink), t.branch(t.prepend('x'), sink), (lines) => lines.map((line) => line.trim()), sink);",
  "t.run(t.family('f', [theme]), t.branch(t.neovimPlugin(), sink), t.colorblind({ deutan: 1 }), (all) => all.map((one) => one.name), sink);",
  "t.run(theme, t.branch(t.filterGroups('a'), t.branch(t.vimColorscheme(), sink), t.toLua(), sink));",
  "const kept = t.branch(t.kitty(), sink); t.run('*.ts', kept, t.toJson(), sink);",
  "const status = t.branch(t.tmux(), sink); t.run('*.ts', status, t.toJson(), sink);",
  "const noted = t.branch(t.kitty(), t.prepend('x'), sink); t.run(theme, noted);",
  "t.run(t.family('f', [theme]), t.branch(t.kitty(), sink), t.kitty(), (files) => files['a'], sink);",
  "t.run({ size: 1 }, async ({ size }) => [size.toFixed()], sink);",
  "t.extend(theme, { modules: { a: { filetypes: ['c'], groups: ({ palette }) => ({ A: { fg: palette.sea } }) }, b: { B: (g) => ({ fg: g.A.fg }) } } });",
];

const WRONG = [
  "t.extend(theme, { groups: ({ palette }) => ({ A: { fg: palette.see } }) });",
  "t.defineTheme({ name: 'b', groups: { Normal: { itallic: true } } });",
  "t.extend(t.standard, { groups: ({ roles }) => ({ A: { fg: roles.syntax.keywrod } }) });",
  "t.run(theme, sink);",
  "t.run(theme, t.kitty(), t.kitty(), sink);",
  "t.run(theme, t.kitty(), t.branch(t.toLua(), sink));",
  "t.run(t.family('f', [theme]), t.branch(t.vimColorscheme(), sink), t.branch(t.alacritty(), sink));",
  "t.run(theme, t.branch((one) => [one.nope], sink));",
];

it("types every joint of a pipeline and every key of a theme", () => {
  const errors = typeErrors(folder({ "right.ts": [START, ...RIGHT], "wrong.ts": [START, ...WRONG] }), OWN_TYPES);
  expect([...new Set(errors.match(/^\w+.ts\(\d+/gm))], errors).toEqual(
    WRONG.map((_, index) => `wrong.ts(${index + 4}`),
  );
});
