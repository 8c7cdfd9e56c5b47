import { describe, expect, it } from "vitest";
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

  it.each([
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
  it("lists the path that convert writes for each target", () => {
    const dir = themes();
    const targets = JSON.parse(themewright(dir, ["targets", "--json"]).stdout);
    themewright(dir, ["convert", "one.json", "--to", "all", "--out", "out"]);
    const written = Object.keys(tree(`${dir}/out`));
    const listing = themewright(dir, ["targets"]).stdout;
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
