import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(REPOSITORY, "bin", "themewright.cjs");

const made: string[] = [];
afterAll(() => {
  for (const dir of made.splice(0)) rmSync(dir, { recursive: true, force: true });
});

/** Writes files below a folder. A list is lines. */
export function writeFiles(dir: string, files: Record<string, string | Buffer | readonly string[]>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), Array.isArray(content) ? `${content.join("\n")}\n` : content);
  }
}

/** A new temporary folder with these files. It is removed after the test file. */
export function folder(files: Parameters<typeof writeFiles>[1] = {}): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "themewright-test-")));
  made.push(dir);
  writeFiles(dir, files);
  return dir;
}

export const read = (dir: string, path: string) => readFileSync(join(dir, path), "utf8");

/** Every file below a folder, hidden ones too, with its text. */
export function tree(dir: string): Record<string, string> {
  const paths = readdirSync(dir, { recursive: true, encoding: "utf8" }).sort();
  const files = paths.filter((path) => statSync(join(dir, path), { throwIfNoEntry: false })?.isFile());
  return Object.fromEntries(files.map((path) => [path, read(dir, path)]));
}

/** The environment for the command: its home is the test's folder, so that no test can reach the real one. */
export const environment = (dir: string, extra = {}) => ({
  // These lead `apply` past the home, to the developer's own configs and running programs.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:XDG_\w+_HOME|KITTY_\w+|TMUX)$/.test(name)),
  ),
  HOME: dir,
  USERPROFILE: dir,
  GITHUB_ACTIONS: "",
  ...extra,
});

/** Runs the real command in a folder. */
export function themewright(dir: string, args: string[], env = {}) {
  const options = {
    cwd: dir,
    env: environment(dir, env),
    encoding: "utf8",
    timeout: 120_000,
    maxBuffer: 1 << 28,
  } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}
