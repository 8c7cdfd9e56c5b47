import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { configOf, projectOf } from "../support/configs.ts";
import { folder, REPOSITORY, read, themewright } from "../support/project.ts";

const BUILT = "created x\n1 file written, 0 unchanged\n";
const PROJECT = projectOf('run("one.json", fg, overwrite("x"))');

it("a build keeps no compiled code that could go bad, in the package's folder or the temporary one", () => {
  const [dist, TMPDIR] = [join(REPOSITORY, "dist"), folder()];
  expect([themewright(folder(PROJECT), ["build"], { TMPDIR }).stdout, readdirSync(TMPDIR)]).toEqual([BUILT, []]);
  expect(readdirSync(dist).filter((name) => !/\.(?:c?js|txt)$|^types$/.test(name))).toEqual([]);
});

it("a plain build loads no package but esbuild, and no reader of other formats", () => {
  const dir = folder({
    "a.ts": 'export default { name: "a", groups: { Normal: { fg: "#fff", bg: "#000" } } };',
    "themewright.config.ts": configOf('run("a.ts", kitty(), overwrite("x"))'),
    "list.cjs":
      'process.on("exit", () => require("fs").writeFileSync("loaded", Object.keys(require.cache).join("\\n")));',
  });
  expect(themewright(dir, ["build"], { NODE_OPTIONS: "--require ./list.cjs" }).stdout).toBe(BUILT);
  const loaded = read(dir, "loaded");
  expect([...new Set(loaded.match(/(?<=node_modules.)[\w-]+/g))]).toEqual(["esbuild"]);
  expect(loaded).not.toContain("formats.cjs");
});
