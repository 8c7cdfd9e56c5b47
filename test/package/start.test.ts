import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { configOf, projectOf } from "../support/configs.ts";
import { folder, REPOSITORY, read, themewright } from "../support/project.ts";

const BUILT = "created x\n1 file written, 0 unchanged\n";
const PROJECT = projectOf('run("one.json", fg, overwrite("x"))');

it("a build keeps no compiled code that could go bad, in the package's folder or the temporary one", () => {
  const [dist, TMPDIR] = [join(REPOSITORY, "dist"), folder()];
  const dir = folder({
    ...PROJECT,
    "a.ts": "",
    "b.ts": 'import "./a.ts"; export { default } from "./themewright.config.ts";',
  });
  expect([themewright(dir, ["build", "-c", "b.ts"], { TMPDIR }).stdout, readdirSync(TMPDIR)]).toEqual([BUILT, []]);
  expect(readdirSync(dist).filter((name) => !/\.(?:c?js|txt)$|^(?:types|standard\.json)$/.test(name))).toEqual([]);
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

describe("the compiled code that a build keeps", () => {
  const build = (env: object) => themewright(folder(PROJECT), ["build"], env).stdout;
  const filesIn = (cache: string) => readdirSync(join(cache, "code")).map((name) => join(cache, "code", name));
  const inodes = (cache: string) => filesIn(cache).map((file) => statSync(file).ino);

  it("is used again as it is, and replaced once it is damaged", () => {
    const THEMEWRIGHT_CACHE = folder();
    expect(build({ THEMEWRIGHT_CACHE })).toBe(BUILT);
    const first = inodes(THEMEWRIGHT_CACHE);
    expect([build({ THEMEWRIGHT_CACHE }), inodes(THEMEWRIGHT_CACHE)]).toEqual([BUILT, first]);
    const damaged = filesIn(THEMEWRIGHT_CACHE).map((file, at) => {
      const bytes = readFileSync(file);
      const middle = bytes.length >> 1;
      const left = bytes.length < 8192 ? bytes.subarray(0, at) : bytes.fill(0, middle, middle + 4096);
      writeFileSync(file, left);
      return [file, left] as const;
    });
    expect([damaged.length > 0, build({ THEMEWRIGHT_CACHE })]).toEqual([true, BUILT]);
    expect(damaged.filter(([file, left]) => readFileSync(file).equals(left))).toEqual([]);
  });

  it.skipIf(process.platform !== "linux")("lies in a private folder of the user's cache", () => {
    const XDG_CACHE_HOME = folder();
    expect(build({ XDG_CACHE_HOME, THEMEWRIGHT_CACHE: "" })).toBe(BUILT);
    expect(statSync(join(XDG_CACHE_HOME, "themewright/code")).mode & 0o777).toBe(0o700);
  });

  it.skipIf(process.platform === "win32")("is not put where others can write", () => {
    const THEMEWRIGHT_CACHE = folder({ "code/other": "" });
    chmodSync(join(THEMEWRIGHT_CACHE, "code"), 0o777);
    expect([build({ THEMEWRIGHT_CACHE }), readdirSync(join(THEMEWRIGHT_CACHE, "code"))]).toEqual([BUILT, ["other"]]);
  });

  it("is done without when it is switched off, or its folder cannot be made", () => {
    const [THEMEWRIGHT_CACHE, blocked] = [folder(), join(folder({ file: "" }), "file")];
    expect(build({ THEMEWRIGHT_CACHE, NODE_DISABLE_COMPILE_CACHE: "1" })).toBe(BUILT);
    expect([readdirSync(THEMEWRIGHT_CACHE), build({ THEMEWRIGHT_CACHE: blocked })]).toEqual([[], BUILT]);
  });
});

it("a build reads the templates of the targets that it uses, and of no other", () => {
  const dir = folder({
    ...projectOf('run("one.json", kitty(), overwrite("x"))'),
    "spy.cjs": `const fs = require("fs"), { readFileSync } = fs;
      fs.readFileSync = (path, ...rest) => (/\\.ejs$/.test(path) && console.error(path), readFileSync(path, ...rest));`,
  });
  const { stderr } = themewright(dir, ["build"], { NODE_OPTIONS: "--require ./spy.cjs" });
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining("kitty")]);
});
