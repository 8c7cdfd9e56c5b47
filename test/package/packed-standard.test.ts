import { spawnSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as source from "../../src/index.ts";
import { folder, REPOSITORY, writeFiles } from "../support/project.ts";

const bundle = await import("../../dist/index.js");

const THEMES = {
  "a dark theme": { palette: { bg: "#101820", fg: "#d8dce0" } },
  "a light theme with roles": { palette: { bg: "#faf6ee", fg: "#202830" }, roles: { syntax: { string: "#005f87" } } },
  "a theme that changes groups which others copy": {
    palette: { bg: "#101820", fg: "#d8dce0" },
    groups: { Normal: { fg: "#ffffff", bg: "#000000" }, Comment: { inherit: "Comment", italic: true } },
  },
  "a theme with options": {
    palette: { bg: "#101820", fg: "#d8dce0" },
    options: { transparent: true, modules: { telescope: false } },
  },
};

describe("The groups of standard that the package ships resolved", () => {
  it.each(Object.entries(THEMES))("give what the source gives, for %s", (_, definition) => {
    const [packed, fresh] = [bundle, source].map(({ extend, resolve, standard }) => {
      const { groups, modules } = resolve(extend(standard, { name: "a", ...definition }));
      return JSON.stringify({ groups, modules }, null, 1);
    });
    expect(packed.length).toBeGreaterThan(50_000);
    expect(packed).toBe(fresh);
  });

  it("are named as the cause if their file is damaged", () => {
    const install = folder();
    for (const part of ["bin", "dist", "package.json"])
      cpSync(join(REPOSITORY, part), join(install, part), { recursive: true });
    symlinkSync(join(REPOSITORY, "node_modules"), join(install, "node_modules"));
    writeFiles(install, { "dist/standard.json": '{"read":[' });
    const cwd = folder({
      "themewright.config.ts": `import { extend, kitty, overwrite, run, standard } from "themewright";
        const theme = extend(standard, { name: "a", palette: { bg: "#101820", fg: "#d8dce0" } });
        export default [run(theme, kitty(), overwrite("a.conf"))];`,
    });
    const { status, stderr } = spawnSync(process.execPath, [join(install, "bin/themewright.cjs"), "build"], {
      cwd,
      encoding: "utf8",
    });
    expect(stderr).toMatch(/is missing or damaged.*dist.standard\.json.*Install Themewright again/s);
    expect(status).toBe(2);
  });
});
