import { Command } from "commander";
import { targetsNamed } from "../../transforms/registry.ts";
import type { FamilySpec } from "../core/pipeline/chain.ts";
import { commit } from "../core/pipeline/commit.ts";
import { execute } from "../core/pipeline/execute.ts";
import type { Family, Output, Transform } from "../core/pipeline/types.ts";
import { fail } from "../core/support/errors/error.ts";
import { userPath } from "../core/support/files/paths.ts";
import * as api from "../index.ts";
import { sourceLoader } from "../sources/project.ts";
import type { SourceOptions } from "../sources/source.ts";
import { portsWith } from "./cli/port-options.ts";
import { printProblems } from "./cli/problems.ts";
import { withSourceOptions } from "./cli/source-options.ts";
import { loadSources } from "./cli/sources.ts";
import { printSummary } from "./cli/summary.ts";
import { withProgress } from "./cli/terminal.ts";

interface ConvertFlags extends SourceOptions {
  readonly to: readonly string[];
  readonly out?: string;
  readonly option?: readonly string[];
  readonly pair?: string;
}

function pairOf(name: string, themes: Family): FamilySpec {
  if (themes.length === 2 && themes[0]?.background !== themes[1]?.background) return api.family(name, themes);
  const given = themes.map((theme) => `${theme.name} (${theme.background})`).join(", ");
  return fail(`--pair takes one dark and one light theme, but was given ${given}.`);
}

async function convert(sources: string[], flags: ConvertFlags): Promise<void> {
  const targets = targetsNamed(flags.to);
  const ports = portsWith(targets, flags.option ?? []);
  const needsFolder = (): never =>
    fail("This makes more than one file, so it cannot go to standard output.", { hint: "Name a folder with --out." });
  if (flags.out === undefined && targets.length > 1) needsFolder();
  const { changes, warnings } = await withProgress(async (tell) => {
    const themes = await loadSources(sources, flags);
    const pair = flags.pair === undefined ? undefined : pairOf(flags.pair, themes);
    const pipelines = ports.map(([target, port]) =>
      pair && target.pair
        ? api.run(pair, port as Transform<unknown, Output>, api.overwrite(target.pair.path ?? target.path))
        : api.run(themes, port, api.overwrite(target.path)),
    );
    return execute({ root: userPath(flags.out ?? ".", process.cwd()), pipelines, themes: sourceLoader(api) }, tell);
  });
  printProblems("warning", warnings);
  if (flags.out !== undefined) printSummary(await commit(changes));
  else if (changes.length > 1) needsFolder();
  else process.stdout.write(changes[0]?.text ?? "");
}

/** `themewright convert`. */
export const convertCommand = (): Command =>
  withSourceOptions(
    new Command("convert")
      .description("build themes without a config")
      .argument("<source...>", "theme files, or globs of them")
      .requiredOption("-t, --to <targets>", 'comma-separated targets, or "all"', (list, lists: string[] = []) => [
        ...lists,
        list,
      ])
      .option("-o, --out <dir>", "the folder to write to; without it, one file goes to standard output")
      .option(
        "--option <target.key=value>",
        "set a port's option, such as foot.format=1.22; repeatable",
        (option, options: string[] = []) => [...options, option],
      )
      .option("--pair <name>", "join a dark and a light theme under this name, for the targets that can hold both"),
  ).action(convert);
