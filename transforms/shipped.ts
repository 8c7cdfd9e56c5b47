import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** This file and the bundle both lie one folder below the package's. */
const ROOT = join(fileURLToPath(import.meta.url), "../..");

/** The path of a template or of a file of the runtime, which come with the package. */
export function shippedPath(folder: "templates" | "runtime", ...path: string[]): string {
  return join(ROOT, folder, ...path);
}
