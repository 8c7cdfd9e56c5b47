import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, type Place, show } from "../../core/support/errors/error.ts";
import { isInside, shownPath, userPath } from "../../core/support/files/paths.ts";
import { LIMITS } from "../../core/support/limits.ts";
import type { SourceFile } from "../source-file.ts";
import type { Reading } from "./format.ts";

const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** Opens the files that a source includes. They must lie in its folder, so that it cannot read what it likes. */
export class Includes {
  readonly #reading: Reading;
  readonly #folder: string;
  /** A config that is a link into a folder of dotfiles has its neighbours there. */
  readonly #realFolders: readonly string[];
  readonly #open: string[];
  #count = 0;
  #bytes = 0;

  constructor(file: SourceFile, reading: Reading, folder = dirname(file.path)) {
    this.#reading = reading;
    this.#folder = folder;
    this.#realFolders = [real(folder), dirname(real(file.path))];
    this.#open = [file.path];
  }

  /** For a VS Code theme, whose extension is the folder above its own. */
  static inExtension(file: SourceFile, reading: Reading): Includes {
    const above = dirname(dirname(file.path));
    return new Includes(file, reading, existsSync(join(above, "package.json")) ? above : undefined);
  }

  /** Reads a file that another names, or refuses to. */
  require<Result>(name: string, at: Place, read: (file: SourceFile) => Result): Result {
    const found = this.#find(name, at);
    return "path" in found ? this.#read(found.path, at, read) : fail(`${show(name)} ${found.fault}.`, at);
  }

  /** The same for a config, where a file that cannot be read may well hold no colours: that is only a warning. */
  follow<Item>(name: string, at: Place, read: (file: SourceFile) => Item[]): Item[] {
    const found = this.#find(name, at);
    if ("path" in found) return this.#read(found.path, at, read);
    const hint = "If the colours are there, import that file itself.";
    this.#reading.warn({ message: `${show(name)} ${found.fault}, so it was not read.`, hint, ...at });
    return [];
  }

  #find(name: string, at: Place): { path: string } | { fault: string } {
    if (++this.#count > LIMITS.includes) fail(`The theme includes more than ${LIMITS.includes} files.`, at);
    const outside = { fault: "is outside the theme's folder" };
    if (/^[a-z]+:|\0/i.test(name)) return outside;
    const path = userPath(name, dirname(this.#open.at(-1) as string));
    if (![this.#folder, ...this.#realFolders].some((folder) => isInside(path, folder))) return outside;
    this.#reading.dependOn(path);
    if (!existsSync(path)) return { fault: "does not exist" };
    return this.#realFolders.some((folder) => isInside(real(path), folder)) ? { path } : outside;
  }

  #read<Result>(path: string, at: Place, read: (file: SourceFile) => Result): Result {
    if (this.#open.includes(path))
      fail(`A cycle of includes: ${[...this.#open, path].map(shownPath).join(" -> ")}.`, at);
    const file = this.#reading.open(path);
    this.#bytes += file.bytes.length;
    if (this.#bytes > LIMITS.fileBytes) fail(`The included files pass the limit of ${LIMITS.fileBytes >> 20} MB.`, at);
    this.#open.push(path);
    const result = read(file);
    this.#open.pop();
    return result;
  }
}
