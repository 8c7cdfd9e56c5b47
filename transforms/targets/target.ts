import type { Files, Lines, ResolvedTheme, Transform } from "themewright/kit";
import type { Differences, Installation } from "./installation.ts";

/** A transform, the path of its result, and how that is installed. `{name}` and `{identifier}` stand for the theme's name. */
export interface Target {
  /** In kebab case. */
  readonly name: string;
  /** The port, which checks the options that it is given. */
  transform(options?: object): Transform<ResolvedTheme, Lines | Files>;
  /** What `convert` writes under `--out`: a file, or a folder for a multi-file result. */
  readonly path: string;
  readonly installation: Installation;
  /** Present if the transform takes a dark and light `family()`, with whatever differs then. */
  readonly pair?: { readonly path?: string; readonly installation?: Differences };
  /** How the tests prove it: `loaded` by the real program, or `parsed` independently and checked against the app's keys. */
  readonly verified: { readonly check: "loaded" | "parsed"; readonly by: string };
}
