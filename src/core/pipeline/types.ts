import type { ResolvedTheme } from "../theme/resolved.ts";

/** Text, one line an item, without line ends. */
export type Lines = readonly string[];

/** Several files: the lines of each, by its path within a folder. */
export type Files = Readonly<Record<string, Lines>>;

/** What a sink takes. */
export type Output = Lines | string | Files | ReadonlyMap<string, Lines>;

/** The themes that `family` passes at once. */
export type Family = readonly ResolvedTheme[];

/** What a transform gets beside its value. */
export interface Context {
  /** The theme that the value came from, as the last step that returned one left it. Of a family, the first. */
  readonly theme: ResolvedTheme;
  /** That theme, or all of a family; empty if the pipeline began with another value. */
  readonly themes: Family;
  /** The name of the theme or the family. */
  readonly name: string;
  /** Reports something without failing the build. */
  warn(message: string): void;
  /** The absolute path for one from the config, with `~` and the placeholders filled in. */
  path(pattern: string): string;
  /** Reads a text file, and has `--watch` follow it. */
  read(path: string): string;
  /** Has a file replaced when the whole build has succeeded. */
  write(path: string, lines: Lines): void;
  /** Has the lines between two markers replaced when the whole build has succeeded. */
  patch(path: string, open: string, close: string, lines: Lines): void;
}

/** A step of a pipeline. */
export type Transform<In, Out> = (value: In, context: Context) => Out | Promise<Out>;

/** A step that passes on the value it was given. */
export type PassThrough<In> = <Value extends In>(value: Value, context: Context) => Value | Promise<Value>;
