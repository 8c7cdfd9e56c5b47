import { describe, expect, it } from "vitest";
import { fillIn, TARGETS } from "../../transforms/registry.ts";
import { themeJson } from "../support/configs.ts";
import { folder, themewright, tree } from "../support/project.ts";

const themes = () => folder({ "one.json": themeJson("one"), "two.json": themeJson("two-b") });

describe("convert", () => {
  it("prints a single file, and lays out several as a plugin folder", () => {
    const dir = themes();
    expect(themewright(dir, ["convert", "*.json", "--to", "vim,Lualine", "--to", "kitty", "--out", "out"]).status).toBe(
      0,
    );
    const files = tree(`${dir}/out`);
    expect(Object.keys(files)).toEqual([
      "colors/one.vim",
      "colors/two-b.vim",
      "extras/kitty/one.conf",
      "extras/kitty/two-b.conf",
      "lua/lualine/themes/one.lua",
      "lua/lualine/themes/two-b.lua",
    ]);
    expect(themewright(dir, ["convert", "one.json", "--to", "vim"]).stdout).toBe(files["colors/one.vim"]);
  });

  it("sets a port's options and overrides, the later of two winning", () => {
    const options = [
      "foot.format=1.25",
      "foot.format=1.22",
      "foot.overrides.cursor.background=#123456",
      "delta.syntaxTheme=true",
      "css.prefix=",
      "css.selector=[a=b]",
      "vscode.publisher=true",
    ];
    const dir = themes();
    const args = [
      "convert",
      "one.json",
      "--to",
      "foot,delta,css,vscode",
      "--out",
      "out",
      ...options.flatMap((option) => ["--option", option]),
    ];
    expect(themewright(dir, args).stderr).toBe("");
    expect(tree(`${dir}/out/extras`)).toMatchObject({
      "foot/one.ini": expect.stringMatching(/\[cursor\]\ncolor=\w+ 123456/),
      "delta/one.gitconfig": expect.stringContaining("syntax-theme = one"),
      "css/one.css": expect.stringContaining("[a=b] {\n  --color-scheme"),
      "vscode/one/package.json": expect.stringContaining('"publisher": "true"'),
    });
  });

  it("writes a pair for each target that can hold one, and each half for the others", () => {
    const dir = folder({ "one.json": themeJson("one"), "day.json": '{ "name": "day", "background": "light" }' });
    expect(
      themewright(dir, ["convert", "day.json", "one.json", "--pair", "both", "--to", "all", "--out", "out"]).status,
    ).toBe(0);
    const written = Object.keys(tree(`${dir}/out`));
    const paths = TARGETS.flatMap(({ path, pair }) =>
      pair ? fillIn(pair.path ?? path, "both") : ["one", "day"].map((name) => fillIn(path, name)),
    );
    expect(paths.filter((path) => !written.some((file) => file.startsWith(path)))).toEqual([]);
    expect(written.filter((file) => /kitty|ghostty|foot/.test(file))).toEqual([
      "extras/foot/both.ini",
      "extras/ghostty/both-dark",
      "extras/ghostty/both-light",
      ...["dark", "light", "no-preference"].map((style) => `extras/kitty/both/${style}-theme.auto.conf`),
    ]);
  });

  it.each([
    [["one.json", "--to", "foot", "--option", "format=1.22"], "--option takes TARGET.KEY=VALUE"],
    [["one.json", "--to", "foot", "--option", "foot.fromat=1.22"], 'no option "fromat".\n  Did you mean "format"?'],
    [["one.json", "--to", "foot", "--option", "foot.format=1.2"], "takes current or 1.25 or 1.22"],
    [["one.json", "--to", "foot", "--option", "fzf.format=0.36"], "which --to does not name"],
    [["one.json", "--to", "json", "--option", "json.a=b"], "json has no options"],
    [["one.json", "two.json", "--to", "foot", "--pair", "p"], "was given one (dark), two-b (dark)"],
    [["one.json", "--to", "kity"], 'There is no target "kity".\n  Did you mean "kitty"?'],
    [["one.json", "--to", "vim,lua"], "Name a folder with --out."],
    [["one.json", "two.json", "--to", "vim"], "Name a folder with --out."],
    [["three.json", "--to", "vim"], "There is no theme file at three.json."],
  ])("refuses %j", (args, message) => {
    expect(themewright(themes(), ["convert", ...args])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("targets", () => {
  it("gives the full steps of a target, as text or as data", () => {
    const { stdout } = themewright(folder(), ["targets", "--steps", "alacritty,foot"]);
    for (const part of [
      "under `[general]`",
      "Remove your own `[colors]` tables",
      "foot before 1.23",
      "foot.format=current|1.25|1.22",
    ])
      expect(stdout).toContain(part);
    const [kitty] = JSON.parse(themewright(folder(), ["targets", "--steps", "kitty", "--json"]).stdout);
    expect(kitty.installation.reload).toEqual({ by: "signal", signal: "SIGUSR1", pid: "KITTY_PID" });
  });

  it("lists the path that convert writes for each target", () => {
    const dir = themes();
    const targets = JSON.parse(themewright(dir, ["targets", "--json"]).stdout);
    themewright(dir, ["convert", "one.json", "--to", "all", "--out", "out"]);
    const written = Object.keys(tree(`${dir}/out`));
    const listing = themewright(dir, ["targets"]).stdout;
    expect(Object.keys(targets[0])).toEqual(["name", "path", "install", "activate", "verified"]);
    expect(targets.length).toBeGreaterThanOrEqual(34);
    for (const { name, path } of targets) {
      expect(
        written.some((file) => file.startsWith(path.replace(/\{\w+\}/g, "one"))),
        name,
      ).toBe(true);
      expect(listing).toMatch(new RegExp(`^${name} +\\S`, "m"));
    }
  });
});
