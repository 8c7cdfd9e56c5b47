import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const file = fileURLToPath(import.meta.url);

/** Whether this code runs from the bundle in dist/. In tests it runs from its source. */
export const isBundled: boolean = basename(dirname(file)) === "dist";

/** The folder that holds package.json. */
export const packageRoot: string = join(file, isBundled ? "../.." : "../../../..");

/** Loads a dependency at the moment it is needed, where the caller cannot wait for `import()`. */
export const loadDependency: <Module>(name: string) => Module = createRequire(file);

/** What package.json says of this package. */
export function packageFacts(): { readonly version: string; readonly description: string } {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
}
