import { existsSync } from "node:fs";
import { fail } from "../../core/support/errors/error.ts";
import { readBounded } from "../../core/support/files/inputs.ts";
import { shownPath, userPath } from "../../core/support/files/paths.ts";
import { print } from "../cli/terminal.ts";
import { attachingLua, runNeovim } from "./neovim.ts";
import { serve } from "./serve.ts";

interface EditFlags {
  readonly variant?: string;
  readonly nvim: string;
  readonly lua?: boolean;
  readonly serve?: boolean;
}

/** Opens a theme in Neovim; or prints the Lua for one that is running; or serves that Lua. */
export async function editTheme(first: string | undefined, rest: readonly string[], flags: EditFlags): Promise<void> {
  const { variant } = flags;
  // In `edit -- --clean`, the first word is already Neovim's.
  const isNeovims = first !== undefined && /^[-+]/.test(first) && !existsSync(first);
  const [path, args] = isNeovims ? [undefined, [first, ...rest]] : [first, rest];
  const named = path === undefined ? undefined : userPath(path, process.cwd());
  if (flags.lua) return print("stdout", [attachingLua({ file: named, variant })]);
  const file = named ?? (await (await import("./project-theme.ts")).onlyThemeFile());
  if (/\.(?:vim|lua)$/i.test(file)) {
    fail(`${shownPath(file)} is a colourscheme for the editor, not a theme that edit can run.`, {
      hint: "Turn it into one with `themewright import`.",
    });
  }
  if (flags.serve) return serve({ file, variant });
  if (!existsSync(file)) {
    fail(`There is no theme file at ${shownPath(file)}.`, { hint: "`themewright init` starts a new theme." });
  }
  // A folder or an unreadable file is better explained here than inside the editor.
  readBounded(file);
  process.exitCode = await runNeovim(flags.nvim, file, attachingLua({ file, variant }), args);
}
