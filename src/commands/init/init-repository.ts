import { basename, join } from "node:path";
import { targetsNamed } from "../../../transforms/registry.ts";
import { toText } from "../../core/pipeline/builtin.ts";
import { commit } from "../../core/pipeline/commit.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import { exists } from "../../core/support/files/inputs.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { checkedName, safeName } from "../../core/theme/name.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { Background } from "../../core/theme/resolved.ts";
import type { ImportOptions } from "../../sources/write/editable.ts";
import { readVariants, renamedVariants } from "../../sources/write/variants.ts";
import { type Ask, withQuestions } from "../cli/ask.ts";
import { printNotes, printProblems } from "../cli/problems.ts";
import { paint, print, printable } from "../cli/terminal.ts";
import { hasGaps, importedThemes } from "./imported.ts";
import { oldFiles } from "./old-files.ts";
import { type Answers, repositoryFiles } from "./repository.ts";

interface InitFlags extends ImportOptions {
  readonly from?: readonly string[];
  readonly author?: string;
  readonly to?: string;
  readonly yes?: boolean;
}

const USUAL_PORTS = "kitty,alacritty,wezterm,ghostty,tmux";

const readTargets = (list: string): Answers["targets"] => (/^none$/i.test(list) ? [] : targetsNamed([list]));

function readSide(answer: string): Background {
  const side = (["dark", "light"] as const).find((word) => word.startsWith(answer.toLowerCase()));
  return side ?? fail(`Answer dark or light, not ${show(answer)}.`);
}

function readYes(answer: string): boolean {
  const word = ["yes", "no"].find((one) => one.startsWith(answer.toLowerCase()));
  return (word ?? fail(`Answer yes or no, not ${show(answer)}.`)) === "yes";
}

async function answersFor(root: string, { from, name: given, author, to, yes: _, ...options }: InitFlags, ask: Ask) {
  const stray = (["palette", "complete"] as const).find((flag) => !from && options[flag] !== undefined);
  if (stray) fail(`--${stray} is about an existing theme.`, { hint: "Name that with --from." });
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
    variants: family?.variants.map((one) => ({ name: one.name, background: resolve(one.theme).background })) ?? [
      { name, background: options.background ?? (await ask("Dark or light", "dark", readSide)) },
    ],
    author: author ?? (family ? "" : await ask("Author", "", String)),
    targets: to === undefined ? await ask("Ports, or all, or none", USUAL_PORTS, readTargets) : readTargets(to),
    themes: imported?.files,
  };
  return { answers, notes: imported?.notes ?? [], mayComplete: offersToComplete && !complete };
}

/** Writes the files of a theme repository that are not there yet, and says what to do next. */
export async function initRepository(dir: string | undefined, flags: InitFlags): Promise<void> {
  const root = userPath(dir ?? ".", process.cwd());
  const { answers, notes, mayComplete } = await withQuestions(!flags.yes, (ask) => answersFor(root, flags, ask));
  const files = Object.entries(repositoryFiles(answers)).map(([path, lines]) => {
    const file = join(root, path);
    return { file, text: toText(lines), source: answers.name, place: () => ({}), isNew: !exists(file) };
  });
  const hasNewConfig = files.some(({ file, isNew }) => isNew && basename(file) === "themewright.config.ts");
  const inTheWay = hasNewConfig ? await oldFiles(root, answers) : [];
  await commit(files.filter(({ isNew }) => isNew));

  const { green, yellow, bold } = paint("stdout");
  print("stdout", [
    ...files.map(({ file, isNew }) => `${isNew ? green("created") : yellow("kept")} ${printable(shownPath(file))}`),
    "",
    bold(root === process.cwd() ? "Next:" : `Next, in ${printable(shownPath(root))}:`),
    "  themewright build",
    `  nvim --cmd "set rtp^=." -c "colorscheme ${answers.name}" themes/${answers.variants[0]?.name}.ts`,
    ...(mayComplete ? ["", "To fill the theme's gaps from standard, in its own colours, wrap it in complete()."] : []),
  ]);
  printNotes(notes);
  printProblems("warning", inTheWay);
}
