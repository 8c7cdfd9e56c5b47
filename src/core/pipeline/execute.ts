import { fail, type Place, type Problem, ThemewrightError } from "../support/errors/error.ts";
import { problemsOf } from "../support/errors/place.ts";
import { resolve } from "../theme/resolve.ts";
import type { ResolvedTheme } from "../theme/resolved.ts";
import type { Theme } from "../theme/theme.ts";
import { type Change, createContext, type Stage } from "./context.ts";
import { familyOf, type Pipeline, partsOf } from "./run.ts";
import { isAnyTheme, runSteps } from "./steps.ts";
import type { Family } from "./types.ts";

/** Where the themes that a spec names by path come from. */
export interface ThemeFiles {
  expand(spec: string, exclusions: readonly string[]): Promise<string[]>;
  load(source: string): Promise<(Theme | ResolvedTheme)[]>;
}

/** What running a project's pipelines in memory gave. */
export interface Outcome {
  readonly changes: readonly Change[];
  readonly warnings: readonly Problem[];
  /** The themes that the pipelines began with. */
  readonly themes: Family;
  /** The files that steps read through their context. */
  readonly read: readonly string[];
}

/** Gathers problems, so that one failure hides no other. The same problem met twice counts once. */
export class Failures {
  readonly #problems = new Map<string, Problem>();
  #cause: unknown;

  /** Runs a job, and notes what it throws. */
  async attempt(place: () => Place, job: () => Promise<void> | void, suffix = ""): Promise<void> {
    try {
      await job();
    } catch (error) {
      this.note(error, place(), suffix);
    }
  }

  /** Notes what a job threw, at `place` unless it has a place of its own. */
  note(error: unknown, place: Place = {}, suffix = ""): void {
    this.#cause ??= error;
    for (const problem of problemsOf(error, place)) {
      const key = JSON.stringify([problem.message, problem.file, problem.line]);
      const message = problem.message.replace(/^step \d+(?:, [^:]+)?/, (step) => `S${step.slice(1)}${suffix}`);
      if (!this.#problems.has(key)) this.#problems.set(key, { ...problem, message });
    }
  }

  /** Throws everything noted, if anything was. */
  finish(): void {
    if (this.#problems.size > 0) throw new ThemewrightError([...this.#problems.values()], { cause: this.#cause });
  }
}

const itemsOf = (spec: unknown): unknown[] => [spec].flat(Number.POSITIVE_INFINITY as 1);

/** The resolved themes of a spec, or undefined if it is some other value. Those that fail are noted and left out. */
export async function themesOf(
  spec: unknown,
  files: ThemeFiles,
  failures: Failures,
  place: () => Place = () => ({}),
): Promise<Family | undefined> {
  const items = itemsOf(spec);
  if (!items.every((item) => typeof item === "string" || isAnyTheme(item))) return undefined;
  const exclusions = items.filter((item) => typeof item === "string" && item.startsWith("!")) as string[];
  const themes = new Set<ResolvedTheme>();
  const add = (theme: Theme | ResolvedTheme): Promise<void> =>
    failures.attempt(place, () => void themes.add(resolve(theme)));
  for (const item of items) {
    if (typeof item !== "string") await add(item);
    else if (!exclusions.includes(item)) {
      await failures.attempt(place, async () => {
        for (const source of await files.expand(
          item,
          exclusions.map((text) => text.slice(1)),
        )) {
          await failures.attempt(place, async () => {
            for (const theme of await files.load(source)) await add(theme);
          });
        }
      });
    }
  }
  return Object.freeze([...themes]);
}

/** Every theme that a project's pipelines start from, each once. */
export async function projectThemes(pipelines: readonly Pipeline[], files: ThemeFiles): Promise<Family> {
  const failures = new Failures();
  const themes = new Set<ResolvedTheme>();
  for (const { spec, place } of pipelines.map(partsOf)) {
    for (const theme of (await themesOf(familyOf(spec)?.spec ?? spec, files, failures, place)) ?? []) themes.add(theme);
  }
  failures.finish();
  return [...themes];
}

/** Runs every pipeline in memory, and throws the problems of all of them together. Nothing is written. */
export async function execute(
  { root, pipelines, themes: files }: { root: string; pipelines: readonly Pipeline[]; themes: ThemeFiles },
  onProgress: (done: string) => void = () => {},
): Promise<Outcome> {
  const failures = new Failures();
  const changes: Change[] = [];
  const warnings: Problem[] = [];
  const read: string[] = [];
  const started = new Set<ResolvedTheme>();
  for (const [index, { spec, steps, place }] of pipelines.map(partsOf).entries()) {
    const stage: Stage = { root, place, changes, warnings, read };
    const start = (value: unknown, themes: Family, familyName?: string): Promise<void> => {
      for (const theme of themes) started.add(theme);
      const name = familyName ?? themes[0]?.name;
      onProgress(`pipeline ${index + 1} of ${pipelines.length}${name ? `: ${name}` : ""}`);
      const job = async (): Promise<void> =>
        void (await runSteps(steps, value, createContext(stage, themes, familyName)));
      return failures.attempt(place, job, name ? `, for ${name}` : "");
    };
    await failures.attempt(place, async () => {
      const family = familyOf(spec);
      const items = itemsOf(family?.spec ?? spec);
      if (spec === undefined) fail("run() was given undefined as its theme.", { hint: "Check the import." });
      if (steps.length === 0)
        fail("run() has no steps.", { hint: 'Add a transform and a sink: kitty(), overwrite("kitty.conf").' });
      if (items.length === 0) fail(`${family ? "family" : "run"}() was given an empty list.`);
      const before = changes.length;
      const themes = await themesOf(items, files, failures, place);
      if (!themes && (family || items.some((item) => isAnyTheme(item) || familyOf(item)))) {
        fail("A list of themes can hold only themes, paths and globs.", {
          hint: "Give each family() a run() of its own.",
        });
      }
      if (!themes) await start(spec, []);
      else if (!family) for (const theme of themes) await start(theme, [theme]);
      else if (themes.length > 0) await start(themes, themes, family.name);
      if (changes.length === before) {
        warnings.push({
          message: "This pipeline writes nothing.",
          hint: "End it with overwrite() or patchwrite().",
          ...place(),
        });
      }
    });
  }
  failures.finish();
  return { changes, warnings, themes: [...started], read: [...new Set(read)] };
}
