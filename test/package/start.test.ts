import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { configOf, projectOf } from "../support/configs.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, environment, folder, REPOSITORY, read, themewright } from "../support/project.ts";

const BUILT = "created x\n1 file written, 0 unchanged\n";
const PROJECT = projectOf('run("one.json", fg, overwrite("x"))');

it("a build writes nothing into the package's own folder", () => {
  const dist = join(REPOSITORY, "dist");
  expect(themewright(folder(PROJECT), ["build"]).stdout).toBe(BUILT);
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

describeWith("node/node", "the compiled code that the current Node keeps", (node) => {
  it("is made again when a part of it was zeroed", () => {
    const TMPDIR = folder();
    const build = () => {
      const cwd = folder(PROJECT);
      const { stdout, stderr } = spawnSync(node, [BIN, "build"], { cwd, env: environment(cwd, { TMPDIR }) });
      return `${stdout}${stderr}`;
    };
    build();
    const paths = readdirSync(TMPDIR, { recursive: true, encoding: "utf8" }).map((path) => join(TMPDIR, path));
    const kept = paths.filter((path) => statSync(path).size > 20_000);
    for (const path of kept) writeFileSync(path, readFileSync(path).fill(0, 8192, 12_288));
    expect([kept.length > 0, build()]).toEqual([true, BUILT]);
  });
});
