import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { describeEditors, inEditor } from "../support/editors.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, environment, folder, read, themewright, tree, writeFiles } from "../support/project.ts";
import { eventually } from "../support/running.ts";
import { AWKWARD_TEXT } from "../support/themes.ts";

function initAndBuild(dir, args) {
  expect(themewright(dir, ["init", ...args])).toMatchObject({ status: 0, stderr: "" });
  const repository = join(dir, args[0]);
  expect(themewright(repository, ["build"])).toMatchObject({ status: 0, stderr: "" });
  return repository;
}

describeEditors(["vim", "current/nvim"], "init, then build", (editor) => {
  const shown = (repository, name) =>
    inEditor(editor, `colorscheme ${name}\nlet g:result = [Shown('Normal').bg, Shown('String').fg]`, repository);

  it("gives a colourscheme that is named after the folder", () => {
    const repository = initAndBuild(folder(), ["sea-glass.nvim"]);
    expect(shown(repository, "sea-glass")).toEqual({ messages: "", result: ["#1a1d26", "#98c98b"] });
  });

  it("takes its colours --from another theme", () => {
    const theme = { name: "old", groups: { Normal: { bg: "#102030" }, String: { fg: "#aabbcc" } } };
    const repository = initAndBuild(folder({ "old.json": JSON.stringify(theme) }), [
      "x",
      "--from",
      "old.json",
      "--name",
      "new",
    ]);
    expect(shown(repository, "new")).toEqual({ messages: "", result: ["#102030", "#aabbcc"] });
  });
});

describe("init", () => {
  it.each(["dark", "light"])("starts a %s theme with every port, which lints clean", (side) => {
    const repository = initAndBuild(folder(), ["x", "--background", side, "--to", "all", "--author", AWKWARD_TEXT]);
    expect(JSON.parse(read(repository, "extras/json/x.json"))).toMatchObject({
      background: side,
      meta: { author: AWKWARD_TEXT },
    });
    expect(themewright(repository, ["lint"]).status).toBe(0);
    const written = Object.keys(tree(repository));
    for (const [, path] of read(repository, "README.md").matchAll(/^\| \S+ \| `(.*?)`/gm)) {
      expect(
        written.some((file) => file.startsWith(path)),
        path,
      ).toBe(true);
    }
  });

  it("builds a second theme file as a variant", () => {
    const repository = initAndBuild(folder(), ["x", "--to", "none"]);
    writeFiles(repository, { "themes/day.ts": read(repository, "themes/x.ts").replace('"x"', '"x-day"') });
    expect(themewright(repository, ["build"]).stdout).toContain("created colors/x-day.vim");
  });

  it("never overwrites a file, and warns of one that the first build would replace", () => {
    const mine = { "README.md": "mine", "colors/x.vim": "mine", "themes/x.ts": "mine" };
    const dir = folder(mine);
    const { status, stdout, stderr } = themewright(dir, ["init", "--name", "x"]);
    expect([status, tree(dir)]).toMatchObject([0, mine]);
    expect(stdout).toContain("kept themes/x.ts\ncreated themewright.config.ts\nkept README.md");
    expect(stderr).toContain("will replace this file.\n  at colors/x.vim");
  });

  it("names each file of the old plugin that would shadow the new one or break, and deletes none", () => {
    const old = {
      "tide.json": JSON.stringify({ groups: { Normal: { bg: "#102030" } } }),
      "colors/tide.lua": 'require("tide").load()',
      "colors/tide-storm.lua": "require('tide').load('storm')",
      "colors/other.vim": "hi clear",
      "lua/tide.lua": "return {}",
      "lua/tide/groups.lua": 'return require("tide").groups',
      "lua/lualine/themes/tide.lua": "return {}",
      "autoload/airline/themes/tide.vim": "let s:palette = tide#get_palette()",
    };
    const dir = folder(old);
    const { status, stderr } = themewright(dir, ["init", ".", "--from", "tide.json"]);
    expect([status, tree(dir)]).toMatchObject([0, old]);
    expect(stderr).toMatch(/new lua\/tide\/init\.lua.*\n {2}at lua\/tide\.lua\n {2}Delete it/);
    expect(stderr).toMatch(/new colors\/tide\.vim.*\n {2}at colors\/tide\.lua\n/);
    expect(stderr).toMatch(/will break\.\n {2}at colors\/tide-storm\.lua\n.*another --from/);
    expect(stderr).toContain("will break.\n  at autoload/airline/themes/tide.vim");
    expect(stderr).toContain("will replace this file.\n  at lua/lualine/themes/tide.lua");
    expect(stderr).toContain("parts of the old one: lua/tide/groups.lua.");
    expect(stderr).not.toContain("other.vim");
  });

  it("takes every --from as a variant, and the first of a background for the theme's name", () => {
    const theme = (bg) => JSON.stringify({ groups: { Normal: { bg } } });
    const dir = folder({ "night.json": theme("#102030"), "dusk.json": theme("#203040") });
    const repository = initAndBuild(dir, ["x", "--from", "night.json", "--from", "dusk.json", "--to", "kitty"]);
    expect(Object.values(tree(join(repository, "extras"))).map((text) => /^background +(.*)/m.exec(text)[1])).toEqual([
      "#203040",
      "#102030",
    ]);
    expect(read(repository, "themewright.config.ts")).toContain('neovimPlugin({ dark: "night" })');
  });

  it.each([
    [["--complete"], "Name that with --from."],
    [["--name", "My Theme"], 'Use "my-theme".'],
    [["--to", "kity"], 'Did you mean "kitty"?'],
    [["--from", "gone.json"], "gone.json"],
  ])("writes nothing for %j", (args, message) => {
    const dir = folder();
    expect(themewright(dir, ["init", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(tree(dir)).toEqual({});
  });
});

describeWith("git", "the workflow that init writes", () => {
  const stepsOf = (text) => parse(text).jobs.check.steps.flatMap(({ run }) => run ?? []);
  const shell = (cwd, script) => {
    const local = script.replace(/npx --yes themewright@\S+/g, `"${process.execPath}" "${BIN}"`);
    return spawnSync("bash", ["-ec", local], { cwd, env: environment(cwd), encoding: "utf8" });
  };

  it("fails on stale files, and in its other form commits them", () => {
    const dir = folder();
    const repository = initAndBuild(dir, ["x", "--to", "kitty"]);
    const workflow = read(repository, ".github/workflows/themewright.yml");
    const [check] = stepsOf(workflow);
    const regenerate = stepsOf(workflow.replace(/.*--check\n\n#.*\n/, "").replace(/^#/gm, " ")).join("\n");
    expect(shell(repository, check).status).toBe(0);

    writeFiles(repository, { "themes/x.ts": read(repository, "themes/x.ts").replace("#1a1d26", "#111111") });
    const commit = "git add --all; git -c user.name=t -c user.email=t@example.com commit -m t";
    shell(
      repository,
      `git init --bare ../origin; git init; ${commit}; git remote add origin ../origin; git push -u origin HEAD`,
    );
    expect(shell(repository, check).status).toBe(1);
    expect([shell(repository, regenerate).status, shell(repository, regenerate).status]).toEqual([0, 0]);
    shell(dir, "git clone origin clone");
    expect(shell(join(dir, "clone"), check).status).toBe(0);
  });
});

describeWith("script", "init on a terminal", (script) => {
  it("asks, and asks again after a wrong answer", async () => {
    const dir = folder();
    const child = spawn(script, ["-qec", `"${process.execPath}" "${BIN}" init`, "/dev/null"], {
      cwd: dir,
      env: environment(dir),
    });
    const closed = once(child, "close");
    let screen = "";
    child.stdout.on("data", (chunk) => (screen += chunk));
    const dialogue = [
      ["Name of", "Not Safe"],
      ['Use "not-safe"', "mist"],
      ["Dark or light", "l"],
      ["Author", ""],
      ["Ports", "foot"],
    ];
    for (const [question, answer] of dialogue) {
      await eventually(() => expect(screen).toContain(question));
      child.stdin.write(`${answer}\n`);
    }
    expect((await closed)[0]).toBe(0);
    expect(read(dir, "themes/mist.ts")).toContain('bg: "#faf7f1"');
    expect(read(dir, "themewright.config.ts")).toMatch(/themes,\n {4}branch\(foot\(\).*\n {2}\),/);
  });
});
