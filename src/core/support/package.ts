import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const file = fileURLToPath(import.meta.url);

/** The folder that holds package.json. This code runs from the bundle in dist/, or in tests from its source. */
export const packageRoot: string = join(file, basename(dirname(file)) === "dist" ? "../.." : "../../../..");

/** Loads a dependency at the moment it is needed, where the caller cannot wait for `import()`. */
export const loadDependency: <Module>(name: string) => Module = createRequire(file);

/** What package.json says of this package. */
export function packageFacts(): { readonly version: string; readonly description: string } {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
}
