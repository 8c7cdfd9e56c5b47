import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);

/** The folder that holds package.json. */
export const packageRoot: string = dirname(require.resolve("themewright/package.json"));

/** Loads a dependency at the moment it is needed, where the caller cannot wait for `import()`. */
export const loadDependency: <Module>(name: string) => Module = require;

/** What package.json says of this package. */
export function packageFacts(): { readonly version: string; readonly description: string } {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
}
