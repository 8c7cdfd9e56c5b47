import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { standard } from "../../themes/standard/index.ts";
import { fail, type Place, type Problem, ThemewrightError } from "../core/support/errors/error.ts";
import { problemsOf } from "../core/support/errors/place.ts";
import { dependOn, isFile, readBytes } from "../core/support/files/inputs.ts";
import { shownPath, userPath } from "../core/support/files/paths.ts";
import { LIMITS } from "../core/support/limits.ts";
import { loadDependency, packageRoot } from "../core/support/package.ts";
import type { Background } from "../core/theme/resolved.ts";
import { layersOf, stack, type Theme } from "../core/theme/theme.ts";
import { dataTheme, isDataTheme } from "./data-theme.ts";
import type { Reading } from "./formats/format.ts";
import { type Loss, summaryOf } from "./losses.ts";
import { onlyGroups } from "./only-groups.ts";
import type { SourceOptions } from "./options.ts";
import { SourceFile } from "./source-file.ts";
import { refuseRepeatedKeys, syntaxByContent, syntaxByName } from "./syntax.ts";

export type { SourceOptions };

type Formats = typeof import("./formats/index.ts");

/** A source's theme, with what its reader has to say. */
export interface Source {
  readonly theme: Theme;
  /** What the source holds that a theme has no place for. The theme itself carries these as one warning. */
  readonly notes: readonly string[];
  /** Why the theme may not look as it does in its own program. */
  readonly warnings: readonly Problem[];
  /** Whether it has a dark and a light half, of which `background` chooses one. */
  readonly hasHalves: boolean;
}

/** Whether a source is a name, such as `standard` or `nvim:habamax`, and not a path. */
export function isNamedSource(source: string): boolean {
  return /^standard$/i.test(source) || /^n?vim:/.test(source);
}

/** Whether a file is a TypeScript or JavaScript module. */
export function isModule(file: string): boolean {
  return /\.[cm]?[jt]s$/i.test(file);
}

/** The readers of other programs' themes are a bundle of their own, which a build without such a source never loads. */
function withFormats(read: (formats: Formats) => unknown, place: Place): unknown {
  try {
    return read(loadDependency<Formats>(join(packageRoot, "dist", "formats.cjs")));
  } catch (error) {
    // That bundle has its own copy of the error's class.
    throw new ThemewrightError(problemsOf(error, place), { cause: error });
  }
}

/** A warning with its source: a file is its place, and a name goes before it. */
function about(source: string, warning: Problem): Problem {
  return isNamedSource(source)
    ? { ...warning, message: `${source}: ${warning.message}` }
    : { ...warning, file: source };
}

const oneHalfTaken = (half: Background): Problem => ({
  message: `The source has a dark and a light half, and the ${half} one was taken.`,
  hint: "Choose one with --background, or with importTheme(source, { background }).",
});

function isFolder(path: string): boolean {
  return !isFile(path) && existsSync(path) && statSync(path).isDirectory();
}

/** Reads one source and its parents, each once however often it is named. */
class SourceReader {
  readonly losses = new Map<string, Loss[]>();
  readonly warnings: Problem[] = [];
  hasHalves = false;
  readonly #themes = new Map<string, Theme>();
  readonly #base: string;
  readonly #options: SourceOptions;

  constructor(base: string, options: SourceOptions) {
    this.#base = base;
    this.#options = options;
  }

  /** `children` are the data themes through whose `extends` the source was reached. */
  read(source: string, children: readonly string[] = []): Theme {
    if (source.toLowerCase() === "standard") return standard;
    const child = children.at(-1);
    const id = isNamedSource(source) ? source : userPath(source, child ? dirname(child) : this.#base);
    const known = this.#themes.get(id);
    if (known) return known;
    const at = child ? { file: child, keys: ["extends"] } : {};
    if (children.includes(id)) fail(`A cycle of extends: ${[...children, id].map(shownPath).join(" -> ")}.`, at);
    if (children.length > LIMITS.extendsDepth) fail(`extends goes more than ${LIMITS.extendsDepth} files deep.`, at);
    const reading = this.#reading(id, at);
    const data = isNamedSource(id)
      ? withFormats(({ readNamed }) => readNamed(id, reading), at)
      : this.#dataIn(id, reading, at);
    const theme = dataTheme(data, id, (parent) => this.read(parent, [...children, id]));
    this.#themes.set(id, theme);
    return theme;
  }

  #reading(id: string, at: Place): Reading {
    let isSaid = false;
    const isParent = at.file !== undefined;
    return {
      options: isParent ? { ...this.#options, format: undefined } : this.#options,
      base: this.#base,
      open: (path) => new SourceFile(path, readBytes(path)),
      dependOn,
      note: (message, names) => this.losses.set(id, [...(this.losses.get(id) ?? []), { message, ...names }]),
      warn: (problem) => this.warnings.push(problem),
      halves: (usual = "dark") => {
        this.hasHalves = true;
        const { background } = this.#options;
        if (!background && !isSaid) this.warnings.push(about(id, oneHalfTaken(usual)));
        isSaid = true;
        return background ?? usual;
      },
      beforeRunning: (script) => {
        if (!isParent || this.#options.allowScripts) return;
        const hint = "If you trust it, add --allow-scripts, or use importTheme(path, { allowScripts: true }).";
        fail(`extends names ${script}, which is a program; a data theme runs no code.`, { ...at, hint });
      },
    };
  }

  #dataIn(path: string, reading: Reading, at: Place): unknown {
    if (isModule(path)) {
      const hint = "Import it in a TypeScript theme, and pass it to extend().";
      fail(`${shownPath(path)} is a program, so it cannot be named by its path here.`, {
        ...at,
        hint,
      });
    }
    if (isFolder(path)) return withFormats(({ readFolder }) => readFolder(path, reading), { file: path });
    dependOn(path);
    if (at.file && !isFile(path)) fail(`extends names ${shownPath(path)}, but there is no such file.`, at);
    const file = reading.open(path);
    if (file.isEmpty) fail("The file is empty.", { file: path });
    if (file.looksMisread) {
      const hint = "If a name comes out wrong, save it as UTF-8.";
      reading.warn({ message: "The file is not in UTF-8, so it was read as Latin-1.", hint, file: path });
    }
    const { format } = reading.options;
    if (syntaxByContent(file.text) === "json" && isDataTheme(file.data)) refuseRepeatedKeys(file.text, path);
    if (format === "data" || (!format && syntaxByName(path) && isDataTheme(file.data))) return file.parse();
    return withFormats(({ readFile }) => readFile(file, reading), { file: path });
  }
}

/** Reads any source but a module. A path is relative to `base`. */
export function readSource(source: string, base: string, options: SourceOptions = {}): Source {
  const reader = new SourceReader(base, options);
  const layers = layersOf(onlyGroups(reader.read(source), options.group));
  const { losses, warnings, hasHalves } = reader;
  const notes = [...losses.values()].flat().map(({ message }) => message);
  const all = [...warnings, ...[...losses].map(([id, own]) => about(id, summaryOf(own)))];
  // On a layer, they reach the build of whichever theme extends this one.
  const theme = stack(
    layers.map((layer) => (all.length > 0 && layer === layers.at(-1) ? { ...layer, warnings: all } : layer)),
  );
  return { theme, notes, warnings, hasHalves };
}
