import { projectThemes } from "../../core/pipeline/execute.ts";
import type { LintSettings } from "../../core/pipeline/settings.ts";
import type { Family } from "../../core/pipeline/types.ts";
import { fail, type Problem } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { type Located, locate } from "../../core/support/files/locate.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { isMisspeltColor } from "../../core/theme/misspelt-colors.ts";
import * as api from "../../index.ts";
import { idleExceptions } from "../../lint/exceptions.ts";
import { type Finding, lint } from "../../lint/lint.ts";
import { readLintSettings } from "../../lint/settings.ts";
import { findConfig } from "../../sources/find-config.ts";
import { loadProject } from "../../sources/project.ts";
import type { SourceOptions } from "../../sources/source.ts";
import { EXIT, printProblems, problemsAsJson } from "../cli/problems.ts";
import { loadSources } from "../cli/sources.ts";
import { count, paint, print, printable } from "../cli/terminal.ts";

interface LintFlags extends SourceOptions {
  readonly config?: string;
  readonly failOn?: "error" | "warning";
  readonly json?: boolean;
}

async function load(sources: readonly string[], flags: LintFlags): Promise<[Family, LintSettings]> {
  const file = flags.config === undefined ? findConfig(process.cwd()) : userPath(flags.config, process.cwd());
  const project = file === undefined ? undefined : await loadProject(api, file);
  const settings = readLintSettings(project?.settings ?? {}, file);
  // A misspelt colour comes as a finding, which the settings can switch off.
  if (sources.length > 0) return [await loadSources(sources, flags, (warning) => !isMisspeltColor(warning)), settings];
  const hint = "Name one: `themewright lint themes/harbor.ts`.";
  if (!project) fail("There is no theme to lint, and no themewright.config.ts in this folder or above it.", { hint });
  const themes = await projectThemes(project.pipelines, project.themes);
  if (themes.length === 0) fail("The config builds no theme.", { file, hint });
  printProblems(
    "warning",
    idleExceptions(themes, settings).map((problem) => ({ ...problem, file })),
  );
  return [themes, settings];
}

/** The first line has the form that editors and CI services read as a place. */
function describe({ theme, severity, rule, message, hint, file, line }: Located<Finding>): string[] {
  const { red, yellow, cyan, bold, dim } = paint("stdout");
  const place = file ? printable(shownPath(file)) + (line ? `:${line}` : "") : theme;
  const label = bold((severity === "error" ? red : yellow)(`${severity}:`));
  return [
    `${cyan(place)}: ${label} ${printable(message)} ${dim(`[${rule}]`)}`,
    ...(hint ? [`  ${printable(hint)}`] : []),
  ];
}

function printFindings(name: string, findings: readonly Located<Finding>[]): void {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const total = `${count(errors, "error")}, ${count(findings.length - errors, "warning")}`;
  print("stdout", [...findings.flatMap(describe), `${name}: ${findings.length > 0 ? total : "no findings"}`]);
}

function printJson(ok: boolean, findings: readonly Located<Finding>[], errors: readonly Problem[] = []): void {
  const plain = findings.map(({ theme, rule, severity, names, message, hint, fix, file, line }) => ({
    ...{ theme, rule, severity, names, message, hint, fix },
    file: file && shownPath(file),
    line,
  }));
  print("stdout", [JSON.stringify({ ok, findings: plain, errors: problemsAsJson(errors) }, undefined, 2)]);
}

/** Lints the sources, or else the config's themes; reports, and sets the exit code. */
export async function lintThemes(sources: readonly string[], flags: LintFlags): Promise<void> {
  try {
    const [themes, settings] = await load(sources, flags);
    const reports = themes.map((theme) => ({ name: theme.name, findings: locate(lint(theme, settings)) }));
    const all = reports.flatMap(({ findings }) => findings);
    const failOn = flags.failOn ?? settings.failOn ?? "warning";
    const ok = !all.some(({ severity }) => severity === "error" || severity === failOn);
    if (flags.json) printJson(ok, all);
    else for (const { name, findings } of reports) printFindings(name, findings);
    process.exitCode = ok ? EXIT.done : EXIT.found;
  } catch (error) {
    if (!flags.json) throw error;
    printJson(false, [], problemsOf(error));
    process.exitCode = EXIT.badInput;
  }
}
