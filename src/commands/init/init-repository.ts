import { basename, join } from "node:path";
import { targetsNamed } from "../../../transforms/registry.ts";
import { toText } from "../../core/pipeline/builtin.ts";
import { commit } from "../../core/pipeline/commit.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import { exists } from "../../core/support/files/inputs.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { checkedName, safeName } from "../../core/theme/name.ts";
import type { Background } from "../../core/theme/resolved.ts";
import type { SourceOptions } from "../../sources/options.ts";
import { importAsTypeScript } from "../../sources/write/to-typescript.ts";
import { type Ask, withQuestions } from "../cli/ask.ts";
import { printNotes, printProblems } from "../cli/problems.ts";
import { paint, print, printable } from "../cli/terminal.ts";
import { type Answers, pathsAtRisk, repositoryFiles } from "./repository.ts";

interface InitFlags extends SourceOptions {
  readonly from?: string;
  readonly name?: string;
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

async function answersFor(root: string, { from, name: given, author, to, yes: _, ...options }: InitFlags, ask: Ask) {
  const imported = (name: string | undefined) =>
    from === undefined ? undefined : importAsTypeScript(from, process.cwd(), { ...options, name });
  // Read first, so that nobody answers questions for a source that is not there.
  const source = imported(given === undefined ? undefined : checkedName(given));
  const fallback = source?.name ?? safeName(basename(root).replace(/^n?vim-|\.n?vim$/gi, ""));
  const name = given ?? (await ask("Name of the theme", fallback, checkedName));
  const answers: Answers = {
    name,
    background: options.background ?? (source ? "dark" : await ask("Dark or light", "dark", readSide)),
    author: author ?? (source ? "" : await ask("Author", "", String)),
    targets: to === undefined ? await ask("Ports, or all, or none", USUAL_PORTS, readTargets) : readTargets(to),
    theme: (name === source?.name ? source : imported(name))?.lines,
  };
  return { answers, notes: source?.notes ?? [] };
}

/** Writes the files of a theme repository that are not there yet, and says what to do next. */
export async function initRepository(dir: string | undefined, flags: InitFlags): Promise<void> {
  const root = userPath(dir ?? ".", process.cwd());
  const { answers, notes } = await withQuestions(!flags.yes, (ask) => answersFor(root, flags, ask));
  const files = Object.entries(repositoryFiles(answers)).map(([path, lines]) => {
    const file = join(root, path);
    return { file, text: toText(lines), source: answers.name, place: () => ({}), isNew: !exists(file) };
  });
  await commit(files.filter(({ isNew }) => isNew));

  const { green, yellow, bold } = paint("stdout");
  print("stdout", [
    ...files.map(({ file, isNew }) => `${isNew ? green("created") : yellow("kept")} ${printable(shownPath(file))}`),
    "",
    bold(root === process.cwd() ? "Next:" : `Next, in ${printable(shownPath(root))}:`),
    "  themewright build",
    `  nvim --cmd "set rtp^=." -c "colorscheme ${answers.name}" themes/${answers.name}.ts`,
  ]);
  printNotes(notes);
  if (!files.some(({ file, isNew }) => isNew && basename(file) === "themewright.config.ts")) return;
  const atRisk = pathsAtRisk(answers).map((path) => join(root, path));
  const [message, hint] = ["`themewright build` will replace this file.", "Commit it first, or choose another name."];
  printProblems(
    "warning",
    atRisk.filter(exists).map((file) => ({ message, file, hint })),
  );
}
