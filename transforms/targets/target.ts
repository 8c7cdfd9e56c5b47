import type { Files, Lines, ResolvedTheme, Transform } from "themewright/kit";

/** One row of the registry. In its texts, `{name}` stands for the theme's name, and `{identifier}` for it with `_` for `-`. */
export interface Target {
  /** In kebab case. */
  readonly name: string;
  readonly transform: () => Transform<ResolvedTheme, Lines | Files>;
  /** What `convert` writes under `--out`: a file, or a folder for a multi-file result. */
  readonly path: string;
  /** Where the user puts the file. */
  readonly install: string;
  /** The line, or the step, that turns it on. */
  readonly activate: string;
  /** How the tests prove it: `loaded` by the real program, or `parsed` independently and checked against the app's keys. */
  readonly verified: { readonly check: "loaded" | "parsed"; readonly by: string };
}
