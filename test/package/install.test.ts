import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import { fixture } from "../support/fixtures.ts";
import { describeWith } from "../support/programs.ts";
import { environment, folder, REPOSITORY, read, tree } from "../support/project.ts";
import { typeErrors } from "../support/types.ts";

const command = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Packing compiles, which must not disturb the dist/ that other tests are running. */
function copyOfSource() {
  const dir = folder();
  const names = readdirSync(REPOSITORY).filter((name) => !["node_modules", "dist", ".git", ".ci"].includes(name));
  for (const name of names) cpSync(join(REPOSITORY, name), join(dir, name), { recursive: true });
  return dir;
}

function install(spec) {
  const dir = folder({ "package.json": '{ "type": "module" }' });
  command(dir, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", spec);
  return dir;
}

function expectExampleToBuild(installed) {
  const dir = fixture("harbor");
  const bin = join(installed, "node_modules/.bin/themewright");
  const status = (...args) => spawnSync(bin, args, { cwd: dir, env: environment(dir) }).status;
  expect([status("build", "--check"), status("build"), status("build", "--check")]).toEqual([1, 0, 0]);
  expect(read(dir, "extras/kitty/harbor.conf")).toMatch(/^foreground +#a3cff5$/m);
  cpSync(dir, installed, { recursive: true });
  expect(typeErrors(installed)).toBe("");
}

describe("the package, from npm pack", () => {
  let installed: string;
  let root: string;
  beforeAll(() => {
    const source = copyOfSource();
    symlinkSync(join(REPOSITORY, "node_modules"), join(source, "node_modules"));
    installed = install(join(source, command(source, "npm", "pack", "--silent").trim()));
    root = join(installed, "node_modules/themewright");
  }, 600_000);

  it("builds the example elsewhere, and its types hold in a strict project", () => {
    expectExampleToBuild(installed);
    expect(typeErrors(installed, { module: "nodenext", exactOptionalPropertyTypes: true })).toBe("");
  });

  it("can be imported by a plain program", () => {
    const script = 'import { hsl } from "themewright"; console.log(hsl(0, 100, 50).hex)';
    expect(command(installed, process.execPath, "--input-type=module", "-e", script)).toBe("#ff0000\n");
  });

  it("holds only what is needed, has no any in its types, and passes publint", async () => {
    expect(
      readdirSync(root)
        .filter((name) => name !== "node_modules")
        .sort(),
    ).toEqual(["LICENSE", "README.md", "bin", "dist", "package.json", "runtime", "schemas", "templates"]);
    const declarations = Object.values(tree(join(root, "dist/types"))).join("\n");
    expect(declarations.replace(/\/\*[\s\S]*?\*\/|"[^"\n]*"/g, "")).not.toMatch(/\bany\b/);
    expect((await publint({ pkgDir: root, pack: false, strict: true })).messages).toEqual([]);
  });
});

describeWith("git", "the package, from a git URL", (git) => {
  it("compiles itself, and builds the example elsewhere", { timeout: 600_000 }, () => {
    const source = copyOfSource();
    for (const args of [
      ["init"],
      ["add", "--all"],
      ["-c", "user.name=t", "-c", "user.email=t@example.com", "commit", "-m", "t"],
    ]) {
      command(source, git, ...args);
    }
    expectExampleToBuild(install(`git+${pathToFileURL(source)}`));
  });
});
