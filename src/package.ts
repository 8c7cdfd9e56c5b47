import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds package.json. This file and the bundles made from it are all one level below it. */
export const packageRoot: string = fileURLToPath(new URL("..", import.meta.url));

/** Loads a dependency at the moment it is needed, where the caller cannot wait for `import()`. */
export const loadDependency: <Module>(name: string) => Module = createRequire(import.meta.url);

/** What package.json says of this package. */
export function packageFacts(): { readonly version: string; readonly description: string } {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
}
