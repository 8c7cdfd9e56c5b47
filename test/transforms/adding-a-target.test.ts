import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import keel from "../../themes/keel/dark.ts";
import { describeWith } from "../support/programs.ts";
import { folder, REPOSITORY, read } from "../support/project.ts";

describeWith("git", "The steps of docs/adding-a-target.md", (git) => {
  it("give a target that converts, is listed and can be ejected", () => {
    const copy = folder();
    for (const part of [
      "bin",
      "runtime",
      "scripts",
      "src",
      "templates",
      "themes",
      "transforms",
      "package.json",
      "tsconfig.json",
    ]) {
      cpSync(join(REPOSITORY, part), join(copy, part), { recursive: true });
    }
    symlinkSync(join(REPOSITORY, "node_modules"), join(copy, "node_modules"), "junction");
    const diffs = read(REPOSITORY, "docs/adding-a-target.md").match(/(?<=^```diff\n)[\s\S]*?(?=^```)/gm);
    execFileSync(git, ["apply", "--unidiff-zero"], { cwd: copy, input: diffs.join("") });
    const node = (...args) => execFileSync(process.execPath, args, { cwd: copy, encoding: "utf8" });
    node("scripts/compile.mjs", "--no-types");
    const output = node("bin/themewright.cjs", "convert", "themes/keel/dark.ts", "--to", "mintty");
    expect(output).toContain(`\nBoldWhite=${resolve(keel).terminal.ansi[15]}\n`);
    expect(node("bin/themewright.cjs", "targets", "--steps", "mintty")).toContain("ThemeFile={name}");
    expect(node("bin/themewright.cjs", "eject", "mintty")).toContain("templates/mintty.minttyrc.ejs");
  });
});
