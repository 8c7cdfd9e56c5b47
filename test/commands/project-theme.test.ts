import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { describeEditors } from "../support/editors.ts";
import { folder, read, themewright } from "../support/project.ts";

const THEME = 'groups:\n  Normal: { fg: "#eeeeee", bg: "#111111" }\n  "@string.escape": { fg: "#123456" }';
const CONFIG = `pipelines:
  - { spec: [themes/*, "!themes/base.*"], steps: [kitty] }
  - { spec: { family: one, of: themes/one.yaml }, steps: [kitty] }`;
const project = (files = {}) =>
  folder({ "themewright.config.yaml": CONFIG, "themes/one.yaml": THEME, "themes/base.yaml": THEME, ...files });

describe("inspect without a file", () => {
  it("shows the project's theme, or a group of it, from any of its folders", () => {
    const dir = project();
    expect(themewright(dir, ["inspect"])).toEqual(themewright(dir, ["inspect", "themes/one.yaml"]));
    expect(themewright(join(dir, "themes"), ["inspect", "@string.escape"]).stdout).toMatch(/in one\n +fg +#123456/);
  });

  it("still takes a word for a file where there is one, or where it has an ending", () => {
    const dir = project({ Normal: `name: other\n${THEME}` });
    expect(themewright(dir, ["inspect", "Normal"]).stdout).toMatch(/^other/);
    expect(themewright(dir, ["inspect", "gone.yaml"]).stderr).toContain("There is no theme file at gone.yaml");
  });

  it("says what is missing", () => {
    expect(themewright(folder(), ["inspect"]).stderr).toContain("no config in this folder or above it");
    expect(themewright(project(), ["inspect", "--background", "light"]).stderr).toContain("but none is named");
  });
});

describe.skipIf(process.platform === "win32")("edit without a file", () => {
  /** What Neovim is started with, after the Lua. */
  function opened(dir, args = []) {
    const nvim = join(
      folder({ nvim: ["#!/bin/sh", 'if [ "$1" = --version ]; then echo "NVIM v0.11.0"; else shift 2; echo "$@"; fi'] }),
      "nvim",
    );
    chmodSync(nvim, 0o755);
    const { stdout, stderr } = themewright(dir, ["edit", "--nvim", nvim, ...args]);
    return (stdout + stderr).replaceAll(dir, ".").trim();
  }

  it("opens the project's one theme, also when it is broken, with Neovim's own arguments", () => {
    const dir = project({ "themes/one.yaml": "groups: [" });
    expect(opened(dir, ["--", "--clean", "-n"])).toBe("--clean -n -- ./themes/one.yaml");
  });

  it("opens the theme that a TypeScript config imports", () => {
    const dir = folder({
      "sea.ts": 'import { extend, standard } from "themewright"; export default extend(standard, { name: "sea" });',
      "themewright.config.ts":
        'import * as t from "themewright"; import sea from "./sea.ts"; export default t.run(sea, t.kitty());',
    });
    expect(opened(dir)).toBe("-- ./sea.ts");
  });

  it("names the files where there are several", () => {
    expect(opened(project({ "themes/two.yaml": THEME }))).toContain("2 theme files: themes/one.yaml, themes/two.yaml.");
  });
});

describeEditors(["current/nvim"], "edit with a data config", (editor) => {
  it("shows the theme, with findings by the config's settings", () => {
    const dir = project({
      "themewright.config.yaml": `${CONFIG}\nlint: { except: [Type] }`,
      "themes/one.yaml": `${THEME}\n  Type: { fg: "#181818" }\n  String: { fg: "#191919" }`,
      "script.lua": `vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end, 5)
        local lines = vim.tbl_map(function(each) return each.message end, vim.diagnostic.get(0))
        vim.fn.writefile({ vim.g.colors_name, unpack(lines) }, "out") vim.cmd("qall!")`,
    });
    themewright(dir, ["edit", "--nvim", editor.path, "--", "--clean", "--headless", "-n", "-c", "luafile script.lua"]);
    expect(read(dir, "out")).toMatch(/^one\n/);
    expect(read(dir, "out")).toMatch(/^String\b/m);
    expect(read(dir, "out")).not.toMatch(/^Type\b/m);
  });
});
