import type { Problem } from "../../core/support/errors/error.ts";
import type { Background } from "../../core/theme/resolved.ts";
import type { SourceOptions } from "../options.ts";
import type { SourceFile } from "../source-file.ts";
import type { Data } from "../syntax.ts";

/** What a format's reader gets beside its file. Files are read through this alone, so that `--watch` knows them. */
export interface Reading {
  readonly options: SourceOptions;
  /** The folder that paths in the options are relative to. */
  readonly base: string;
  open(path: string): SourceFile;
  dependOn(path: string): void;
  /** Tells of something that a theme has no place for. */
  note(message: string): void;
  /** Tells why the theme may not look as it does in its own program. */
  warn(problem: Problem): void;
  /** Tells that the source has a dark and a light half. Gives the one that is asked for, or else `usual`, with a warning. */
  halves(usual?: Background): Background;
  /** Throws unless the user, and not a data file, asked for this script. */
  beforeRunning(script: string): void;
}

/** Another program's kind of theme file. */
export interface Format {
  /** Whether a file's content looks like this format. */
  matches(file: SourceFile): boolean;
  /** The file as a data theme. */
  read(file: SourceFile, reading: Reading): Data;
}

/** Some names for a message, and how many more there are. */
export function listed(names: Iterable<string>, most = 8): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, most).map((name) => (name.length > 60 ? `${name.slice(0, 60)}…` : name));
  return shown.join(", ") + (all.length > most ? ` and ${all.length - most} more` : "");
}
