// What `apply` prints.
import { dirname, join } from "node:path";
import type { Machine } from "../../../transforms/targets/locate.ts";
import type { Step } from "../../../transforms/targets/steps.ts";
import type { Problem } from "../../core/support/errors/error.ts";
import { ThemewrightError } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { isInside } from "../../core/support/files/paths.ts";
import { paint, print, printable } from "../cli/terminal.ts";
import { rivalsIn } from "./config/overruling.ts";
import { markingOf } from "./config/wire.ts";
import type { Draft } from "./drafts.ts";
import type { App } from "./record.ts";

const MOST_RIVALS = 5;

/** One program's line in the report, and what goes under it. */
export interface Row {
  readonly app: string;
  readonly state: string;
  readonly steps: readonly Step[];
}

/** A path from `~`, wherever the command was run. */
export const fromHome = (path: string, { home }: Machine): string =>
  home.length > 1 && isInside(path, home) ? `~${path.slice(home.length)}` : path;

/** The reason for which a job left a file alone, as a step. Any error that is not of the user's files is thrown on. */
export function leftAlone(error: unknown, path: string, machine: Machine): Step {
  if (!(error instanceof ThemewrightError)) throw error;
  const { message, file = path, line, hint } = problemsOf(error)[0] as Problem;
  return {
    say: [`${fromHome(file, machine)}${line ? `:${line}` : ""} is left alone.`, message, hint ?? []].flat().join(" "),
  };
}

/** All that overrules a program's theme, each with its file and line. `textAt` gives a config's text. */
export function overrulings(target: string, app: App, textAt: (path: string) => string, machine: Machine): Step[] {
  const lines = app.configs.flatMap(({ path, config }) => {
    const text = textAt(path);
    const rivals = rivalsIn(text, config, markingOf(text, config, target));
    const said = rivals.map(({ line, what, onlyBelow }) => {
      const cure = onlyBelow ? "Move it above the theme's lines." : "Remove it to see the theme.";
      return `${fromHome(path, machine)}:${line} overrules the theme: ${what}. ${cure}`;
    });
    const others = rivals.slice(MOST_RIVALS).map(({ line }) => line);
    return [
      ...said.slice(0, MOST_RIVALS),
      ...(others.length > 0 ? [`So does each of its lines ${others.join(", ")}.`] : []),
    ];
  });
  const folder = dirname(app.configs[0]?.path ?? "");
  const files = (app.overruledByFiles ?? []).map((name) => join(folder, name)).filter((path) => machine.exists(path));
  const variables = (app.overruledByVariables ?? []).filter((name) => machine.variables[name]);
  return [
    ...lines,
    ...files.map((path) => `${fromHome(path, machine)} overrules the theme. Move it away to see the theme.`),
    ...variables.map((name) => `The variable ${name} overrules the theme. Unset it to see the theme.`),
  ].map((say) => ({ say }));
}

/** Prints a heading, and a line for each program. */
export function printRows(heading: string, rows: readonly Row[]): void {
  const { bold, yellow } = paint("stdout");
  const width = Math.max(...rows.map(({ app }) => app.length));
  print("stdout", [
    printable(heading),
    ...rows.flatMap(({ app, state, steps }) => [
      `  ${bold(app.padEnd(width))}  ${printable(state)}`,
      ...steps.flatMap(({ say, lines = [] }) => [
        `    ${yellow(printable(say))}`,
        ...lines.map((line) => `      ${printable(line)}`),
      ]),
    ]),
  ]);
}

/** Prints how each config is going to change. */
export async function printDiffs(drafts: readonly Draft[], machine: Machine): Promise<void> {
  const { structuredPatch } = await import("diff");
  const { red, green, cyan, bold, dim } = paint("stdout");
  for (const { file, before, text } of drafts) {
    const [old = "", fresh = ""] = [before, text ?? ""].map((some) => some.replaceAll("\r\n", "\n"));
    const link = file.target === file.path ? "" : ` (${fromHome(file.target, machine)})`;
    const verb = !file.bytes ? "create" : text === undefined ? "remove" : "edit";
    print("stdout", [
      bold(printable(`${verb} ${fromHome(file.path, machine)}${link}`)),
      ...structuredPatch("", "", old, fresh, "", "", { context: 1 }).hunks.flatMap((hunk) => [
        cyan(`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
        ...hunk.lines.map((line) => (line.startsWith("+") ? green : line.startsWith("-") ? red : dim)(printable(line))),
      ]),
      "",
    ]);
  }
}
