import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/package.ts";

/** The text of a file in templates/preview, with `\n` for line ends. */
export function readAsset(path: string): string {
  return readFileSync(join(packageRoot, "templates", "preview", path), "utf8").replaceAll("\r\n", "\n");
}
