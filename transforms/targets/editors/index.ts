import type { Target } from "../target.ts";
import { emacsTarget } from "./emacs.ts";
import { helixTarget } from "./helix.ts";
import { microTarget } from "./micro.ts";
import { prismTarget } from "./prism.ts";
import { pygmentsTarget } from "./pygments.ts";
import { vscodeTarget } from "./vscode.ts";
import { zedTarget } from "./zed.ts";

export { emacs } from "./emacs.ts";
export { helix } from "./helix.ts";
export { micro } from "./micro.ts";
export { prism } from "./prism.ts";
export { pygments } from "./pygments.ts";
export { vscode } from "./vscode.ts";
export { zed } from "./zed.ts";

/** The editors. */
export default [
  vscodeTarget,
  helixTarget,
  zedTarget,
  emacsTarget,
  microTarget,
  prismTarget,
  pygmentsTarget,
] satisfies Target[];
