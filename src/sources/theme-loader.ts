import { existsSync } from "node:fs";
import { fail } from "../core/support/errors/error.ts";
import { dependOn, isFile } from "../core/support/files/inputs.ts";
import { shownPath, userPath } from "../core/support/files/paths.ts";
import { isRecord } from "../core/theme/records.ts";
import { isResolved } from "../core/theme/resolve.ts";
import type { ResolvedTheme } from "../core/theme/resolved.ts";
import { isTheme, layerOf, stack, type Theme } from "../core/theme/theme.ts";
import { expandGlob } from "./glob.ts";
import { onlyGroups } from "./only-groups.ts";
import type { ModuleLoader } from "./scripts/modules.ts";
import { isModule, isNamedSource, readSource, type SourceOptions } from "./source.ts";

type AnyTheme = Theme | ResolvedTheme;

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
    // A fault stays with its file, and is reported when that is asked for.
    await this.#modules.loadTogether(files.filter(isModule), (file) => this.load(file).catch(() => {}));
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
