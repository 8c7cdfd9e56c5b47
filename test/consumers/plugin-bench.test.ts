import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeWith } from "../support/programs.ts";
import { folder, REPOSITORY } from "../support/project.ts";

describeWith("current/nvim", "The benchmark of a plugin's load time", (nvim) => {
  it("builds a theme, and times each case", () => {
    const cwd = folder({
      "tiny.json": '{ "groups": { "Normal": { "bg": "#101010" }, "@a.b": { "link": "Normal" } } }',
    });
    const args = [join(REPOSITORY, "bench/plugin-load.mjs"), "tiny.json", "--nvim", nvim, "--rounds", "1"];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    expect(stderr).toBe("");
    expect(stdout).toMatch(/^tiny, NVIM[\s\S]*a palette override +\d+\.\d\d/);
  });
});
