import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { describeEditors, inEditor } from "../support/editors.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, environment, folder, read, themewright, tree, writeFiles } from "../support/project.ts";
import { eventually } from "../support/running.ts";
import { AWKWARD_TEXT } from "../support/themes.ts";

function initAndBuild(dir, args) {
  expect(themewright(dir, ["init", ...args])).toMatchObject({ status: 0, stderr: "" });
  const repository = join(dir, args[0]);
  expect(themewright(repository, ["build", "--check", "--prune"])).toMatchObject({ status: 0, stderr: "" });
  return repository;
}

describeEditors(["vim", "current/nvim"], "init", (editor) => {
  const shown = (repository, name) =>
    inEditor(editor, `colorscheme ${name}\nlet g:result = [Shown('Normal').bg, Shown('String').fg]`, repository);

  it("gives a colourscheme that is named after the folder", () => {
    const repository = initAndBuild(folder(), ["sea-glass.nvim"]);
    expect(shown(repository, "sea-glass")).toEqual({ messages: "", result: ["#1a1d26", "#98c98b"] });
  });

  it("gives a --pair that follows the background", () => {
    const repository = initAndBuild(folder(), ["x", "--pair", "--to", "none"]);
    const script = `let g:result = []
      for side in ['dark', 'light', 'dark']
        let &background = side
        colorscheme x
        call add(g:result, Shown('Normal').bg)
      endfor`;
    expect(inEditor(editor, script, repository)).toEqual({ messages: "", result: ["#1a1d26", "#faf7f1", "#1a1d26"] });
    expect(themewright(repository, ["lint"]).status).toBe(0);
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

  it("builds a second theme file as a variant, and leaves themes/base.ts for what they share", () => {
    const repository = initAndBuild(folder(), ["x", "--to", "none"]);
    writeFiles(repository, {
      "themes/base.ts": 'export const name = "x-day";',
      "themes/day.ts": `import { name } from "./base.ts";\n${read(repository, "themes/x.ts").replace('"x"', "name")}`,
    });
    expect(themewright(repository, ["build"]).stdout).toContain("created colors/x-day.vim");
  });

  it("with --data, starts the same theme in YAML, whose files name schemas that are there", () => {
    const [data, script] = [["--data"], []].map((flags) => initAndBuild(folder(), ["x", "--ci", "none", ...flags]));
    expect(tree(join(data, "extras"))).toEqual(tree(join(script, "extras")));
    expect(Object.keys(tree(data)).filter((path) => /\.ts$|tsconfig/.test(path))).toEqual([]);
    rmSync(join(data, ".themewright/schemas"), { recursive: true });
    themewright(data, ["build"]);
    for (const path of ["themewright.config.yaml", "themes/x.yaml"]) {
      const [, schema] = /\$schema=(.*)/.exec(read(data, path));
      expect(JSON.parse(read(data, join(path, "..", schema)))).toHaveProperty("$schema");
    }
  });

  it("can start a theme that is itself named base", () => {
    expect(read(initAndBuild(folder(), ["base", "--to", "none"]), "colors/base.vim")).toContain("base");
  });

  it("keeps a config with another ending and a tsconfig.json, builds nothing, and says how to get completion", () => {
    const mine = { "themewright.config.mjs": 'throw new Error("ran");', "tsconfig.json": "{}" };
    const dir = folder(mine);
    const { stdout, stderr } = themewright(dir, ["init", "--name", "x"]);
    expect([tree(dir), "themewright.config.ts" in tree(dir)]).toMatchObject([mine, false]);
    expect(stdout).toContain("kept themewright.config.mjs");
    expect(stderr).toMatch(/^note: For completion, add .*\n$/);
  });

  it("never overwrites a file, and warns of one that the first build would replace", () => {
    const mine = { "README.md": "mine", "colors/x.vim": "mine", "themes/x.ts": "mine" };
    const dir = folder(mine);
    const { status, stdout, stderr } = themewright(dir, ["init", "--name", "x"]);
    expect([status, tree(dir)]).toMatchObject([0, mine]);
    expect(stdout).toContain("kept themes/x.ts\ncreated themewright.config.ts\ncreated tsconfig.json\nkept README.md");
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

  it("fills the gaps of a theme with --complete, and offers that without", () => {
    const groups = { Normal: { fg: "#dddddd", bg: "#102030" }, ErrorMsg: { fg: "#ff5051" } };
    const dir = folder({ "old.json": JSON.stringify({ groups }) });
    expect(themewright(dir, ["init", "bare", "--from", "old.json"]).stdout).toContain("wrap it in complete()");
    const repository = initAndBuild(dir, ["full", "--from", "old.json", "--complete", "--to", "json"]);
    expect(read(repository, "extras/json/old.json")).toMatch(/"DiagnosticError": \{\s*"fg": "#ff5051"/);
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
    [["--complete"], "Name the theme with --from."],
    [["--name", "My Theme"], 'Use "my-theme".'],
    [["--package", "themewright"], "a package with its version"],
    [["--package", "git+https://example.com/a.git; echo"], "needs a git URL"],
    [["--data", "--from", "x.json"], "--to json"],
    [["--upgrade", "--pair"], "cannot be used with"],
    [["--to", "kity"], 'Did you mean "kitty"?'],
    [["--from", "gone.json"], "gone.json"],
  ])("writes nothing for %j", (args, message) => {
    const dir = folder();
    expect(themewright(dir, ["init", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(tree(dir)).toEqual({});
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
