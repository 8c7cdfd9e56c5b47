import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { extend, resolve, standard } from "../../src/index.ts";
import { describeEditors, inEditor, NEOVIMS, VIMS } from "../support/editors.ts";
import { pluginOf, setupLine } from "../support/plugins.ts";
import { REPOSITORY } from "../support/project.ts";

const themeWith = (more: object) =>
  extend(standard, { name: "lean", palette: { bg: "#171b24", fg: "#d4d8e2" }, ...more });
const groups = { Beacon: { bg: "#123456" }, MiniMapNormal: { bg: "#234567" }, TelescopeBorder: { fg: "#345678" } };

describe("A theme that switches modules off", () => {
  it("keeps each group of its own that standard did not have in 0.1.0, and no other", () => {
    const released = readFileSync(join(REPOSITORY, "test/fixtures/module-groups-0.1.0.txt"), "utf8").split(/\s+/);
    const names = Object.values(resolve(themeWith({})).modules).flatMap((module) => module.groups);
    const own = Object.fromEntries(names.map((name) => [name, { fg: "#123456" }]));
    const lean = resolve(themeWith({ options: { moduleDefault: false }, groups: own }));
    const later = names.filter((name) => !released.includes(name));
    expect(later).toContain("Beacon");
    expect(names.filter((name) => lean.groups[name]?.fg.hex === "#123456")).toEqual(later);
  });

  it("loses such a group with its module if it defines the group there", () => {
    const modules = { beacon: { Beacon: groups.Beacon } };
    expect(resolve(themeWith({ modules })).groups.Beacon.bg.hex).toBe("#123456");
    expect(resolve(themeWith({ modules, options: { moduleDefault: false } })).groups.Beacon).toBeUndefined();
  });
});

describeEditors(
  [...NEOVIMS, ...VIMS],
  "A theme's own groups for plugins that got their modules after 0.1.0",
  (editor) => {
    it.each([
      ["the author", { moduleDefault: false }, {}],
      ["a user", {}, { module_default: false }],
    ])("show when %s switches the modules off", async (_, options, setup) => {
      const script = `${setupLine(editor, "lean", setup)}
      colorscheme lean
      let g:result = [Shown('Beacon').bg, Shown('MiniMapNormal').bg, hlexists('TelescopeBorder')]`;
      const { result } = inEditor(editor, script, await pluginOf(themeWith({ options, groups })));
      expect(result).toEqual(["#123456", "#234567", 0]);
    });
  },
);
