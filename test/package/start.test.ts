import { spawnSync } from "node:child_process";
import {
  cpSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { projectOf } from "../support/configs.ts";
import { environment, folder, REPOSITORY } from "../support/project.ts";

/** A copy of the package that has built once, so that it holds V8's compiled code. */
function warmCopy() {
  const root = folder();
  const filter = (path) => !path.endsWith(".cache");
  for (const name of ["bin", "dist", "package.json"])
    cpSync(join(REPOSITORY, name), join(root, name), { recursive: true, filter });
  symlinkSync(join(REPOSITORY, "node_modules"), join(root, "node_modules"));
  const build = () => {
    const cwd = folder(projectOf('run("one.json", fg, overwrite("x"))'));
    const { stdout, stderr } = spawnSync(process.execPath, [join(root, "bin/themewright.cjs"), "build"], {
      cwd,
      env: environment(cwd),
    });
    return `${stdout}${stderr}`;
  };
  build();
  const caches = readdirSync(join(root, "dist")).filter((name) => name.endsWith(".cache"));
  return { build, bundle: join(root, "dist/bundle.cjs"), cache: join(root, "dist", caches.join()) };
}

const BUILT = "created x\n1 file written, 0 unchanged\n";

describe("the compiled code that a build keeps", () => {
  it("is taken by the next build", () => {
    const { build, cache } = warmCopy();
    const { ino } = statSync(cache);
    expect([build(), statSync(cache).ino]).toEqual([BUILT, ino]);
  });

  it("is dropped when the bundle changes, even at the same length and date", () => {
    const { build, bundle } = warmCopy();
    const { atime, mtime } = statSync(bundle);
    writeFileSync(bundle, readFileSync(bundle, "utf8").replaceAll('"written"', '"WRITTEN"'));
    utimesSync(bundle, atime, mtime);
    expect(build()).toBe(BUILT.replace("written", "WRITTEN"));
  });

  it("is made again when it was cut short", () => {
    const { build, cache } = warmCopy();
    truncateSync(cache, 5000);
    expect(build()).toBe(BUILT);
    expect(statSync(cache).size).toBeGreaterThan(5000);
  });
});
