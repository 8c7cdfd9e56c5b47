import { existsSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { execute } from "../../src/core/pipeline/execute.ts";
import { hashOf } from "../../src/core/pipeline/record.ts";
import { settle } from "../../src/core/pipeline/settle.ts";
import { overwrite, patchwrite, run } from "../../src/index.ts";
import { sourceLoader } from "../../src/sources/project.ts";
import { configOf, projectOf, themeJson } from "../support/configs.ts";
import { folder, read, themewright, tree, writeFiles } from "../support/project.ts";
import { seeded } from "../support/random.ts";

const RECORD = ".themewright/themewright.config.ts.files";

/** A project that was built with the variants one and two, and has since lost two. */
function afterRemoval() {
  const dir = folder({
    "themes/one.json": themeJson("one"),
    "themes/two.json": themeJson("two"),
    "themewright.config.ts": configOf(
      'run("themes/*.json", fg, branch(overwrite("a/{name}")), branch(overwrite("b/{name}/deep/x")), overwrite("c/{name}"))',
    ),
  });
  themewright(dir, ["build"]);
  rmSync(join(dir, "themes/two.json"));
  return dir;
}

const build = (dir, ...flags) => themewright(dir, ["build", ...flags]);

describe("the files of a variant that is gone", () => {
  it("are named by every build, fail only --check --prune, and are deleted by --prune unless edited", () => {
    const dir = afterRemoval();
    writeFiles(dir, { "c/two": "mine now\n" });
    const named = "leftover a/two\nleftover b/two/deep/x\n2 files that no pipeline writes any more";
    expect(build(dir)).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining(named) });
    const before = tree(dir);
    expect(build(dir, "--check")).toMatchObject({ status: 0, stdout: expect.stringContaining(named) });
    expect(build(dir, "--dry-run", "--prune")).toMatchObject({ status: 0, stdout: expect.stringContaining(named) });
    const checked = themewright(dir, ["build", "--check", "--prune"], {
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: dir,
    });
    expect([checked.status, tree(dir)]).toEqual([1, before]);
    expect(checked.stdout.match(/(?<=^::error file=)[^,]*/gm)).toEqual(["a/two", "b/two/deep/x"]);
    expect(checked.stdout).toContain("edited c/two");

    expect(JSON.parse(build(dir, "--prune", "--json").stdout).leftovers).toEqual([
      { path: "a/two", status: "deleted" },
      { path: "b/two/deep/x", status: "deleted" },
      { path: "c/two", status: "edited" },
    ]);
    expect(Object.keys(before).filter((path) => !(path in tree(dir)))).toEqual(["a/two", "b/two/deep/x"]);
    expect(existsSync(join(dir, "b/two"))).toBe(false);
    expect(build(dir, "--check", "--prune")).toEqual({ status: 0, stdout: "3 files up to date\n", stderr: "" });
  });

  it("come back, and so does every other file, when one of them cannot be deleted", () => {
    const dir = afterRemoval();
    const hook = `const fs = require("node:fs"); const { unlinkSync } = fs;
      fs.unlinkSync = (path) => /c.two$/.test(path) ? unlinkSync(path + "/below") : unlinkSync(path);`;
    writeFiles(dir, { "hook.cjs": hook, "themes/one.json": themeJson("one", "#ffffff") });
    const state = () => [tree(dir), statSync(join(dir, "a/two")).mode];
    const before = state();
    const { status, stderr } = themewright(dir, ["build", "--prune"], { NODE_OPTIONS: "--require ./hook.cjs" });
    expect([status, state()]).toEqual([2, before]);
    expect(stderr).toContain("at c/two\nNothing was written.");
  });
});

it("a project without a record passes --check, and --prune deletes nothing there", () => {
  const dir = afterRemoval();
  rmSync(join(dir, ".themewright"), { recursive: true });
  expect(build(dir, "--check")).toEqual({ status: 0, stdout: "3 files up to date\n", stderr: "" });
  expect(build(dir, "--check", "--prune")).toMatchObject({ status: 0, stderr: expect.stringContaining("no record") });
  expect(build(dir, "--prune").stdout).toBe("0 files written, 3 unchanged\n");
  expect(read(dir, "a/two")).toBe("#d0d0d0\n");
});

it("a build whose record cannot be written is complete, and says so", () => {
  const dir = folder({ ...projectOf('run("one.json", fg, overwrite("x"))'), ".themewright": "mine" });
  expect(build(dir)).toMatchObject({ status: 0, stderr: expect.stringContaining("--prune will not know its files") });
  expect(tree(dir)).toMatchObject({ x: "#d0d0d0\n", ".themewright": "mine" });
});

/** Builds in this process, as the command does. */
async function settled(file, pipelines, prune = true) {
  const root = join(file, "..");
  const outcome = await execute({ root, pipelines, themes: sourceLoader({}) });
  return settle({ root, file }, outcome, { write: true, prune });
}

const writing = (path, text = "generated") => run(1, () => [text], overwrite(path));

describe("the record", () => {
  async function recorded(...paths) {
    const dir = folder({ "themewright.config.ts": "" });
    const rebuild = (pipelines = [], prune = true) => settled(join(dir, "themewright.config.ts"), pipelines, prune);
    await rebuild(paths.map((path) => writing(path)));
    return { dir, rebuild };
  }

  it("has a format, and the same bytes whatever the folder and the order", async () => {
    const [here, there] = [await recorded("b", "a/é x", join(folder(), "outside")), await recorded("a/é x", "b")];
    const hash = "9f5936ff15d3a2ba7d3d8f21858338a6c1e2adc9fe34c685c7de5b4a00caa29a";
    expect(read(here.dir, RECORD).split("\n").slice(1)).toEqual(["format 1", `${hash}  a/é x`, `${hash}  b`, ""]);
    expect(read(there.dir, RECORD)).toBe(read(here.dir, RECORD));
  });

  it.each([
    ["CRLF and a byte-order mark", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["a merge conflict", (text) => text.replace(/^\w+ {2}x\n/m, `<<<<<<< a\n$&=======\n${hashOf("")}  x\n>>>>>>> b\n`)],
  ])("is read with %s", async (_, save) => {
    const { dir, rebuild } = await recorded("x");
    writeFiles(dir, { [RECORD]: save(read(dir, RECORD)) });
    await rebuild();
    expect(existsSync(join(dir, "x"))).toBe(false);
  });

  it.each([
    ["format 2", /has format 2/],
    ["nonsense", /is damaged/],
  ])("that says %s is left alone, and stops only --prune", async (line, message) => {
    const { dir, rebuild } = await recorded("x");
    writeFiles(dir, { [RECORD]: read(dir, RECORD).replace("format 1", line) });
    const before = tree(dir);
    await expect(rebuild([writing("y")])).rejects.toThrow(message);
    expect(tree(dir)).toEqual(before);
    expect((await rebuild([writing("y")], false)).warnings[0].message).toMatch(message);
    expect(tree(dir)).toEqual({ ...before, y: "generated\n" });
  });

  it("never leads out of the project, into .git, or through a link", async () => {
    const { dir, rebuild } = await recorded("moved/x", "link");
    const outside = folder({ x: "generated\n" });
    renameSync(join(dir, "moved"), join(outside, "moved"));
    symlinkSync(join(outside, "moved"), join(dir, "moved"));
    rmSync(join(dir, "link"));
    symlinkSync(join(outside, "x"), join(dir, "link"));
    const lines = [posix.relative(dir, join(outside, "x")), join(outside, "x"), ".git/x"].map(
      (path) => `${hashOf("generated\n")}  ${path}\n`,
    );
    writeFiles(dir, { ".git/x": "generated\n", [RECORD]: read(dir, RECORD) + lines.join("") });
    expect((await rebuild()).leftovers).toEqual([]);
    expect(["moved/x", "link", ".git/x"].map((path) => read(dir, path))).toEqual(Array(3).fill("generated\n"));
  });

  it("does not give up a file that a step wrote back, or one that has become an input", async () => {
    const { dir, rebuild } = await recorded("input");
    writeFiles(dir, { "README.md": "mine" });
    const reading = (path, out) => run(1, (_, context) => context.read(path), overwrite(out));
    await rebuild([writing("input"), writing("theme.json", themeJson("a")), reading("README.md", "README.md")]);
    await rebuild([reading("input", "x"), run(join(dir, "theme.json"), () => ["y"], overwrite("y"))]);
    expect(Object.keys(tree(dir))).toEqual(expect.arrayContaining(["README.md", "input", "theme.json"]));
  });
});

it("in seeded histories, --prune deletes its config's untouched leftovers, and never any other file", async () => {
  const CONFIGS = ["a.config.ts", "b.config.ts", "sub/c.config.ts"];
  const PATHS = ["x", "y", "d/x", "sub/x", "sub/y", "sub/d/x"];
  // Everybody writes the same few texts, so that equal bytes alone never tell whose a file is.
  const TEXTS = ["# A\none\n# B", "# A\ntwo\n# B"];
  const seen = { deleted: 0, handWritten: 0, edited: 0, patched: 0, another: 0 };
  for (let seed = 1; seed <= 40; seed++) {
    const { next, pick } = seeded(seed * 7919);
    const dir = folder(Object.fromEntries(CONFIGS.map((config) => [config, ""])));
    const now = (path) => (existsSync(join(dir, path)) ? readFileSync(join(dir, path), "utf8") : undefined);
    /** For each config, what it last put in each file that it has ever overwritten; and how it last touched each. */
    const wrote = Object.fromEntries(CONFIGS.map((config) => [config, {}]));
    const latest = Object.fromEntries(CONFIGS.map((config) => [config, {}]));
    for (let step = 0; step < 25; step++) {
      if (next() < 0.3) {
        writeFiles(dir, { [pick(PATHS)]: next() < 0.5 ? `${pick(TEXTS)}\n` : `${pick(TEXTS)}\nmine ${step}\n` });
        continue;
      }
      const [config, prune] = [pick(CONFIGS), next() < 0.6];
      const paths = PATHS.filter((path) => (!config.startsWith("sub") || path.startsWith("sub")) && next() < 0.3);
      const jobs = Object.fromEntries(paths.map((path) => [path, now(path) && next() < 0.3 ? "patch" : "whole"]));
      const before = Object.fromEntries(PATHS.map((path) => [path, now(path)]));
      const pipelines = paths.map((path) =>
        jobs[path] === "patch"
          ? run(1, () => ["one"], patchwrite(join(dir, path), "# A", "# B"))
          : writing(join(dir, path), pick(TEXTS)),
      );
      await settled(join(dir, config), pipelines, prune);

      const others = CONFIGS.filter((other) => other !== config);
      for (const path of PATHS.filter((one) => before[one] !== undefined && !jobs[one])) {
        const reason = [
          wrote[config][path] === "patched" && "patched",
          !wrote[config][path] && "handWritten",
          wrote[config][path] !== before[path] && "edited",
          others.some((other) => latest[other][path]) && "another",
        ].find(Boolean);
        const place = `seed ${seed}, step ${step}, ${path}: ${reason}`;
        if (reason || !prune) expect(now(path), place).toBe(before[path]);
        else if (latest[config][path] && !others.some((other) => wrote[other][path]))
          expect(now(path), place).toBeUndefined();
        if (prune && (reason || !now(path))) seen[reason ?? "deleted"]++;
      }
      latest[config] = jobs;
      for (const path of paths) wrote[config][path] = jobs[path] === "patch" ? "patched" : now(path);
    }
  }
  for (const [kind, times] of Object.entries(seen)) expect(times, kind).toBeGreaterThan(20);
});
