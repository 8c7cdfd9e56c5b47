// The projects in test/fixtures stand for what users have stored. They are never edited: a new format gets a new one.
import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { fixture } from "../support/fixtures.ts";
import { describeWith } from "../support/programs.ts";
import { BIN, environment, read, themewright, tree } from "../support/project.ts";

describe("stored projects", () => {
  it("data themes in JSON, YAML and TOML mean what they meant", () => {
    const dir = fixture("data-themes");
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0, stderr: "" });
    const [base, child, five] = ["base", "child", "five"].map((name) => JSON.parse(read(dir, `out/${name}.json`)));
    expect(base.groups).toEqual({
      Normal: { fg: "#e0e0d8", bg: "#101820" },
      Comment: { fg: "#808080", ctermfg: 245, italic: true },
      String: { fg: "#f08080", sp: "#004060", bold: true, undercurl: true },
      Cursor: { fg: "#101820", bg: "#e0e0d8" },
      Title: { fg: "#f08080", undercurl: true },
      "@string": { link: "String" },
      CursorLine: {},
      luaTable: { fg: "#d06060" },
    });
    expect(base).toMatchObject({ terminal: { cursor: "#ffcc00" }, statusline: { insert: { a: { bg: "#f08080" } } } });
    expect(child).toMatchObject({
      meta: { license: "MIT" },
      groups: { Cursor: { bg: "#c0c0c0" }, Title: { fg: "#ff9090" } },
    });
    expect(five).toMatchObject({
      background: "light",
      groups: { Title: { fg: "#b02030" }, String: { fg: "#206020" } },
    });
    expect(read(dir, "out/dark/child.txt")).toBe("child is #101820 #d06060\n");
  });

  it("a TypeScript config patches its files between their markers", () => {
    const dir = fixture("harbor");
    expect(themewright(dir, ["build"])).toMatchObject({ status: 0, stderr: "" });
    expect(read(dir, "lua/harbor/groups.lua")).toMatch(
      /^return {\n {2}-- PATCH_OPEN\n {2}Normal = { fg = "#a3cff5".*CLOSE\n}\n$/s,
    );
    expect(read(dir, ".vimrc")).toMatch(
      /^set number\n" THEME\n" generated\nhighlight Normal .*\n" \/THEME\nset wrap\n$/s,
    );
  });
});

describeWith("node/node", "the current Node", (node) => {
  it.each(["harbor", "data-themes"])("builds %s to the same bytes", (name) => {
    const [here, there] = [fixture(name), fixture(name)];
    themewright(here, ["build"]);
    // The second run has the first one's compiled code.
    spawnSync(node, [BIN, "build", "--dry-run"], { cwd: there, env: environment(there) });
    const { status, stderr } = spawnSync(node, [BIN, "build"], {
      cwd: there,
      env: environment(there),
      encoding: "utf8",
    });
    expect([status, stderr, tree(there)]).toEqual([0, "", tree(here)]);
  });
});
