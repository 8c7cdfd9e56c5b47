import { existsSync } from "node:fs";
import { fail, show } from "../../../core/support/errors/error.ts";
import { suggest } from "../../../core/support/errors/suggest.ts";
import type { Background } from "../../../core/theme/resolved.ts";
import { endOf, type Highlight, type Highlights, parseListing } from "./listing.ts";
import { type Answer, EDITOR_NAMES, type Editor, type Failure, type Request, runEditor } from "./run.ts";

/** A colourscheme, and where it is found. */
export type Script = Omit<Request, "background" | "gui">;

/** What an editor shows of a colourscheme on one background. */
export interface Shown extends Omit<Answer, "loaded" | "defaults" | "set"> {
  readonly editor: Editor;
  readonly loaded: Highlights;
  readonly defaults: Highlights;
  /** The groups that the colourscheme set, in lower case. */
  readonly set: ReadonlySet<string>;
  /** The colour names that it uses, and that Vim and Neovim give different values. */
  readonly disputed: readonly string[];
  readonly warnings: readonly string[];
}

const causeOf = ({ error }: Failure): string =>
  (error.replace(/^Vim(?:\(\w+\))?:/, "").split("\n")[0] as string).replace(/[:.]$/, "");

function explain(failure: Failure, editor: Editor, { name, file }: Script): never {
  const { throwpoint, known } = failure;
  const subject = EDITOR_NAMES[editor];
  if (known && !known.includes(name)) {
    const nearest = suggest(name, known);
    const hint = nearest?.startsWith("Did") ? nearest : "Name its plugin's folder, which holds colors/, with --rtp.";
    fail(`${subject} finds no colourscheme ${show(name)}.`, { hint });
  }
  const cause = causeOf(failure);
  const [, script, line] = /.*\bscript (.+?), line (\d+)$/.exec(throwpoint) ?? [];
  // The copy of a file is gone by now, but had the same lines.
  const origin = script && /\bcopy\.vim$/.test(script) ? file : script;
  const place = origin && existsSync(origin) ? { file: origin, line: Number(line) } : { file };
  const other =
    editor === "nvim" && /\bE4(?:18|23)\b/.test(cause)
      ? "If it is for Vim alone, use vim:NAME or --format vim."
      : undefined;
  const hint = /module '.*' not found|E117/.test(cause)
    ? "Add the folder of the plugin that it needs with --rtp."
    : other;
  return fail(`The colourscheme ${name} fails in ${subject}: ${cause}.`, { ...place, hint });
}

const DISPUTED = /\bgui(?:fg|bg|sp)=(green|gr[ae]y|maroon|purple|darkyellow|lightred|lightmagenta)\b/gi;

function disputedNames({ loaded, defaults, background }: Answer): string[] {
  const before = new Set(defaults[background].listing.split("\n"));
  const own = loaded.listing.split("\n").filter((line) => !before.has(line));
  return [...own.join("\n").matchAll(DISPUTED)].map(([, name = ""]) => name.toLowerCase());
}

function shownOf(answer: Answer, editor: Editor): Shown {
  const loaded = parseListing(answer.loaded);
  const defaults = parseListing(answer.defaults[answer.background]);
  const set = new Set(answer.set.map((name) => name.toLowerCase()));
  return { ...answer, editor, loaded, defaults, set, disputed: disputedNames(answer), warnings: [] };
}

/** The GUI's highlights with the terminal's 256 colours, unless the terminal has all the GUI's colours already. */
function withGuiColors(terminal: Shown, gui: Shown): Shown {
  const colorsIn = ({ loaded }: Shown, name: string): string => {
    const { fg, bg } = endOf(name, loaded) ?? {};
    return [fg, bg].join();
  };
  if ([...gui.loaded.keys()].every((name) => colorsIn(gui, name) === colorsIn(terminal, name))) return terminal;
  if (terminal.background !== gui.background) return gui;
  const loaded = [...gui.loaded].map(([name, own]): [string, Highlight] => {
    const other = endOf(name, terminal.loaded);
    return [
      name,
      own.link || !other ? own : { ...own, ctermfg: other.ctermfg, ctermbg: other.ctermbg, cterm: other.cterm },
    ];
  });
  return { ...gui, loaded: new Map(loaded) };
}

/** Old colourschemes keep their true colours for `has("gui_running")`, so those that ask are loaded both ways. */
function showIn(editor: Editor, script: Script, background: Background, seconds: number): Shown | Failure | undefined {
  const terminal = runEditor(editor, { ...script, background }, seconds);
  const asking = terminal?.asksForGui ?? [];
  const gui = asking.length > 0 ? runEditor(editor, { ...script, background, gui: asking }, seconds) : undefined;
  if (!terminal || "error" in terminal) return gui && !("error" in gui) ? shownOf(gui, editor) : terminal;
  const shown = shownOf(terminal, editor);
  if (!gui) return shown;
  if (!("error" in gui)) return withGuiColors(shown, shownOf(gui, editor));
  return {
    ...shown,
    warnings: [`${script.name} was read as in a terminal, since its GUI part fails: ${causeOf(gui)}.`],
  };
}

/** What one editor shows, if it is installed and can load the colourscheme. */
export function tryToShow(editor: Editor, script: Script, background: Background, seconds: number): Shown | undefined {
  const result = showIn(editor, script, background, seconds);
  return result && !("error" in result) ? result : undefined;
}

/** What the first of these editors shows that is installed and can load the colourscheme. */
export function showColorscheme(editors: readonly Editor[], script: Script, side: Background, seconds: number): Shown {
  let first: [Failure, Editor] | undefined;
  for (const editor of editors) {
    const result = showIn(editor, script, side, seconds);
    if (result && !("error" in result)) return result;
    if (result) first ??= [result, editor];
  }
  if (first) explain(...first, script);
  const needed = editors.map((editor) => EDITOR_NAMES[editor]).join(" or ");
  return fail(
    `Reading the colourscheme ${script.name} needs ${needed}, but there is no ${editors.join(" or ")} on the PATH.`,
    { hint: "Install it, or use the file that `themewright import` writes on a machine that has it." },
  );
}
