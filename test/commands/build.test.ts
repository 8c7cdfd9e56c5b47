import { spawnSync } from "node:child_process";
import { renameSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { configOf, projectOf, themeJson } from "../support/configs.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, environment, folder, read, themewright, tree, writeFiles } from "../support/project.ts";
import { eventually, start } from "../support/running.ts";

const TWO_FILES = [
  'run("one.json", fg, overwrite("out/{name}.txt"))',
  'run("one.json", fg, patchwrite("~/.rc", "# A", "# B"))',
];
const project = () => folder({ ...projectOf(...TWO_FILES), ".rc": "mine\n# A\n#000000\n# B\n" });

describe("build", () => {
  it("writes, sums up, and does not touch a file that would not change", () => {
    const dir = project();
    expect(themewright(dir, ["build"])).toEqual({
      status: 0,
      stdout: "created out/one.txt\nupdated .rc\n2 files written, 0 unchanged\n",
      stderr: "",
    });
    expect([read(dir, "out/one.txt"), read(dir, ".rc")]).toEqual(["#d0d0d0\n", "mine\n# A\n#d0d0d0\n# B\n"]);
    utimesSync(join(dir, ".rc"), 1000, 1000);
    expect(themewright(dir, ["build"]).stdout).toBe("0 files written, 2 unchanged\n");
    expect(statSync(join(dir, ".rc")).mtimeMs).toBe(1_000_000);
  });

  it("writes the same bytes in any folder, locale and time zone", () => {
    const files = projectOf('run("one.json", branch(kitty(), overwrite("k")), vimColorscheme(), overwrite("v"))');
    const [here, there] = [folder(files), folder(files)];
    themewright(here, ["build"], { LC_ALL: "C", TZ: "UTC" });
    themewright(there, ["build"], { LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" });
    expect(tree(here).v).toContain("hi Normal");
    expect(tree(there)).toEqual(tree(here));
  });

  it("--check shows what is stale, writes nothing and exits 1, until a build", () => {
    const dir = project();
    const before = tree(dir);
    const { status, stdout } = themewright(dir, ["build", "--check"]);
    expect([status, tree(dir)]).toEqual([1, before]);
    expect(stdout).toMatch(
      /missing out\/one.txt\nstale .rc\n.*\n # A\n-#000000\n\+#d0d0d0\n # B\n2 of 2 files out of date/,
    );
    themewright(dir, ["build"]);
    expect(themewright(dir, ["build", "--check"])).toMatchObject({ status: 0, stdout: "2 files up to date\n" });
  });

  it("--check annotates stale files under GitHub Actions", () => {
    const dir = folder(projectOf('run("one.json", fg, overwrite("a,b.txt"))'));
    const { stdout } = themewright(dir, ["build", "--check"], { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: dir });
    expect(stdout).toMatch(/^::error file=a%2Cb.txt,line=1,title=.*::Run themewright build/m);
  });

  it("--dry-run lists what would change, and writes nothing", () => {
    const dir = project();
    const before = tree(dir);
    const { status, stdout } = themewright(dir, ["build", "--dry-run"]);
    expect([status, stdout, tree(dir)]).toEqual([
      0,
      "would create out/one.txt\nwould update .rc\n2 files to write, 0 unchanged\n",
      before,
    ]);
  });

  it("--json reports files, and errors with their place", () => {
    const dir = project();
    expect(JSON.parse(themewright(dir, ["build", "--json"]).stdout)).toEqual({
      ok: true,
      written: true,
      files: [
        { path: "out/one.txt", status: "created" },
        { path: ".rc", status: "updated" },
      ],
      leftovers: [],
      warnings: [],
      errors: [],
    });
    writeFiles(dir, { "one.json": themeJson("one", "#12") });
    const { status, stdout } = themewright(dir, ["build", "--json"]);
    expect([status, JSON.parse(stdout)]).toMatchObject([2, { ok: false, errors: [{ file: "one.json", line: 5 }] }]);
  });

  it("shows an error's file and line, and a stack only with --debug", () => {
    const dir = folder(projectOf(TWO_FILES[0], 'run("one.json", (theme: any) => theme.nope.fg, overwrite("x"))'));
    const { status, stderr } = themewright(dir, ["build"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /^error: Step 1, for one: .*\n {2}at themewright.config.ts:5\n {2}5 \| run\(.*\nNothing was written.\n$/,
    );
    expect(themewright(dir, ["build", "--debug"]).stderr).toContain("TypeError");
  });

  it("passes on a warning about a source, also from below another theme", () => {
    const dir = folder({
      "kitty.conf": "include /elsewhere/more.conf\nbackground #101010\nforeground #eeeeee\n",
      "child.json": '{ "extends": "./kitty.conf", "name": "child" }',
      "themewright.config.ts": configOf(
        'run("child.json", fg, overwrite("a"))',
        'run("child.json", fg, overwrite("b"))',
      ),
    });
    const { status, stderr } = themewright(dir, ["build"]);
    expect([status, stderr.match(/^warning: .*/gm)]).toEqual([
      0,
      [expect.stringContaining("so it was not read"), expect.stringContaining("are derived")],
    ]);
  });

  it("refuses a data theme in which JSON would drop a repeated group", () => {
    const dir = folder({
      ...projectOf(TWO_FILES[0]),
      "one.json": '{ "groups": {\n"A": {},\n"B": { "meta": { "A": 1 } },\n"A": {} } }',
    });
    expect(themewright(dir, ["build"]).stderr).toContain(
      'The key "A" stands twice, on lines 2 and 4.\n  at one.json:4',
    );
  });

  it("exits 2 on wrong usage, and 0 on --help", () => {
    const statuses = [["build", "--chekc"], ["biuld"], ["build", "--check", "--dry-run"], ["build"], ["--help"]];
    expect(statuses.map((args) => themewright(folder(), args).status)).toEqual([2, 2, 2, 2, 0]);
  });

  it("lets a config's timers and its listeners for the end of the process run, and keeps its exit code", () => {
    const later = (text: string) => `setTimeout(() => console.log("${text}"), 50)`;
    const withPlans = (plans: string) => {
      const files = projectOf('run("one.json", fg, overwrite("x"))');
      const config = [...files["themewright.config.ts"], plans, 'process.on("exit", (code) => console.log(code));'];
      return themewright(folder({ ...files, "themewright.config.ts": config }), ["build", "--check"]);
    };
    const timed = withPlans(`${later("timer")};`);
    expect(timed).toMatchObject({ status: 1, stdout: expect.stringMatching(/timer\n(?:.*\n)*1\n$/) });
    expect(withPlans(`process.once("beforeExit", () => ${later("last")});`).stdout).toMatch(/last\n1\n$/);
  });

  it("says so when a step never finishes", () => {
    const dir = folder(projectOf('run("one.json", () => new Promise(() => {}), overwrite("x"))'));
    expect(themewright(dir, ["build"])).toMatchObject({ status: 2, stderr: expect.stringContaining("never settles") });
  });
});

describeWith("script", "build on a terminal", (script) => {
  const onTerminal = (dir, env = {}) => {
    const options = { cwd: dir, env: environment(dir, { TERM: "xterm", NO_COLOR: "", ...env }), encoding: "utf8" };
    return spawnSync(script, ["-qec", `"${process.execPath}" "${BIN}" build`, "/dev/null"], options).stdout;
  };

  it("has colour, but not with NO_COLOR", () => {
    expect(onTerminal(project())).toContain("\x1b[32mcreated");
    expect(onTerminal(project(), { NO_COLOR: "1" })).toContain("created out/one.txt");
  });

  it("shows progress once a second has passed", () => {
    const slow = "(theme: any) => new Promise((done) => setTimeout(done, 1600, theme))";
    expect(onTerminal(folder(projectOf(`run("one.json", ${slow}, fg, overwrite("x"))`)))).toMatch(
      /Building, \d+ s: pipeline 1 of 1: one/,
    );
  });
});

describe("build --watch", () => {
  it("follows imports, templates and new glob matches, and survives an error", async () => {
    const dir = folder({
      "ink.ts": 'export const ink = "#111111";',
      "themes/a.ts": 'import { ink } from "../ink.ts"; export default { name: "a", groups: { Normal: { fg: ink } } };',
      "port.ejs": "<%= groups.Normal.fg %>",
      "themewright.config.ts": configOf('run("themes/*", template("port.ejs"), overwrite("out/{name}"))'),
    });
    const { seen } = start(dir, ["build", "--watch"]);
    const outputIs = (name, text) => eventually(() => expect(read(dir, `out/${name}`)).toBe(`${text}\n`));
    await outputIs("a", "#111111");
    writeFiles(dir, { "ink.new": 'export const ink = "#222222";' });
    renameSync(join(dir, "ink.new"), join(dir, "ink.ts"));
    await outputIs("a", "#222222");
    writeFiles(dir, { "port.ejs": "fg <%= groups.Normal.fg %>" });
    await outputIs("a", "fg #222222");
    writeFiles(dir, { "themes/b.json": themeJson("b") });
    await outputIs("b", "fg #d0d0d0");
    writeFiles(dir, { "ink.ts": "export const ink = ;" });
    await eventually(() => expect(seen.stderr).toContain("at ink.ts:1"));
    rmSync(join(dir, "ink.ts"));
    await eventually(() => expect(seen.stderr).toContain('Cannot import "../ink.ts"'));
    writeFiles(dir, { "ink.ts": 'export const ink = "#333333";' });
    await outputIs("a", "fg #333333");
  });
});
