import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fail, type Place, type Problem, show } from "../../core/support/errors/error.ts";
import { isInside, shownPath, userPath } from "../../core/support/files/paths.ts";
import { LIMITS } from "../../core/support/limits.ts";
import { loadDependency } from "../../core/support/package.ts";
import { SOURCE_LIMITS } from "../limits.ts";
import type { SourceFile } from "../source-file.ts";
import type { Reading } from "./format.ts";

/** Where included files are: on the disk, or in an archive. */
export interface Store {
  has(path: string): boolean;
  open(path: string): SourceFile;
}

type Found = { readonly path: string } | { readonly fault: string; readonly hint?: string };

/** The folders in ~/.config of the terminals whose configs include files. */
const TERMINALS = ["alacritty", "foot", "ghostty", "kitty"];

const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** The folders that the user allowed with `--include-dir`. */
export function allowedFolders({ options, base }: Reading): string[] {
  return [options.includeDir ?? []].flat().map((given) => {
    const folder = userPath(given, base);
    if (existsSync(folder) && statSync(folder).isDirectory()) return folder;
    return fail(`The folder ${shownPath(folder)} of --include-dir does not exist.`);
  });
}

const outside = (folder: string): Found => ({
  fault: "is outside the theme's folder",
  hint: `To allow it, add --include-dir ${shownPath(folder)}, or use importTheme(path, { includeDir }).`,
});

/** Opens the files that a source includes. They must lie in its folder, so that it cannot read what it likes. */
export class Includes {
  /** Why each file that a config names was not read. */
  readonly unread: Problem[] = [];
  readonly #reading: Reading;
  readonly #store: Store;
  readonly #folder: string;
  readonly #folders: readonly string[];
  /** A config that is a link into a folder of dotfiles has its neighbours there. */
  readonly #realFolders: readonly string[];
  readonly #open: string[];
  #count = 0;
  #bytes = 0;

  constructor(file: SourceFile, reading: Reading, folder = dirname(file.path), archive?: Store) {
    const has = (path: string): boolean => {
      reading.dependOn(path);
      return existsSync(path);
    };
    const folders = [folder, ...allowedFolders(reading)];
    this.#reading = reading;
    this.#store = archive ?? { has, open: reading.open };
    this.#folder = folder;
    this.#realFolders = [...folders.map(real), dirname(real(file.path))];
    this.#folders = [...folders, ...this.#realFolders];
    this.#open = [file.path];
  }

  /** For a VS Code theme, whose extension is the folder above its own. */
  static inExtension(file: SourceFile, reading: Reading): Includes {
    const above = dirname(dirname(file.path));
    return new Includes(file, reading, existsSync(join(above, "package.json")) ? above : undefined);
  }

  /** Whether a name may stand for another file than those being read. What is out of bounds is not looked at. */
  has(name: string): boolean {
    const path = this.#pathOf(name);
    return !path || !this.#isAllowed(path) || (this.#store.has(path) && !this.#open.includes(path));
  }

  /** Reads a file that another names, or refuses to. */
  require<Result>(name: string, at: Place, read: (file: SourceFile) => Result): Result {
    const found = this.#find(name, at);
    if ("path" in found) return this.#read(found.path, at, read);
    return fail(`${show(name)} ${found.fault}.`, { ...at, hint: found.hint });
  }

  /** The same for a config, where a file that cannot be read may well hold no colours: that is only a warning. */
  follow<Item>(name: string, at: Place, read: (file: SourceFile) => Item[]): Item[] {
    const found = this.#find(name, at);
    if ("fault" in found) return this.skip(name, found.fault, at, found.hint);
    return this.#read(found.path, at, (file) => (file.isEmpty ? [] : read(file)));
  }

  /** Follows each file that a pattern matches, in the order of their names. */
  followAll<Item>(pattern: string, at: Place, read: (file: SourceFile) => Item[]): Item[] {
    if ((pattern.match(/\*+|\[/g) ?? []).length > SOURCE_LIMITS.wildcards)
      fail(`The pattern has more than the limit of ${SOURCE_LIMITS.wildcards} wildcards.`, at);
    const [, start = "", rest = ""] = /^((?:[^*?[]*\/)?)(.*)$/.exec(pattern) ?? [];
    const found = rest.includes("..") ? { fault: "leads out of a folder" } : this.#find(start || ".", at);
    if ("fault" in found) return this.skip(pattern, found.fault, at, found.hint);
    const glob = loadDependency<typeof import("fast-glob")>("fast-glob");
    // kitty's patterns have no braces or groups. Without `onlyFiles`, links to files are matched too.
    const plain = { braceExpansion: false, extglob: false, dot: true, followSymbolicLinks: false, onlyFiles: false };
    const match = (): string[] =>
      glob
        .sync(rest.replace(/[()|+!@{}\\]/g, "\\$&"), {
          ...plain,
          cwd: found.path,
          markDirectories: true,
          suppressErrors: true,
        })
        .filter((name) => !name.endsWith("/"))
        .sort();
    const matches = match();
    this.#reading.dependOn({
      folders: [found.path],
      hasChanged: async () => match().join("\0") !== matches.join("\0"),
    });
    return matches.filter((name) => this.has(start + name)).flatMap((name) => this.follow(start + name, at, read));
  }

  /** Warns of something that a config names and that is not read. */
  skip(name: string, fault: string, at: Place, hint = "If the colours are there, import them from there."): [] {
    const problem = { message: `${show(name)} ${fault}, so it was not read.`, hint, ...at };
    this.unread.push(problem);
    this.#reading.warn(problem);
    return [];
  }

  #isAllowed(path: string): boolean {
    return this.#folders.some((folder) => isInside(path, folder));
  }

  #pathOf(name: string): string | undefined {
    if (/^[a-z]+:|\0/i.test(name)) return undefined;
    const spelt = name.replace(/^\$\{?HOME\}?\//, "~/").replace(/^\$\{?XDG_CONFIG_HOME\}?\//, "~/.config/");
    const path = userPath(spelt, dirname(this.#open.at(-1) as string));
    if (this.#isAllowed(path)) return path;
    // In a folder of dotfiles, a config names its neighbours by where they will be installed.
    const [, app = "", rest = ""] = /^(?:~|\/home\/[^/]+|\/Users\/[^/]+)\/\.config\/([^/]+)\/(.*)$/.exec(spelt) ?? [];
    const beside = [basename(this.#folder), ...TERMINALS].includes(app) && join(this.#folder, rest);
    return beside && this.#isAllowed(beside) && !this.#open.includes(beside) && this.#store.has(beside) ? beside : path;
  }

  #find(name: string, at: Place): Found {
    if (++this.#count > LIMITS.includes) fail(`The theme includes more than ${LIMITS.includes} files.`, at);
    const path = this.#pathOf(name);
    if (!path) return { fault: "is outside the theme's folder" };
    if (!this.#isAllowed(path)) return outside(dirname(path));
    if (!this.#store.has(path)) return { fault: "does not exist" };
    return this.#realFolders.some((folder) => isInside(real(path), folder)) ? { path } : outside(dirname(real(path)));
  }

  #read<Result>(path: string, at: Place, read: (file: SourceFile) => Result): Result {
    if (this.#open.includes(path))
      fail(`A cycle of includes: ${[...this.#open, path].map(shownPath).join(" -> ")}.`, at);
    const file = this.#store.open(path);
    this.#bytes += file.bytes.length;
    if (this.#bytes > LIMITS.fileBytes) fail(`The included files pass the limit of ${LIMITS.fileBytes >> 20} MB.`, at);
    this.#open.push(path);
    const result = read(file);
    this.#open.pop();
    return result;
  }
}
