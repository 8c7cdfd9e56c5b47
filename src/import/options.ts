import type { Background } from "../theme/resolved.ts";

/** The formats that a file can be read as. */
// biome-ignore format: one list
export const FORMAT_NAMES = [
  "data", "nvim", "vim", "base16", "base24", "vscode", "tmtheme",
  "kitty", "alacritty", "ghostty", "foot", "wezterm", "iterm2", "windows-terminal", "xresources",
] as const;

/** The name of a format. */
export type FormatName = (typeof FORMAT_NAMES)[number];

/** How to read a source. */
export interface SourceOptions {
  /** The format of the file, in place of the one that its content suggests. `nvim` and `vim` run the file. */
  readonly format?: FormatName | undefined;
  /** Plugin folders for the editor: the one that holds the colourscheme, and those that it needs. */
  readonly rtp?: string | readonly string[] | undefined;
  /** Which half to take of a source that has a dark and a light one. */
  readonly background?: Background | undefined;
  /** Which scheme or profile to take of a terminal's config that holds several. */
  readonly scheme?: string | undefined;
  /** Take these groups and nothing else. */
  readonly group?: string | readonly string[] | undefined;
  /** Lets a data theme's `extends` name a .vim or .lua file, which is then run. */
  readonly allowScripts?: boolean | undefined;
}
