import { join } from "node:path";
import { extend, template, vimColorscheme } from "../../src/index.ts";
import keelDark from "../../themes/keel/dark.ts";
import keelLight from "../../themes/keel/light.ts";
import { editorAt, inEditor } from "./editors.ts";
import { emit } from "./emit.ts";
import { folder, REPOSITORY, read } from "./project.ts";
import { dawn, dusk, glass } from "./themes.ts";

export const THEMES = { keelDark, keelLight, dusk, dawn, glass };

/** Keel with styles, so that a port that lost them would show. */
export const styled = extend(keelDark, {
  name: "styled",
  options: { styles: { comments: "italic", keywords: "bold", numbers: "underline" } },
});

export const SAMPLE = [
  "-- Greets a guest.",
  "local function greet(guest)",
  "  if guest == nil then return false end",
  '  print("hello\\n", 42, self)',
  "end",
];

/** Words of the sample, each with the capture that it is. */
export const WORDS = {
  Greets: "@comment",
  local: "@keyword",
  "greet(": "@function",
  "guest)": "@variable.parameter",
  "==": "@operator",
  nil: "@constant.builtin",
  false: "@boolean",
  self: "@variable.builtin",
  hello: "@string",
  "\\n": "@string.escape",
  "42": "@number",
};

/** The row and the column of a word of the sample, from 0. */
export function placeOf(word: string) {
  const row = SAMPLE.findIndex((line) => line.includes(word));
  return [row, SAMPLE[row].indexOf(word)];
}

/** The part of a look that every editor has. */
export const textLook = ({ fg, bold, italic, underline }) => ({
  fg: String(fg).toLowerCase(),
  bold: Boolean(bold),
  italic: Boolean(italic),
  underline: Boolean(underline),
});

/** A value for each word of the sample. */
export const byWord = (find: (word: string) => unknown) =>
  Object.fromEntries(Object.keys(WORDS).map((word) => [word, find(word)]));

/** How Neovim shows each word of the sample with tree-sitter. */
export async function wordsInNeovim(nvim: string, theme) {
  const runtime = folder({ "colors/probe.vim": await emit(theme, vimColorscheme()), "sample.lua": SAMPLE });
  const { result } = inEditor(
    editorAt(nvim),
    `colorscheme probe
    set runtimepath+=${join(nvim, "../../root/usr/lib/nvim")}
    edit ${runtime}/sample.lua
    lua vim.treesitter.start(0, "lua"); vim.treesitter.get_parser():parse(true)
    let g:result = {}
    for [word, place] in items(${JSON.stringify(byWord(placeOf))})
      let captures = filter(v:lua.vim.treesitter.get_captures_at_pos(0, place[0], place[1]), 'v:val.capture !~# "spell"')
      let g:result[word] = Shown('@' . captures[-1].capture)
    endfor`,
    runtime,
  );
  return byWord((word) => textLook(result[word]));
}

/** Overrides that give one colour to every key that a template offers. */
export async function overridingAll(path: string, color: string) {
  const overrides = {};
  const pick = (key, derived) => {
    overrides[key] = color;
    return derived;
  };
  const entries = (colors, prefix = "") =>
    Object.entries(colors).map(([key, value]) => [key, pick(prefix + key, value)]);
  await emit(dusk, template(join(REPOSITORY, "templates/editors", path), { pick, entries }));
  return overrides;
}

/** The lines of a list in test/fixtures, without its comments. */
export const listed = (file: string) =>
  read(REPOSITORY, `test/fixtures/${file}`)
    .split("\n")
    .filter((line) => /^\w/.test(line));
