import { fail, type Problem } from "../../core/support/errors/error.ts";
import type { GlobInput } from "../../core/support/files/inputs.ts";
import type { Background } from "../../core/theme/resolved.ts";
import { type Loss, listed } from "../losses.ts";
import type { SourceOptions } from "../options.ts";
import type { SourceFile } from "../source-file.ts";
import type { Data } from "../syntax.ts";

export { listed };

/** What a format's reader gets beside its file. Files are read through this alone, so that `--watch` knows them. */
export interface Reading {
  readonly options: SourceOptions;
  /** The folder that paths in the options are relative to. */
  readonly base: string;
  open(path: string): SourceFile;
  dependOn(input: string | GlobInput): void;
  /** Tells of something that a theme has no place for, or that was made up. */
  note(message: string, names?: Omit<Loss, "message">): void;
  /** Tells why the theme may not look as it does in its own program. */
  warn(problem: Problem): void;
  /** Tells that the source has a dark and a light half. Gives the one that is asked for, or else `usual`, with a warning. */
  halves(usual?: Background): Background;
  /** Throws unless the user, and not a data file, asked for this script. */
  beforeRunning(script: string): void;
}

/** Another program's kind of theme file. */
export interface Format {
  /** Whether a file's content bears the marks of this format. */
  matches(file: SourceFile): boolean;
  /** The file as a data theme. */
  read(file: SourceFile, reading: Reading): Data;
}

/** Tells of the source's colours that a theme has no place for, if there are any. */
export function noteDropped(reading: Reading, names: readonly string[], kind = "colours"): void {
  if (names.length > 0) reading.note(`A theme has no place for these ${kind}: ${listed(names)}.`, { dropped: names });
}

/** Tells of the colours that the source leaves open, if there are any. */
export function noteDerived(reading: Reading, names: readonly string[]): void {
  const message = `The source does not set these colours, so they are derived: ${listed(names)}.`;
  if (names.length > 0) reading.note(message, { derived: names });
}

/** Tells of the values that the source's own program would not take either, if there are any. */
export function warnInvalid(reading: Reading, values: readonly string[], file: string): void {
  const message = `These are neither colours nor styles, and were left out: ${listed(values)}.`;
  if (values.length > 0) reading.warn({ message, file });
}

/** Refuses a source from which a whole theme would have to be made up. `cause` tells where its colours may be. */
export function refuseColorless(cause?: Problem): never {
  const { message, ...details } = cause ?? {};
  return fail(`The file sets no background, text or ANSI colour${message ? `: ${message}` : "."}`, details);
}
