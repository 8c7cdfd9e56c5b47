import { readFileSync } from "node:fs";
import { shippedPath } from "../shipped.ts";

/** The text of a file in runtime/preview or templates/preview, with `\n` for line ends. */
export function readAsset(path: string, folder: "runtime" | "templates" = "runtime"): string {
  return readFileSync(shippedPath(folder, "preview", path), "utf8").replaceAll("\r\n", "\n");
}
