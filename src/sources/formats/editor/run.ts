import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { errorCode, fail } from "../../../core/support/errors/error.ts";
import { packageRoot } from "../../../core/support/package.ts";
import type { Background } from "../../../core/theme/resolved.ts";
import type { Listing } from "./listing.ts";

/** The command of an editor. */
export type Editor = "nvim" | "vim";

/** The editors by the names that people know. */
export const EDITOR_NAMES: Readonly<Record<Editor, string>> = { nvim: "Neovim", vim: "Vim" };

/** What runtime/import/read-highlights.vim is to load. */
export interface Request {
  readonly name: string;
  /** Without it, the colourscheme is looked up by its name. */
  readonly file?: string;
  /** What to run in place of that file. */
  readonly copy?: { readonly ending: string; readonly text: string };
  readonly rtp: readonly string[];
  readonly background: Background;
  /** The files that are told that they run in a GUI. */
  readonly gui?: readonly string[];
}

/** The colourscheme's files that ask where they run, and so may show otherwise elsewhere. */
interface Questions {
  readonly asksForGui?: readonly string[];
  readonly asksForNeovim?: readonly string[];
}

/** A status line theme that comes with a colourscheme: its table, or why it could not be loaded. */
export interface ShippedTheme {
  readonly theme?: unknown;
  readonly file?: string;
  readonly error?: string;
}

/** What that script found. */
export interface Answer extends Questions {
  readonly background: Background;
  readonly defaults: Readonly<Record<Background, Listing>>;
  readonly loaded: Listing;
  /** Groups that the colourscheme set, perhaps to what the editor has by default. */
  readonly set: readonly string[];
  /** The cleared groups that refuse a plugin's default link. */
  readonly keptClear: readonly string[];
  /** Sixteen colours; empty where one is not set. */
  readonly terminal: readonly string[];
  readonly statusLines: { readonly lualine: ShippedTheme; readonly lightline: ShippedTheme };
  readonly files: readonly string[];
}

/** What it tells instead when the colourscheme fails. */
export interface Failure extends Questions {
  readonly error: string;
  readonly throwpoint: string;
  /** The colourschemes that the editor can find. */
  readonly known?: readonly string[];
}

const FLAGS: Readonly<Record<Editor, readonly string[]>> = {
  nvim: ["--clean", "--headless", "-n"],
  vim: ["-N", "-u", "NONE", "-i", "NONE", "-n", "-es", "--cmd", "set encoding=utf-8"],
};

/** Colourschemes that compile themselves get a fresh cache, and leave the user's alone. */
function environmentIn(folder: string): NodeJS.ProcessEnv {
  const homes = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, folder]);
  // Inside an editor's own terminal, these would lead the other editor to the wrong runtime.
  const inherited = process.env.NVIM || process.env.VIM_TERMINAL ? { VIM: undefined, VIMRUNTIME: undefined } : {};
  // Catppuccin, for one, changes its colours when it finds itself in kitty.
  const terminal = { TERM: "xterm-256color", COLORTERM: "truecolor", KITTY_WINDOW_ID: undefined };
  return { ...process.env, ...inherited, ...terminal, ...Object.fromEntries(homes) };
}

/** Loads a colourscheme in a clean, headless editor. Undefined if that editor is not installed. */
export function runEditor(editor: Editor, request: Request, seconds: number): Answer | Failure | undefined {
  const folder = mkdtempSync(join(tmpdir(), "themewright-"));
  try {
    const { copy, ...rest } = request;
    const runtime = join(packageRoot, "runtime", "import");
    const file = copy ? join(folder, `copy.${copy.ending}`) : request.file;
    if (copy) writeFileSync(file as string, copy.text);
    writeFileSync(join(folder, "request.json"), JSON.stringify({ ...rest, file, runtime }));
    // A copy, since -S would expand wildcards in the package's own path.
    writeFileSync(join(folder, "read.vim"), readFileSync(join(runtime, "read-highlights.vim")));
    const { error, status, signal } = spawnSync(editor, [...FLAGS[editor], "-S", "read.vim"], {
      cwd: folder,
      env: environmentIn(folder),
      // No pipe, which a process that the colourscheme started could hold open.
      stdio: "ignore",
      timeout: Math.ceil(Math.min(seconds, 86_400) * 1000),
      killSignal: "SIGKILL",
    });
    const answer = join(folder, "answer.json");
    const subject = `${EDITOR_NAMES[editor]}, loading ${request.name},`;
    if (errorCode(error) === "ENOENT") return undefined;
    if (errorCode(error) === "ETIMEDOUT") {
      const hint = "The colourscheme may loop, or wait for input. If it is only slow, raise --timeout.";
      fail(`${subject} did not finish within ${seconds} s and was stopped.`, { hint });
    }
    if (error) fail(`Cannot start ${editor}: ${errorCode(error)}.`);
    if (!existsSync(answer)) {
      const hint = "The colourscheme may quit the editor, or the editor may be a build without scripting.";
      fail(`${subject} ended (${signal ?? `exit code ${status}`}) before its highlights were read.`, { hint });
    }
    return JSON.parse(readFileSync(answer, "utf8"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
