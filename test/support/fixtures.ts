import { cpSync } from "node:fs";
import { join } from "node:path";
import { folder, REPOSITORY } from "./project.ts";

/** A copy of a project in test/fixtures, in a folder with no package.json around it. */
export function fixture(name: string): string {
  const dir = folder();
  cpSync(join(REPOSITORY, "test", "fixtures", name), dir, { recursive: true });
  return dir;
}
