import { createRequire } from "node:module";
import { dirname, join } from "node:path";

let root: string | undefined;

/** The path of a template or of a file of the runtime, which come with the package. */
export function shippedPath(folder: "templates" | "runtime", ...path: string[]): string {
  root ??= dirname(createRequire(import.meta.url).resolve("themewright/package.json"));
  return join(root, folder, ...path);
}
