import { describe, expect, it } from "vitest";
import { complete, defineTheme, extend, resolve, standard, vimColorscheme } from "../../src/index.ts";

import { describeEditors, inEditor } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { folder } from "../support/project.ts";

const old = defineTheme({
  name: "old",
  palette: { bg: "#101828", fg: "#d8dee9", red: "#e06c75", green: "#98c379", blue: "#61afef", bar: "#283040" },
  groups: ({ palette }) => ({
    Normal: { fg: palette.fg, bg: palette.bg },
    ...Object.fromEntries(["Statement", "ErrorMsg", "WarningMsg"].map((name) => [name, { fg: palette.red }])),
    ...Object.fromEntries(["Constant", "Special", "Comment"].map((name) => [name, { fg: palette.green }])),
    ...Object.fromEntries(["Identifier", "Type", "PreProc"].map((name) => [name, { fg: palette.blue }])),
    ...Object.fromEntries(
      [
        "Pmenu",
        "PmenuSel",
        "Search",
        "StatusLine",
        "StatusLineNC",
        "TabLine",
        "TabLineSel",
        "VertSplit",
        "Visual",
        "LineNr",
      ].map((name) => [name, { bg: palette.bar }]),
    ),
    Mine: { link: "DiffText" },
    TelescopeBorder: { fg: palette.blue },
  }),
});

describe("complete()", () => {
  const [before, after] = [resolve(old), resolve(complete(old))];

  it("adds what a theme lacks in its own colours, and changes nothing that it defines", () => {
    expect(after.groups).toMatchObject(before.groups);
    for (const key of ["name", "palette", "roles", "terminal", "statusline"]) expect(after[key]).toEqual(before[key]);
    expect([after.groups.DiagnosticError.fg.hex, after.groups.GitSignsAdd.fg.hex]).toEqual(["#e06c75", "#98c379"]);
    expect(after.modules.gitsigns.groups).toContain("GitSignsAdd");
  });

  it("leaves alone what shows through a link, a plugin that the theme has begun, and the languages", () => {
    for (const name of ["@keyword.return", "Number", "DiffText", "TelescopePromptBorder", "goImport"])
      expect(after.groups[name], name).toBeUndefined();
  });

  it("follows a later change of the palette", () => {
    const changed = resolve(extend(complete(old), { palette: { red: "#ff0001", bg: "#000000" } }));
    expect(changed.groups.DiagnosticError.fg.hex).toBe("#ff0001");
    expect(changed.groups.CursorLine.bg.hex).toBe(changed.palette.bg.blend(changed.palette.fg, 0.06).hex);
  });

  it("has nothing to add to a theme on standard or to its own result, and refuses what is no theme", () => {
    const full = extend(standard, { name: "full", palette: { bg: "#101828", fg: "#d8dee9" } });
    expect(complete(full)).toBe(full);
    expect(resolve(complete(complete(old))).groups).toEqual(after.groups);
    expect(() => complete({ name: "old" })).toThrow("complete() takes a theme");
  });
});

describeEditors(["vim", "current/vim", "nvim", "current/nvim"], "a completed theme", (editor) => {
  it("shows every group as before that had its looks from the theme", async () => {
    const dir = folder({
      "colors/before.vim": await emit(extend(old, { name: "before" }), vimColorscheme()),
      "colors/after.vim": await emit(extend(complete(old), { name: "after" }), vimColorscheme()),
    });
    const script = `colorscheme before
      let own = ${JSON.stringify(Object.keys(resolve(old).groups))}
      let names = filter(getcompletion('', 'highlight'), 'index(own, synIDattr(synIDtrans(hlID(v:val)), "name")) >= 0')
      let g:result = [AllShown(names)]
      colorscheme after
      call add(g:result, AllShown(names))`;
    const { result, messages } = inEditor(editor, script, dir);
    expect(Object.keys(result[0]).length).toBeGreaterThan(40);
    expect([messages, result[1]]).toEqual(["", result[0]]);
  });
});
