import { basename, join } from "node:path";
import { targetsNamed } from "../../../transforms/registry.ts";
import { toText } from "../../core/pipeline/builtin.ts";
import { commit, commitPlanned } from "../../core/pipeline/commit.ts";
import { planWhole } from "../../core/pipeline/plan.ts";
import { fail, type Problem, show } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { exists } from "../../core/support/files/inputs.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { checkedName, safeName } from "../../core/theme/name.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { Background } from "../../core/theme/resolved.ts";
import type { ImportOptions } from "../../sources/write/editable.ts";
import { readVariants, renamedVariants } from "../../sources/write/variants.ts";
import { type Ask, withQuestions } from "../cli/ask.ts";
import { copyEditorHelp, mentions, TYPES } from "../cli/editor-help.ts";
import { printNotes, printProblems } from "../cli/problems.ts";
import { count, paint, print, printable } from "../cli/terminal.ts";
import { hasGaps, importedThemes } from "./imported.ts";
import { oldFiles } from "./old-files.ts";
import { PACKED_COPY, packedCopy } from "./packed-copy.ts";
import { configIn, firstBuild } from "./project-here.ts";
import { type Answers, firstFile, repositoryFiles } from "./repository.ts";
import { type WorkflowFlags, workflowFor } from "./workflow.ts";

interface InitFlags extends ImportOptions, WorkflowFlags {
  readonly pair?: boolean;
  readonly data?: boolean;
  readonly from?: readonly string[];
  readonly author?: string;
  readonly to?: string;
  readonly yes?: boolean;
}

const USUAL_PORTS = "kitty,alacritty,wezterm,ghostty,tmux";

const readTargets = (list: string): Answers["targets"] => (/^none$/i.test(list) ? [] : targetsNamed([list]));

function readSide(answer: string): Background | "both" {
  const side = (["dark", "light", "both"] as const).find((word) => word.startsWith(answer.toLowerCase()));
  return side ?? fail(`Answer dark, light or both, not ${show(answer)}.`);
}

function readYes(answer: string): boolean {
  const word = ["yes", "no"].find((one) => one.startsWith(answer.toLowerCase()));
  return (word ?? fail(`Answer yes or no, not ${show(answer)}.`)) === "yes";
}

function starterVariants(name: string, side: Background | "both"): Answers["variants"] {
  if (side !== "both") return [{ name, background: side }];
  return (["dark", "light"] as const).map((background) => ({ name: `${name}-${background}`, background }));
}

async function answersFor(root: string, flags: InitFlags, ask: Ask) {
  const { from, name: given, author, to, pair, data, ci: _ci, package: _package, yes: _yes, ...options } = flags;
  const workflow = workflowFor(flags);
  const stray = (["palette", "complete"] as const).find((flag) => !from && options[flag] !== undefined);
  if (stray)
    fail(`--${stray} works only when you start from an existing theme.`, { hint: "Name the theme with --from." });
  if (data && from) {
    fail("--data starts a new theme, so it cannot take --from.", {
      hint: "`themewright convert SOURCE --to json` turns an existing theme into data.",
    });
  }
  if (given !== undefined) checkedName(given);
  // Read first, so that nobody answers questions for a source that is not there.
  const read = from && readVariants(from, process.cwd(), options);
  const fallback = read?.name ?? safeName(basename(root).replace(/^n?vim-|\.n?vim$/gi, ""));
  const name = given ?? (await ask("Name of the theme", fallback, checkedName));
  const family = read && renamedVariants(read, name);
  const offersToComplete = family && hasGaps(family) && !options.complete;
  const complete = offersToComplete
    ? await ask("Fill its gaps from standard, in its own colours", "no", readYes)
    : options.complete;
  const imported = family && importedThemes(family, { ...options, complete });
  const answers: Answers = {
    name,
    variants:
      family?.variants.map((one) => ({ name: one.name, background: resolve(one.theme).background })) ??
      starterVariants(
        name,
        pair ? "both" : (options.background ?? (await ask("Dark or light, or both", "dark", readSide))),
      ),
    workflow,
    isData: data === true,
    author: author ?? (family ? "" : await ask("Author", "", String)),
    targets: to === undefined ? await ask("Ports, or all, or none", USUAL_PORTS, readTargets) : readTargets(to),
    themes: imported?.files,
  };
  return { answers, notes: imported?.notes ?? [], mayComplete: offersToComplete && !complete };
}

/** Runs the first build, so that the first push passes. What stops it is no reason to fail: the files are there. */
async function tryFirstBuild(
  config: string,
): Promise<{ generated?: number | undefined; problems: readonly Problem[] }> {
  try {
    return { generated: await firstBuild(config), problems: [] };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}

/** Writes the files of a theme repository that are not there yet, builds it, and says what to do next. */
export async function initRepository(dir: string | undefined, flags: InitFlags): Promise<void> {
  const root = userPath(dir ?? ".", process.cwd());
  const { answers, notes, mayComplete } = await withQuestions(!flags.yes, (ask) => answersFor(root, flags, ask));
  const oldConfig = configIn(root);
  const isConfig = (path: string): boolean => basename(path).startsWith("themewright.config.");
  const files = Object.entries(repositoryFiles(answers)).map(([path, lines]) => {
    // A second config, with another ending, would hide the first or be hidden by it.
    const file = (isConfig(path) && oldConfig) || join(root, path);
    return { file, text: toText(lines), source: answers.name, place: () => ({}), isNew: !exists(file) };
  });
  const config = oldConfig ?? (files.find(({ file }) => isConfig(file))?.file as string);
  const inTheWay = oldConfig ? [] : await oldFiles(root, answers);
  const packed = answers.workflow.isPacked
    ? [join(root, PACKED_COPY)].map((file) => ({ file, isNew: !exists(file) }))
    : [];
  const archives = packed.filter(({ isNew }) => isNew).map(({ file }) => planWhole(file, packedCopy()));
  const hasOwnThemes = exists(join(root, "themes"));
  await commit(
    files.filter(({ isNew }) => isNew),
    (planned) => commitPlanned([...planned, ...archives]),
  );
  // A build runs the files of themes/, so one that was there before is left for the user to start.
  const { generated, problems = [] } =
    oldConfig || hasOwnThemes || inTheWay.length > 0 ? {} : await tryFirstBuild(config);

  const { green, yellow, bold } = paint("stdout");
  print("stdout", [
    ...[...files, ...packed].map(
      ({ file, isNew }) => `${isNew ? green("created") : yellow("kept")} ${printable(shownPath(file))}`,
    ),
    ...(generated ? [`${green("built")} ${count(generated, "file")}`] : []),
    "",
    bold(root === process.cwd() ? "Next:" : `Next, in ${printable(shownPath(root))}:`),
    ...(generated ? [] : ["  themewright build"]),
    `  nvim --cmd "set rtp^=." -c "colorscheme ${answers.name}" ${firstFile(answers)}`,
    ...(generated ? ["  themewright build   # after each change"] : []),
    ...(mayComplete ? ["", "To fill the theme's gaps from standard, in its own colours, wrap it in complete()."] : []),
  ]);
  const tsconfig = files.find(({ file }) => basename(file) === "tsconfig.json")?.file;
  const pathsNote = `For completion, add "themewright": ["./${TYPES}/src/index.d.ts"] to the paths of your tsconfig.json, and build.`;
  printNotes([...notes, ...(tsconfig && !mentions(tsconfig, TYPES) ? [pathsNote] : [])]);
  const unhelped = copyEditorHelp({ root, file: config });
  printProblems("warning", [...inTheWay, ...problems, ...answers.workflow.warnings, ...unhelped]);
}
