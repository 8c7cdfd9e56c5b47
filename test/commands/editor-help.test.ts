import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { projectOf } from "../support/configs.ts";
import { completions } from "../support/language-server.ts";
import { describeWith } from "../support/programs.ts";
import { environment, folder, REPOSITORY, read, themewright, writeFiles } from "../support/project.ts";

function compilerSays(cwd) {
  const tsc = join(REPOSITORY, "node_modules/typescript/bin/tsc");
  return spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd, encoding: "utf8" }).stdout;
}

async function expectHelp(dir) {
  const theme = read(dir, "themes/x-dark.ts");
  const places = ["groups: {", "syntax: {", "options: {", "function: palette."];
  const texts = places.map((place) => theme.replace(place, `${place}‸${place.endsWith("{") ? " ," : ""}`));
  expect(await completions(dir, "themes/x-dark.ts", texts)).toEqual(
    [["CursorLine", "DiagnosticError"], ["keyword"], ["transparent"], ["magenta"]].map((names) =>
      expect.arrayContaining(names),
    ),
  );
  expect(compilerSays(dir)).toBe("");
}

describeWith("git", "with no package.json, a language server", (git) => {
  it("completes groups, roles, options and colours after init, and after a build in a fresh clone", async () => {
    const dir = folder();
    const [first, clone] = [join(dir, "x"), join(dir, "clone")];
    const inFirst = (...args) => execFileSync(git, args, { cwd: first, env: environment(dir), stdio: "pipe" });
    themewright(dir, ["init", "x", "--pair", "--ci", "none"]);
    await expectHelp(first);

    inFirst("init");
    inFirst("add", "--all");
    inFirst("-c", "user.name=t", "-c", "user.email=t@example.com", "commit", "--message", "t");
    inFirst("clone", ".", clone);
    themewright(clone, ["build", "--check"]);
    expect(compilerSays(clone)).toContain("Cannot find module 'themewright'");
    expect(themewright(clone, ["build"])).toMatchObject({ status: 0, stderr: "" });
    await expectHelp(clone);
    expect(String(inFirst("-C", clone, "status", "--porcelain"))).toBe("");

    writeFiles(clone, { "themes/x-dark.ts": read(clone, "themes/x-dark.ts").replace("palette.blue", "palette.bleu") });
    expect(compilerSays(clone)).toContain("Property 'bleu' does not exist");
  });
});

it("a build copies declarations only for a tsconfig.json that asks, and replaces those of another version", () => {
  const dir = folder({ ...projectOf('run("one.json", fg, overwrite("x"))'), "tsconfig.json": "{}" });
  const has = (path) => existsSync(join(dir, ".themewright/types", path));
  themewright(dir, ["build"]);
  expect(has(".")).toBe(false);
  writeFiles(dir, {
    "tsconfig.json": Buffer.from('\ufeff{ "x": "./.themewright/types/src/index.d.ts" }', "utf16le"),
    ".themewright/types/.gitignore": "# Copied from Themewright 0.0.1 (1).\n*\n",
    ".themewright/types/old.d.ts": "",
  });
  themewright(dir, ["build"]);
  expect([has("old.d.ts"), has("src/index.d.ts")]).toEqual([false, true]);
});
