import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { configOf, projectOf, themeJson } from "../support/configs.ts";
import { BIN, environment, folder, read, themewright, tree, writeFiles } from "../support/project.ts";
import { start } from "../support/running.ts";

const RC = "mine\n# A\nold\n# B\nalso mine\n";
const write = (path) => `run("one.json", fg, overwrite(${JSON.stringify(path)}))`;
const PATCH = 'run("one.json", fg, patchwrite("rc", "# A", "# B"))';

/** A project that replaces a file, makes one in a new folder and patches one, before its further pipelines. */
const project = (...more) =>
  folder({ ...projectOf(write("old.txt"), write("new/deep/new.txt"), PATCH, ...more), "old.txt": "old\n", rc: RC });

/** The environment in which `code` runs before each of these calls of node:fs, with its `name` and its `args`. */
function before(calls, code) {
  const hook = `const fs = require("node:fs"); const real = { ...fs }; let count = 0;
    for (const name of ${JSON.stringify(calls)}) fs[name] = (...args) => {
      // The compiled scripts are no output.
      if (!/themewright-\\d+-\\d+-/.test(args[0])) { ${code}; }
      return real[name](...args);
    };
    require("node:module").syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--require ${JSON.stringify(join(folder({ "hook.cjs": hook }), "hook.cjs"))}` };
}

function expectNothingLost(dir, message, build = () => themewright(dir, ["build"])) {
  const state = () => [tree(dir), readdirSync(dir, { recursive: true }).sort()];
  const was = state();
  const { status, stderr } = build();
  expect(stderr).toMatch(message);
  expect([status, state()]).toEqual([2, was]);
}

describe("a build that fails leaves every file as it was", () => {
  it.each([
    ["a later step throws", 'run("one.json", () => { throw new Error("boom"); })', /boom/],
    [
      "markers are in reverse order",
      'run("one.json", fg, patchwrite("rc", "also mine", "# B"))',
      /stands before.*\n {2}at rc:4/,
    ],
    ["there is no file to patch", 'run("one.json", fg, patchwrite("gone", "A", "B"))', /no such file to patch/],
    ["one path is overwritten twice", write("./old.txt"), /old.txt is overwritten twice/],
    ["two names differ only by case", write("OLD.txt"), /old.txt and OLD.txt differ only by case/],
    ["two folders differ only by case", write("New/other.txt"), /new and New differ only by case/],
    ["a file stands where a folder should be", write("one.json/below"), /a file stands where its path needs a folder/],
    ["a path names a Windows drive", write("C:\\themes\\x"), /names a Windows drive/],
  ])("when %s", (_, pipeline, message) => expectNothingLost(project(pipeline), message));

  it("when a folder stands where a file should be", () => {
    const dir = project(write("taken"));
    mkdirSync(join(dir, "taken"));
    expectNothingLost(dir, /it is a folder.\n {2}at taken/);
  });

  it("when a folder is read-only", () => {
    // Root may write anywhere, so as root the build goes on as nobody.
    const dir = project(
      write("locked/x"),
      'run("one.json", () => { if (process.getuid() === 0) process.seteuid(65534); })',
    );
    mkdirSync(join(dir, "locked"), { mode: 0o555 });
    chmodSync(dir, 0o777);
    expectNothingLost(dir, /permission is denied.\n {2}at locked\/x/);
  });

  it("when the system stops a write half way", () => {
    const dir = project('run("one.json", () => "x".repeat(100_000), overwrite("large"))');
    const limited = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, BIN, "build"];
    const build = () => spawnSync("sh", limited, { cwd: dir, env: environment(dir), encoding: "utf8" });
    expectNothingLost(dir, /larger than the system allows.\n {2}at large/, build);
  });

  it.each(["writeFileSync", "renameSync"])("when the disk is full at the third %s", (call) => {
    const dir = project();
    const env = before([call], 'if (++count === 3) throw Object.assign(new Error(), { code: "ENOSPC" })');
    expectNothingLost(dir, /the disk is full/, () => themewright(dir, ["build"], env));
  });

  it("when mkdir names the folder that it made as Windows does", () => {
    const dir = project();
    const env = before(
      ["mkdirSync", "renameSync"],
      `if (name === "renameSync") throw Object.assign(new Error(), { code: "ENOSPC" });
      return ${JSON.stringify("\\\\?\\")} + real.mkdirSync(...args)`,
    );
    expectNothingLost(dir, /the disk is full/, () => themewright(dir, ["build"], env));
  });

  it.each([
    ["a theme", write("one.json")],
    ["a theme, through a link", write("link")],
    ["the config", write("themewright.config.ts")],
    ["a module", 'run(1, async () => (await import("./a.ts")).default, overwrite("a.ts"))'],
    ["a template", 'run("one.json", template("a.ejs"), overwrite("a.ejs"))'],
    ["an included template", 'run("one.json", branch(template("a.ejs"), overwrite("b.ejs")))'],
  ])("when it would overwrite %s that it read", (_, pipeline) => {
    const dir = project(pipeline);
    writeFiles(dir, { "a.ts": 'export default "a";', "a.ejs": '<%- include("b") %>', "b.ejs": "<%= name %>" });
    symlinkSync("one.json", join(dir, "link"));
    expectNothingLost(dir, /is read by this build, so it is not overwritten.\n {2}at themewright.config.ts:7/);
  });

  it("when convert would overwrite its source", () => {
    const dir = folder({ "extras/kitty/mine.conf": "# by hand\nforeground #eeeeee\nbackground #111111\n" });
    const convert = () => themewright(dir, ["convert", "extras/kitty/mine.conf", "--to", "kitty", "--out", "."]);
    expectNothingLost(dir, /mine.conf is read by this build/, convert);
  });

  it("when a symbolic link leads into a folder that is gone", () => {
    const dir = project(write("link"));
    symlinkSync("unmounted/file", join(dir, "link"));
    expectNothingLost(dir, /symbolic link to unmounted\/file, whose folder does not exist/);
  });
});

describe("a build that is killed", () => {
  it("leaves every file whole at any point of writing, and the next build leaves nothing over", () => {
    const [old, finished] = [tree(project()), project()];
    themewright(finished, ["build"]);
    const calls = ["mkdirSync", "writeFileSync", "fchmodSync", "fsyncSync", "renameSync"];
    const env = before(
      calls,
      `if (++count === Number(process.env.KILL_AT)) {
        if (name === "writeFileSync") real.writeSync(args[0], args[1].slice(0, 3));
        process.kill(process.pid, "SIGKILL");
      }`,
    );
    let point = 1;
    for (let dir = project(); themewright(dir, ["build"], { ...env, KILL_AT: point }).status !== 0; dir = project()) {
      for (const path of ["old.txt", "new/deep/new.txt", "rc"]) {
        expect([old[path], read(finished, path)]).toContain(tree(dir)[path]);
      }
      themewright(dir, ["build"]);
      expect(tree(dir)).toEqual(tree(finished));
      expect(++point).toBeLessThan(30);
    }
    expect(point).toBeGreaterThan(9);
  });
});

describe("a build that is asked to stop during its renames", () => {
  it.each(["SIGINT", "SIGTERM"])("finishes them, and then ends by that %s", (signal) => {
    const [dir, finished] = [project(), project()];
    themewright(finished, ["build"]);
    const env = environment(dir, before(["renameSync"], `if (++count === 2) process.kill(process.pid, "${signal}")`));
    expect([spawnSync(process.execPath, [BIN, "build"], { cwd: dir, env }).signal, tree(dir)]).toEqual([
      signal,
      tree(finished),
    ]);
  });
});

describe("a build beside other programs", () => {
  it("renames again while a scanner holds the file, as on Windows", () => {
    const dir = project();
    const env = before(["renameSync"], 'if (++count % 3) throw Object.assign(new Error(), { code: "EPERM" })');
    expect([themewright(dir, ["build"], env).stderr, read(dir, "old.txt")]).toEqual(["", "#d0d0d0\n"]);
  });

  it("keeps an edit that was made between reading a file and patching it", () => {
    const dir = project();
    const env = before(["fsyncSync"], 'if (++count === 1) real.appendFileSync("rc", "typed meanwhile\\n")');
    expect(themewright(dir, ["build"], env).status).toBe(0);
    expect(read(dir, "rc")).toBe(`${RC.replace("old", "#d0d0d0")}typed meanwhile\n`);
  });

  it("gives up on a file that keeps changing, and loses none of the edits", () => {
    const dir = project();
    const { status, stderr } = themewright(dir, ["build"], before(["fsyncSync"], 'real.appendFileSync("rc", "x")'));
    expect([status, stderr, read(dir, "old.txt")]).toEqual([2, expect.stringContaining("keeps changing"), "old\n"]);
    expect(read(dir, "rc")).toBe(RC + "x".repeat(40));
  });

  it("loses no patch when several builds write one file at once", async () => {
    const builds = [0, 1, 2, 3];
    const blocks = (text) => builds.map((n) => `open${n}\n${text}close${n}\n`).join("");
    const dir = folder({ "one.json": themeJson("one"), rc: blocks("") });
    // Each waits until all have run their pipelines, and lingers before it renames.
    const together = (n) => `run("one.json", async () => {
      const fs = await import("node:fs");
      fs.writeFileSync("ready/${n}", "");
      while (fs.readdirSync("ready").length < ${builds.length}) await new Promise((done) => setTimeout(done, 1));
    })`;
    const env = before(["renameSync"], "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)");
    mkdirSync(join(dir, "ready"));
    for (const n of builds) {
      const patch = `run("one.json", fg, patchwrite("rc", "open${n}", "close${n}"))`;
      writeFiles(dir, { [`${n}.ts`]: configOf(patch, write("out/same"), together(n)) });
    }
    const statuses = await Promise.all(builds.map((n) => start(dir, ["build", "-c", `${n}.ts`], env).status));
    expect([statuses, read(dir, "rc"), read(dir, "out/same")]).toEqual([
      [0, 0, 0, 0],
      blocks("#d0d0d0\n"),
      "#d0d0d0\n",
    ]);
    expect(Object.keys(tree(dir)).filter((path) => path.endsWith(".tmp"))).toEqual([]);
  });

  it("finishes quietly when its output pipe is closed", async () => {
    const dir = project();
    for (const args of [["build"], ["convert", "one.json", "--to", "html"], ["targets"]]) {
      const { child, seen, status } = start(dir, args);
      child.stdout.destroy();
      expect([await status, seen.stderr]).toEqual([0, ""]);
    }
    expect(read(dir, "old.txt")).toBe("#d0d0d0\n");
  });
});

describe("the files that a build writes", () => {
  it("are named in a warning if they were read-only", () => {
    const dir = project();
    for (const path of ["rc", "old.txt"]) chmodSync(join(dir, path), 0o444);
    const { status, stderr } = themewright(dir, ["build"]);
    expect([status, stderr.match(/^warning: \S+ is read-only/gm)]).toEqual([
      0,
      ["warning: old.txt is read-only", "warning: rc is read-only"],
    ]);
    expect(themewright(dir, ["build"]).stderr).toBe("");
  });

  it("may be one that a step of the user's own read in order to change it", () => {
    const dir = project('run(1, (_, { read }) => read("notes").toUpperCase(), overwrite("notes"))');
    writeFiles(dir, { notes: "a\n" });
    expect([themewright(dir, ["build"]).stderr, read(dir, "notes")]).toEqual(["", "A\n"]);
  });

  it("are written through symbolic links, dangling ones too, and keep their mode", () => {
    const dir = folder({ ...projectOf(PATCH, write("dangling")), "dotfiles/rc": RC });
    symlinkSync("dotfiles/rc", join(dir, "rc"));
    symlinkSync("dotfiles/later", join(dir, "dangling"));
    chmodSync(join(dir, "dotfiles/rc"), 0o750);
    expect(themewright(dir, ["build"]).status).toBe(0);
    expect(["rc", "dangling"].map((path) => lstatSync(join(dir, path)).isSymbolicLink())).toEqual([true, true]);
    expect(tree(join(dir, "dotfiles"))).toEqual({ later: "#d0d0d0\n", rc: RC.replace("old", "#d0d0d0") });
    expect(statSync(join(dir, "rc")).mode & 0o777).toBe(0o750);
  });

  it("may be named with backslashes, in a CRLF project whose own path has spaces and glob characters", () => {
    const home = "my [old] themes (*) {a,b}!";
    const config = configOf(
      String.raw`run("themes\\*.json", fg, branch(overwrite("out\\{name}")), patchwrite(".\\rc", "# A", "# B"))`,
    );
    const files = { "themewright.config.ts": config.join("\n"), "themes/a [1].json": themeJson("a"), rc: RC };
    const dir = folder();
    for (const [path, text] of Object.entries(files))
      writeFiles(dir, { [`${home}/${path}`]: text.replaceAll("\n", "\r\n") });
    expect(themewright(join(dir, home), ["build"])).toMatchObject({ status: 0, stderr: "" });
    expect(tree(join(dir, home))).toMatchObject({
      "out/a": "#d0d0d0\n",
      rc: "mine\r\n# A\r\n#d0d0d0\r\n# B\r\nalso mine\r\n",
    });
  });
});
