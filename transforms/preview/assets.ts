import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "themewright/kit";

/** The text of a file in runtime/preview or templates/preview, with `\n` for line ends. */
export function readAsset(path: string, folder: "runtime" | "templates" = "runtime"): string {
  return readFileSync(join(packageRoot, folder, "preview", path), "utf8").replaceAll("\r\n", "\n");
}
