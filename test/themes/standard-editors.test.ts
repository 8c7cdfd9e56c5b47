import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { importTheme, resolve } from "../../src/index.ts";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { folder, themewright } from "../support/project.ts";

const dir = folder({
  "five.yaml": [
    "name: five",
    "extends: standard",
    'palette: { bg: "#1e1b26", fg: "#ddd6e8", red: "#ee6d85", green: "#95c561", blue: "#7199ee" }',
  ],
});
const five = resolve(importTheme(join(dir, "five.yaml")));
const defined = new Set(Object.keys(five.groups).map((name) => name.toLowerCase()));

beforeAll(() => {
  const { status, stderr } = themewright(dir, ["convert", "five.yaml", "--to", "vim", "--out", "."]);
  if (status !== 0) throw new Error(stderr);
});

describe("a data theme of five colours on standard", () => {
  it("has 1,000 groups or more", () => {
    expect(Object.keys(five.groups).length).toBeGreaterThanOrEqual(1000);
  });

  it("has no finding from the linter", () => {
    const { status, stdout, stderr } = themewright(dir, ["lint", "five.yaml"]);
    expect(stdout + stderr).not.toMatch(/: (warning|error):/);
    expect(status).toBe(0);
  });
});

describeEditors([...VIMS, ...NEOVIMS], "a data theme of five colours on standard", (editor) => {
  it("loads silently and shows its colours", () => {
    const names = ["Normal", "Comment", "String", "Keyword", "Visual", "Pmenu", "DiffAdd", "VertSplit", "StatusLine"];
    const { result, messages } = inEditor(
      editor,
      `colorscheme five\nlet g:result = AllShown(${JSON.stringify(names)})`,
      dir,
    );
    expect(messages).toBe("");
    for (const name of names) {
      expect([result[name].fg, result[name].bg], name).toEqual([five.groups[name].fg?.hex, five.groups[name].bg?.hex]);
    }
  });
});

describeEditors(["current/vim", "current/nvim"], "the built-in groups", (editor) => {
  // Neovim's groups for typed expressions link to the syntax groups; the modifiers of tokens add nothing by default.
  const isLeftToTheEditor = (name: string) => /^Nvim|^@lsp\.mod\.|^TOhtml/.test(name);
  const missing = (names: string[]) =>
    names.filter((name) => !isLeftToTheEditor(name) && !defined.has(name.toLowerCase()));

  it("that the editor lists are all in standard", () => {
    const { result } = inEditor(editor, "let g:result = getcompletion('', 'highlight')");
    expect(result.length).toBeGreaterThan(100);
    expect(missing(result)).toEqual([]);
  });

  it("that its manual names are all in standard", () => {
    const manual = join(inEditor(editor, "let g:result = $VIMRUNTIME").result, "doc");
    const pages = readdirSync(manual).filter((page) => page.endsWith(".txt"));
    const names = pages.flatMap((page) => {
      const pattern = /^(treesitter|lsp)\.txt$/.test(page) ? /\*hl-(\w+)\*|^(@[\w.]+) {2,}\w/gm : /\*hl-(\w+)\*/g;
      return [...readFileSync(join(manual, page), "utf8").matchAll(pattern)].map(([, tag, capture]) => tag ?? capture);
    });
    expect(names.length).toBeGreaterThan(editor.isNeovim ? 250 : 80);
    expect(missing(names)).toEqual([]);
  });

  it("keep none of the editor's own colours", () => {
    const script = "colorscheme five\nlet g:result = AllShown(getcompletion('', 'highlight'))";
    const own = new Set(Object.values(five.groups).flatMap(({ fg, bg, sp }) => [fg?.hex, bg?.hex, sp?.hex]));
    const foreign = Object.entries(inEditor(editor, script, dir).result).filter(([, { fg, bg, sp }]) =>
      [fg, bg, sp].some((hex) => !own.has(hex)),
    );
    expect(foreign).toEqual([]);
  });
});

describeEditors(VIMS, "Vim's check_colors.vim", (editor) => {
  it("has no finding on the groups of a theme on standard", () => {
    const script = `edit ${join(dir, "colors/five.vim")}\nruntime colors/tools/check_colors.vim\nlet g:result = g:err`;
    expect(inEditor(editor, script).result.highlight).toEqual({});
  });
});
