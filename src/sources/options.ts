import { fail, show } from "../core/support/errors/error.ts";
import { suggest } from "../core/support/errors/suggest.ts";
import { isRecord } from "../core/theme/records.ts";
import type { Background } from "../core/theme/resolved.ts";

/** The formats that a file can be read as. */
// biome-ignore format: one list
export const FORMAT_NAMES = [
  "data", "nvim", "vim", "base16", "base24", "vscode", "tmtheme", "sublime", "helix", "zed",
  "kitty", "alacritty", "ghostty", "foot", "wezterm", "iterm2", "windows-terminal", "xresources",
  "konsole", "warp", "xfce4-terminal", "termux", "gogh", "pywal", "omarchy",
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
  /** Which scheme, profile or theme to take of a source that holds several. */
  readonly scheme?: string | undefined;
  /** Folders beside its own whose files the source may include, or in which a Helix theme's parent is. */
  readonly includeDir?: string | readonly string[] | undefined;
  /** Take these groups and nothing else. */
  readonly group?: string | readonly string[] | undefined;
  /** Lets a data theme's `extends` name a colourscheme, which is then run. */
  readonly allowScripts?: boolean | undefined;
  /** The seconds that an editor may take to load a colourscheme. 20 by default. */
  readonly timeout?: number | undefined;
}

type Check = readonly [takes: string, passes: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string";
const TEXTS: Check = ["text or a list of texts", (value) => [value].flat().every(isText)];
const CHECKS: Readonly<Record<keyof SourceOptions, Check>> = {
  format: [`one of ${FORMAT_NAMES.join(", ")}`, (value) => FORMAT_NAMES.includes(value as FormatName)],
  rtp: TEXTS,
  background: ['"dark" or "light"', (value) => value === "dark" || value === "light"],
  scheme: ["text", isText],
  includeDir: TEXTS,
  group: TEXTS,
  allowScripts: ["true or false", (value) => typeof value === "boolean"],
  timeout: ["a number of seconds", (value) => typeof value === "number" && value > 0],
};

/** Refuses options that no type checker has seen. */
export function checkOptions(options: unknown): void {
  if (!isRecord(options)) fail(`importTheme() takes options such as { rtp }, not ${show(options)}.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, key))
      fail(`importTheme() has no option ${show(key)}.`, { hint: suggest(key, Object.keys(CHECKS)) });
    const [takes, passes] = CHECKS[key as keyof SourceOptions];
    if (value !== undefined && !passes(value)) fail(`importTheme(): ${key} takes ${takes}, not ${show(value)}.`);
  }
}
