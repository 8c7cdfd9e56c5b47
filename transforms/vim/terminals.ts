import { readFileSync } from "node:fs";
import { shippedPath } from "../shipped.ts";

/** Vim script's test for a terminal Vim with some colours, but fewer than 256. */
export const FEW_COLORS = "!has('nvim') && &t_Co >= 8 && &t_Co < 256 && !has('gui_running')";

/** Where a terminal has no italics, Vim fills in the code for reverse video. This line empties it again. */
export const PLAIN_ITALICS = "if !has('nvim') && !empty(&t_ZH) && &t_ZH ==# &t_mr | set t_ZH= | endif";

let fewColors: readonly string[] | undefined;

/** Vim script that fits all groups, as they are by then, to the terminal. Run it only if `FEW_COLORS` holds. */
export function fewColorsCommands(): string[] {
  fewColors ??= readFileSync(shippedPath("runtime", "vim", "few-colors.vim"), "utf8")
    .trimEnd()
    .split(/\r?\n/);
  return [...fewColors];
}

/** Vim script to run after a theme's groups are set. In a terminal with italics and 256 colours it does nothing. */
export function poorTerminalCommands(): string[] {
  return [
    '" Without this, Vim shows italics in reverse video where the terminal has none.',
    PLAIN_ITALICS,
    "",
    `if ${FEW_COLORS}`,
    ...fewColorsCommands().map((line) => line && `  ${line}`),
    "endif",
  ];
}
