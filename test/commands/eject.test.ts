import { symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it, vi } from "vitest";
import { eject } from "../../src/commands/eject/copy-template.ts";
import { template } from "../../src/index.ts";
import { TARGETS } from "../../transforms/registry.ts";
import { templateOf } from "../../transforms/template/template.ts";
import { emit } from "../support/emit.ts";
import { folder, read, themewright, tree, writeFiles } from "../support/project.ts";
import { dawn, dusk, glass } from "../support/themes.ts";

const THEME = '{ "name": "t", "groups": { "Normal": { "fg": "#ddd", "bg": "#111" } } }';

it("gives templates that make the same bytes as their ports", async () => {
  const dir = folder({ "themewright.config.ts": "" });
  const targets = TARGETS.filter(({ transform }) => templateOf(transform));
  const quiet = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  // sway and i3 share a template.
  const byTemplate = new Map(targets.map(({ name, transform }) => [templateOf(transform), name]));
  for (const name of byTemplate.values()) eject(name, join(dir, "themewright.config.ts"));
  quiet.mockRestore();
  for (const { name, transform } of targets) {
    const copy = template(join(dir, "templates", basename(templateOf(transform))));
    for (const theme of [dusk, dawn, glass])
      expect(await emit(theme, copy), name).toEqual(await emit(theme, transform()));
  }
});

it("prints a config line that builds the changed copy, from wherever in the project it is run", () => {
  const dir = folder({ "t.json": THEME, ".config/themewright.ts": "", "deep/er/file": "" });
  const { status, stdout } = themewright(join(dir, "deep/er"), ["eject", "Kitty"]);
  expect(status).toBe(0);
  writeFiles(dir, {
    "templates/kitty.conf.ejs": `${read(dir, "templates/kitty.conf.ejs")}color16 <%= ui.background %>\n`,
    ".config/themewright.ts": `import { run, template, overwrite } from "themewright";
      const theme = "t.json";
      export default [${stdout.trim().split("\n").at(-1)}];`,
  });
  expect(themewright(dir, ["build"]).status).toBe(0);
  const builtIn = themewright(dir, ["convert", "t.json", "--to", "kitty"]).stdout;
  expect(read(dir, "extras/kitty/t.conf")).toBe(`${builtIn}color16 #111111\n`);
});

it("never overwrites, not even through a link that leads nowhere", () => {
  const dir = folder({ "templates/kitty.conf.ejs": "mine" });
  symlinkSync("../elsewhere", join(dir, "templates/foot.ini.ejs"));
  for (const name of ["kitty", "foot"]) {
    expect(themewright(dir, ["eject", name])).toMatchObject({ status: 2, stderr: expect.stringContaining("already") });
  }
  expect(tree(dir)).toEqual({ "templates/kitty.conf.ejs": "mine" });
});

it.each([
  [["json"], /json is not made from one template[\s\S]*can be ejected: .*kitty/],
  [["kity"], /no target "kity"[\s\S]*kitty/],
  [["kitty", "--config", "gone.ts"], /no such config[\s\S]*gone\.ts/],
  [["kitty"], /a file stands where its path needs a folder/],
])("explains why it cannot eject %j", (args, message) => {
  const dir = folder({ templates: "a file" });
  expect(themewright(dir, ["eject", ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(tree(dir)).toEqual({ templates: "a file" });
});
