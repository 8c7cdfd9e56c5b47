import { existsSync, realpathSync } from "node:fs";
import { createContext } from "../../core/pipeline/context.ts";
import { fail, type Problem, show } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { suggest } from "../../core/support/errors/suggest.ts";
import { Inputs, trackInputs } from "../../core/support/files/inputs.ts";
import { locate } from "../../core/support/files/locate.ts";
import { shownPath } from "../../core/support/files/paths.ts";
import { replaceGroups } from "../../core/theme/derive.ts";
import { isBuiltinGroup } from "../../core/theme/known-groups.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import * as api from "../../index.ts";
import { lint } from "../../lint/lint.ts";
import { sourceLoader } from "../../sources/project.ts";
import { lintSettingsFor } from "./lint-settings.ts";
import { paintingOf } from "./painting.ts";
import type { Colors, Look, Note, Notes, Request, Subject, Task } from "./protocol.ts";

type Remark = Problem & Pick<Note, "severity" | "rule">;

const realPath = (file: string): string => (existsSync(file) ? realpathSync.native(file) : file);

const remarksOf = (error: unknown, severity: Note["severity"]): Remark[] =>
  problemsOf(error).map((problem) => ({ ...problem, severity }));

async function load({ file, variant }: Subject): Promise<ResolvedTheme> {
  const themes = await sourceLoader(api).load(file);
  const theme = themes.find(({ name }) => variant === undefined || name === variant);
  if (theme) return resolve(theme);
  const names = themes.map(({ name }) => name);
  return fail(`The file has no theme named ${show(variant)}.`, { file, hint: suggest(variant ?? "", names) });
}

async function lookOf(theme: ResolvedTheme): Promise<Look> {
  // A default link outlives `:highlight clear`, so it could never be changed or removed.
  const lasting = Object.entries(theme.groups).filter(([name, group]) => group.default && !isBuiltinGroup(name));
  const plain = Object.fromEntries(lasting.map(([name, group]) => [name, { ...group, default: false }]));
  const shown = lasting.length > 0 ? { ...theme, groups: replaceGroups(theme.groups, plain) } : theme;
  const stage = { root: process.cwd(), place: () => ({}), changes: [], warnings: [] };
  const context = createContext(stage, [shown]);
  return {
    name: theme.name,
    colorscheme: (await api.luaColorscheme()(shown, context)).join("\n"),
    lualine: (await api.lualine()(shown, context)).join("\n"),
  };
}

/** A theme that is being written: what was wrong with its latest text, and its last good state. */
export class Draft {
  readonly #subject: Subject;
  #good: ResolvedTheme | undefined;
  #errors: Remark[] = [];
  /** The buffers' texts, under every path by which the theme reached them. */
  #unsaved = new Map<string, string>();
  readonly #aliases = new Map<string, string>();

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** Runs the theme as the buffers have it. */
  async colors(request: Request): Promise<Colors> {
    this.#unsaved = new Map(Object.entries(request.buffers));
    for (const [path, real] of this.#aliases) {
      if (Object.hasOwn(request.buffers, real)) this.#unsaved.set(path, request.buffers[real] as string);
    }
    const inputs = new Inputs(this.#unsaved);
    let look: Look | undefined;
    try {
      const theme = await trackInputs(inputs, () => load(this.#subject));
      look = await lookOf(theme);
      [this.#good, this.#errors] = [theme, []];
    } catch (error) {
      this.#errors = remarksOf(error, "error");
    }
    for (const path of inputs.files) this.#aliases.set(path, realPath(path));
    return { look, inputs: [...inputs.files].map(realPath) };
  }

  /** The errors of the last run or, if it had none, its lint findings; and what to paint. */
  async notes({ buffers, config }: Task): Promise<Notes> {
    const theme = this.#good;
    const notes = await trackInputs(new Inputs(this.#unsaved), async () => {
      const remarks = theme && this.#errors.length === 0 ? await this.#findings(theme, config) : this.#errors;
      return locate(remarks).map((remark) => this.#noteOf(remark, buffers));
    });
    return { notes, painting: theme && paintingOf(theme, buffers) };
  }

  async #findings(theme: ResolvedTheme, config: string | undefined): Promise<Remark[]> {
    try {
      return lint(theme, await lintSettingsFor(config, this.#unsaved));
    } catch (error) {
      return [...remarksOf(error, "warning"), ...lint(theme)];
    }
  }

  /** What lies in a file that is not open goes on the theme's first line. */
  #noteOf(remark: Remark, buffers: Request["buffers"]): Note {
    const { severity, rule, line = 1 } = remark;
    const file = realPath(remark.file ?? this.#subject.file);
    const message = remark.hint ? `${remark.message} ${remark.hint}` : remark.message;
    return file === this.#subject.file || Object.hasOwn(buffers, file)
      ? { file, line, severity, rule, message }
      : { file: this.#subject.file, line: 1, severity, rule, message: `${shownPath(file)}:${line}: ${message}` };
  }
}
