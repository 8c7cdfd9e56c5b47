import { posix, relative } from "node:path";
import {
  builtin,
  type Context,
  checkOptions,
  type Family,
  type Files,
  fail,
  type ResolvedTheme,
  show,
  suggest,
  type Transform,
  toLines,
} from "themewright/kit";
import { Picker } from "../template/overrides.ts";
import type { PortOptions } from "../template/template.ts";
import { render, type Template } from "./render.ts";
import { type Entry, readRepository } from "./repository.ts";
import { SYSTEMS, type System, systemOf } from "./scheme.ts";
import { type Variables, variablesOf } from "./variables.ts";

/** The options of `tinted`. The keys of `overrides` are slots, such as `base0F`. */
export interface TintedOptions extends PortOptions {
  /** By default a base24 source is given as base24, and any other theme as base16, if the repository takes that. */
  readonly system?: System;
  /** The entries of `templates/config.yaml` to run. By default, all that take the system. */
  readonly templates?: readonly string[];
}

function chosenEntries(entries: readonly Entry[], names: readonly string[] | undefined): readonly Entry[] {
  const known = entries.map(({ name }) => name);
  for (const name of names ?? []) {
    if (!known.includes(name)) fail(`the repository has no template ${show(name)}.`, { hint: suggest(name, known) });
  }
  return entries.filter(({ name }) => names?.includes(name) ?? true);
}

/** The entries that run, with the system of each. A template that is asked for by name always runs. */
function plan(entries: readonly Entry[], theme: ResolvedTheme, options: TintedOptions): [Entry, System][] {
  const wanted = options.system ? [options.system] : [...new Set([systemOf(theme), ...SYSTEMS])];
  const systemFor = (some: readonly Entry[], subject: string): System =>
    wanted.find((system) => some.some(({ systems }) => systems.includes(system))) ??
    fail(
      `${subject} takes ${[...new Set(some.flatMap(({ systems }) => systems))].join(" or ") || "no system"}, not ${wanted.join(" or ")}.`,
    );
  if (options.templates) return entries.map((entry) => [entry, systemFor([entry], `the template ${show(entry.name)}`)]);
  const system = systemFor(entries, "the repository");
  return entries.filter(({ systems }) => systems.includes(system)).map((entry) => [entry, system]);
}

function pathOf({ name, filename }: Entry, variables: Variables): string {
  const { text, gaps } = render(filename, variables);
  const refuse: (cause: string) => never = (cause) =>
    fail(`the filename of ${show(name)} ${cause}.`, { file: filename.file, line: filename.line });
  if (gaps[0]) refuse(`uses the unknown variable ${show(gaps[0].name)}`);
  const path = posix.normalize(text.replaceAll("\\", "/"));
  if (/^(?:\/|[a-z]:|\.\.(?:\/|$))/i.test(path)) refuse(`leads out of the output folder, to ${show(text)}`);
  // Git runs what its hooks and its config name.
  if (/(?:^|\/)\.git(?:\/|$)/i.test(path)) refuse(`leads into Git's own folder, to ${show(text)}`);
  if (path === "." || path.endsWith("/") || /\p{Cc}/u.test(path)) refuse(`is ${show(text)}, which names no file`);
  return path;
}

function linesOf(template: Template, variables: Variables, warn: (message: string) => void, folder: string): string[] {
  const { text, gaps } = render(template, variables);
  const file = relative(folder, template.file).replaceAll("\\", "/");
  if (template.text.trim() === "") warn(`the template ${show(file)} is empty.`);
  for (const { name, line } of gaps) {
    warn(
      `${file}:${line}: ${show(name)} is no variable of a ${variables.get("scheme-system")} scheme, and prints as nothing.`,
    );
  }
  return toLines(text);
}

function runRepository(folder: string, themes: Family, options: TintedOptions, context: Context): Files {
  const entries = chosenEntries(readRepository(folder, context), options.templates);
  const files = new Map<string, string[]>();
  const makers = new Map<string, string>();
  const warnings = new Set<string>();
  for (const theme of themes) {
    const picker = new Picker(theme, options.overrides);
    for (const [entry, system] of plan(entries, theme, options)) {
      const variables = variablesOf(theme, system, picker);
      const path = pathOf(entry, variables);
      const maker = `${show(entry.name)} for ${theme.name}`;
      if (makers.has(path)) {
        fail(`two templates give the file ${show(path)}: ${makers.get(path)} and ${maker}.`, {
          file: entry.filename.file,
          line: entry.filename.line,
        });
      }
      makers.set(path, maker);
      files.set(
        path,
        linesOf(entry.template(), variables, (message) => warnings.add(message), folder),
      );
    }
    picker.finish();
  }
  for (const message of warnings) context.warn(message);
  return Object.fromEntries(files);
}

/** Runs a tinted-theming template repository as it is, and gives its files. The folder is relative to the config. */
export const tinted = builtin(
  "tinted",
  ["theme", "family"],
  (folder: string, options: TintedOptions = {}): Transform<ResolvedTheme | Family, Files> => {
    if (typeof folder !== "string" || folder === "") fail(`tinted() takes a repository's folder, not ${show(folder)}.`);
    checkOptions("tinted", options, { system: SYSTEMS, templates: [], overrides: [] });
    const { templates = ["default"] } = options;
    if (!Array.isArray(templates) || templates.length === 0 || !templates.every((name) => typeof name === "string")) {
      fail(`tinted(): templates takes a list of names, not ${show(templates)}.`);
    }
    return (value, context) => runRepository(context.path(folder), [value].flat(), options, context);
  },
);
