import { describe, expect, it } from "vitest";
import { defineTheme, extend, filterGroups, refit, resolve, vimColorscheme } from "../../src/index.ts";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { emit } from "../support/emit.ts";
import { pluginOf, setupLine } from "../support/plugins.ts";
import { folder } from "../support/project.ts";

const [OWN, VIMS_OWN] = ["#dbbc7f", "#475258"];
const marks = defineTheme({
  name: "marks",
  groups: {
    Normal: { fg: "#d0d0d0", bg: "#1c1c1c" },
    Faint: { fg: VIMS_OWN },
    SpecialKey: { fg: OWN, linkInVim: "Faint" },
    Follower: { link: "SpecialKey" },
    Copy: { inherit: "SpecialKey" },
    Linked: { link: "Copy", linkInVim: "Faint" },
    Comment: { fg: OWN, linkInVim: "Faint" },
    SignColumn: { fg: OWN, bg: "#1c1c1c", linkInVim: "Faint" },
  },
  modules: { tree: { TreeMark: { fg: OWN, linkInVim: "Faint" } } },
});
const NAMES = ["SpecialKey", "Follower", "Copy", "Linked", "Comment", "SignColumn", "TreeMark"];

describeEditors([...NEOVIMS, ...VIMS], "A group with linkInVim", (editor) => {
  const isVim = !editor.isNeovim;
  const colorsIn = (dir: string, setup = "") =>
    inEditor(
      editor,
      `${setup}\ncolorscheme marks\nlet g:result = map(${JSON.stringify(NAMES)}, 'Shown(v:val).fg')`,
      dir,
    );
  const built = async (theme) => folder({ "colors/marks.vim": await emit(theme, vimColorscheme()) });
  const expected = (...copies: string[]) => ({
    result: NAMES.map((name) => (isVim && !["Copy", ...copies].includes(name) ? VIMS_OWN : OWN)),
    messages: "",
  });

  it("has the looks that are meant for this editor, in a colourscheme and in a plugin", async () => {
    const plugin = await pluginOf(marks);
    expect(colorsIn(await built(marks))).toEqual(expected());
    expect(colorsIn(plugin)).toEqual(expected());
    expect(colorsIn(plugin, setupLine(editor, "marks", { no_italic: true }))).toEqual(expected());
  });

  it("is the same in both editors once an option or an override has copied it, in setup() as in a build", async () => {
    const options = { transparent: true, styles: { comments: "bold" } };
    const changed = extend(marks, { options, groups: { TreeMark: { inherit: "TreeMark", bold: true } } });
    const setup = setupLine(editor, "marks", { ...options, overrides: { TreeMark: { bold: true } } });
    expect(colorsIn(await built(changed))).toEqual(expected("Comment", "SignColumn", "TreeMark"));
    expect(colorsIn(await pluginOf(marks), setup)).toEqual(expected("Comment", "SignColumn", "TreeMark"));
  });
});

describe("linkInVim", () => {
  it("goes when filterGroups() drops its target", async () => {
    expect((await emit(marks, filterGroups("!Copy"))).groups.SpecialKey.linkInVim).toBe("Faint");
    expect((await emit(marks, filterGroups("!Faint"))).groups.SpecialKey).not.toHaveProperty("linkInVim");
  });

  it("stays when refit() moves the group's colour", () => {
    const light = refit(marks, { name: "light", groups: { Normal: { fg: "#202020", bg: "#ffffff" } } });
    const { fg, linkInVim } = resolve(light).groups.SpecialKey;
    expect([fg.hex === OWN, linkInVim]).toEqual([false, "Faint"]);
  });

  it.each([
    [{ Normal: { linkInVim: "Faint" } }, "Normal cannot have linkInVim"],
    [{ Title: { linkInVim: "@keyword" } }, 'a name that Vim can hold, of letters, digits and _, not "@keyword"'],
    [{ Title: { linkInVim: true } }, "a name that Vim can hold, of letters, digits and _, not true"],
    [{ Faint: { link: "Follower" } }, "these links form a cycle: SpecialKey -> Faint -> Follower -> SpecialKey"],
  ])("is refused in %j", (groups, message) => {
    expect(() => resolve(extend(marks, { groups }))).toThrow(message);
  });
});
