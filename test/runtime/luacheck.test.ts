import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { describeWith } from "../support/programs.ts";
import { REPOSITORY } from "../support/project.ts";

describeWith("luacheck", "the Lua under runtime/", (luacheck) => {
  it("has nothing that luacheck warns of", () => {
    const { stdout } = spawnSync(luacheck, ["--quiet", "--no-color", "runtime"], { cwd: REPOSITORY, encoding: "utf8" });
    expect(stdout.trim()).toMatch(/^Total: 0 warnings \/ 0 errors in \d\d+ files$/);
  });
});
