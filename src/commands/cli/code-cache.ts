import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import type { Script } from "node:vm";

const CHECKSUM_BYTES = 32;
/** Enough for several versions side by side. */
const MOST_FILES = 150;

const hashOf = (key: string, data: Buffer): Buffer => createHash("sha256").update(key).update(data).digest();

/** Any failure just means that there is no cache. */
function quietly<Result>(job: () => Result): Result | undefined {
  try {
    return job();
  } catch {
    return undefined;
  }
}

function cacheFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, THEMEWRIGHT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return undefined;
  if (THEMEWRIGHT_CACHE) return resolve(THEMEWRIGHT_CACHE, "code");
  const own = process.platform === "darwin" ? "Library/Caches" : ".cache";
  const candidates = [XDG_CACHE_HOME, process.platform === "win32" ? LOCALAPPDATA : undefined, join(homedir(), own)];
  const base = candidates.find((folder) => folder && isAbsolute(folder));
  return base && join(base, "themewright", "code");
}

/** Whether nobody else can have put code into a folder. */
function isPrivate(folder: string): boolean {
  const stats = lstatSync(folder);
  return stats.isDirectory() && (!process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o077) === 0));
}

/** The bytecode of Themewright's own files and of esbuild's, in the user's cache folder. It holds nothing of any project. */
export class CodeCache {
  readonly #folder = quietly(cacheFolder);
  readonly #isTrusted = quietly(() => this.#folder !== undefined && isPrivate(this.#folder)) === true;
  readonly #missing = new Map<string, Script>();

  /** Calls `create` with the bytecode of exactly this source under this Node, if that is kept and whole. */
  compile(file: string, source: Buffer, create: (cachedData: Buffer | undefined) => Script): Script {
    const key = hashOf([process.version, process.versions.v8, process.arch, file].join("\0"), source).toString("hex");
    const kept = this.#isTrusted ? quietly(() => readFileSync(join(this.#folder as string, key))) : undefined;
    const data = kept?.subarray(CHECKSUM_BYTES);
    // V8 does not check what it is given, and crashes on damaged bytecode.
    const isWhole = kept && data && hashOf(key, data).equals(kept.subarray(0, CHECKSUM_BYTES));
    const script = create(isWhole ? data : undefined);
    if (!isWhole || script.cachedDataRejected) this.#missing.set(key, script);
    return script;
  }

  /** Keeps the bytecode that was missing, and removes the oldest where there is too much. */
  save(): void {
    const folder = this.#folder;
    if (folder === undefined || this.#missing.size === 0) return;
    quietly(() => {
      // Under sudo the home may be another user's, who could then not write to the new folders.
      if (process.getuid && folder.startsWith(homedir()) && statSync(homedir()).uid !== process.getuid()) return;
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      if (!isPrivate(folder)) return;
      for (const [key, script] of this.#missing) {
        const [data, temporary] = [script.createCachedData(), join(folder, `${key}.${process.pid}`)];
        writeFileSync(temporary, Buffer.concat([hashOf(key, data), data]), { mode: 0o600 });
        renameSync(temporary, join(folder, key));
      }
      const paths = readdirSync(folder).flatMap((name) => (/^[\da-f]{64}\b/.test(name) ? join(folder, name) : []));
      const dated = paths.map((path) => [path, lstatSync(path).mtimeMs] as const).sort((a, b) => b[1] - a[1]);
      for (const [path] of dated.slice(MOST_FILES)) rmSync(path);
    });
  }
}
