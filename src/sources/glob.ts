import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fail, show } from "../core/support/errors/error.ts";
import { dependOn, isFile } from "../core/support/files/inputs.ts";
import { resolvePath, shownPath, userPath } from "../core/support/files/paths.ts";

interface Matcher {
  /** The folders below which a match may be. */
  folders(): string[];
  match(): string[];
}

/** Most configs ask for `folder/*.ending`, and for those, loading fast-glob would be a tenth of a small build. */
function byEnding(pattern: string, cwd: string): Matcher | undefined {
  const [, folder = "", ending] = /^((?:[\w-]+\/)*)\*(\.\w+)$/.exec(pattern) ?? [];
  if (!ending || folder.includes("node_modules")) return undefined;
  const isWanted = (name: string): boolean =>
    name.endsWith(ending) && !/^\.|\.d\.ts$/.test(name) && isFile(resolvePath(cwd, folder + name));
  const match = (): string[] => {
    try {
      return readdirSync(join(cwd, folder))
        .filter(isWanted)
        .map((name) => folder + name);
    } catch {
      return [];
    }
  };
  return { folders: () => [folder], match };
}

async function byGlob(pattern: string, cwd: string, exclusions: readonly string[]): Promise<Matcher> {
  const { default: glob } = await import("fast-glob");
  const ignore = ["**/node_modules/**", "**/*.d.ts", ...exclusions];
  return {
    folders: () => glob.generateTasks(pattern).map(({ base }) => base),
    match: () => glob.sync(pattern, { cwd, ignore, suppressErrors: true }),
  };
}

/** The files that a pattern matches, sorted by code point so that every locale agrees. */
export async function expandGlob(pattern: string, exclusions: readonly string[], base: string): Promise<string[]> {
  // The folders before the first wildcard go into `cwd`, where a bracket in the project's own path is no pattern.
  const portable = pattern.replace(/\\(?![()[\]{}!])/g, "/");
  const folder = /^(?:~\/|(?:\.\.\/)+)/.exec(portable)?.[0] ?? "";
  const cwd = userPath(folder, base);
  const within = (text: string): string => text.replace(folder, "").replace(/^\.\//, "");
  const { folders, match } =
    (exclusions.length === 0 && byEnding(within(portable), cwd)) ||
    (await byGlob(within(portable), cwd, exclusions.map(within)));
  const matches = match().sort();
  dependOn({
    get folders() {
      return folders().map((path) => resolve(cwd, path));
    },
    hasChanged: async () => match().sort().join("\0") !== matches.join("\0"),
  });
  if (matches.length === 0) {
    fail(`The pattern ${show(pattern)} matches no file.`, {
      hint: `It is relative to ${shownPath(base) === "." ? "this folder" : shownPath(base)}.`,
    });
  }
  return matches.map((file) => resolvePath(cwd, file));
}
