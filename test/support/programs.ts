import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it } from "vitest";
import { REPOSITORY } from "./project.ts";

/** Where .ci/install-programs unpacks other Debian suites. */
export const APPS = join(REPOSITORY, ".ci", "apps");

/**
 * The path of a program or a file, if this machine has it. "kitty" is looked for on PATH, "current/nvim" is a program
 * unpacked into .ci/apps/current, and "current/root/usr/share/…" is any file there.
 */
function findProgram(id: string): string | undefined {
  const [folder, ...rest] = id.split("/");
  if (rest.length === 0)
    return process.env.PATH?.split(delimiter)
      .map((dir) => join(dir, id))
      .find(existsSync);
  return [id.startsWith("/") ? id : join(APPS, folder, rest.length === 1 ? "bin" : "", ...rest)].find(existsSync);
}

/** A suite that needs programs. Without one it is skipped by name, or fails under THEMEWRIGHT_REQUIRE_PROGRAMS. */
export function describeWith(ids: string | string[], title: string, suite: (...paths: string[]) => void) {
  const missing = [ids].flat().filter((id) => !findProgram(id));
  if (missing.length === 0) describe(title, () => suite(...[ids].flat().map(findProgram)));
  else {
    const test = process.env.THEMEWRIGHT_REQUIRE_PROGRAMS ? it : it.skip;
    test(`${title} (needs ${missing.join(", ")})`, () => expect(missing, "programs not installed").toEqual([]));
  }
}
