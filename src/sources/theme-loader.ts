import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fail, show } from "../core/support/errors/error.ts";
import { dependOn, isFile } from "../core/support/files/inputs.ts";
import { shownPath, userPath } from "../core/support/files/paths.ts";
import { isRecord } from "../core/theme/records.ts";
import { isResolved } from "../core/theme/resolve.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";
import { isTheme, layerOf, stack, type Theme } from "../core/theme/theme.ts";
import { onlyGroups } from "./only-groups.ts";
import type { ModuleLoader } from "./scripts/modules.ts";
import { isModule, isNamedSource, readSource, type SourceOptions } from "./source.ts";

type AnyTheme = Theme | ResolvedTheme;

/** The files that a pattern matches, sorted by code point so that every locale agrees. */
async function expandGlob(pattern: string, exclusions: readonly string[], base: string): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  // The folders before the first wildcard go into `cwd`, where a bracket in the project's own path is no pattern.
  const portable = pattern.replace(/\\(?![()[\]{}!])/g, "/");
  const [, folder = "", rest = portable] = /^(~\/|(?:\.\.\/)+)(.*)$/.exec(portable) ?? [];
  const cwd = userPath(folder, base);
  const ignore = [
    "**/node_modules/**",
    "**/*.d.ts",
    ...exclusions.map((text) => text.replace(folder, "").replace(/^\.\//, "")),
  ];
  const match = (): string[] => glob.sync(rest.replace(/^\.\//, ""), { cwd, ignore, suppressErrors: true }).sort();
  const matches = match();
  dependOn({
    get folders() {
      return glob.generateTasks(rest).map((task) => resolve(cwd, task.base));
    },
    hasChanged: async () => match().join("\0") !== matches.join("\0"),
  });
  if (matches.length === 0) {
    fail(`The pattern ${show(pattern)} matches no file.`, {
      hint: `It is relative to ${shownPath(base) === "." ? "this folder" : shownPath(base)}.`,
    });
  }
  return matches.map((file) => resolve(cwd, file));
}

function themesIn(exported: unknown, file: string): AnyTheme[] {
  const values = [exported].flat();
  return (values.length > 0 ? values : [undefined]).map((value) => {
    if (isTheme(value) || isResolved(value)) return value;
    if (isRecord(value) && "name" in value) return stack([layerOf(value, () => ({ file }))]);
    return fail("The file does not export a theme.", {
      file,
      hint: 'Write `export default defineTheme({ … })`, or leave the file out of a glob with a "!path" beside it.',
    });
  });
}

/** Finds and reads themes by path, glob or name. Each is read once, however many pipelines use it. */
export class ThemeLoader {
  readonly #themes = new Map<string, Promise<AnyTheme[]>>();
  readonly #modules: ModuleLoader;
  readonly #base: string;
  readonly #options: SourceOptions;

  constructor(modules: ModuleLoader, base: string, options: SourceOptions = {}) {
    this.#modules = modules;
    this.#base = base;
    this.#options = options;
  }

  /** The sources that a path, a name or a glob stands for. `exclusions` are globs of files to leave out. */
  async expand(spec: string, exclusions: readonly string[] = []): Promise<string[]> {
    if (isNamedSource(spec)) return [spec];
    const path = userPath(spec, this.#base);
    if (isFile(path) || !/[*?[\]{}()]/.test(spec)) {
      dependOn(path);
      if (isFile(path) || existsSync(path)) return [path];
      fail(`There is no theme file at ${shownPath(path)}.`);
    }
    const files = await expandGlob(spec, exclusions, this.#base);
    this.#modules.compileAhead(files.filter(isModule));
    return files;
  }

  /** The themes in one source that `expand` gave: a module may export a list of them. */
  load(source: string): Promise<AnyTheme[]> {
    const themes = this.#themes.get(source) ?? this.#read(source);
    this.#themes.set(source, themes);
    return themes;
  }

  async #read(source: string): Promise<AnyTheme[]> {
    if (!isNamedSource(source) && isModule(source)) {
      const themes = themesIn(await this.#modules.loadDefault(source), source);
      return themes.map((theme) => onlyGroups(theme, this.#options.group));
    }
    return [readSource(source, this.#base, this.#options).theme];
  }
}
