import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { REPOSITORY, writeFiles } from "./project.ts";

/** What the type checker says of a folder as a user's strict project; nothing if all is well. */
export function typeErrors(dir: string, extra = {}): string {
  const compilerOptions = {
    ...{
      strict: true,
      noEmit: true,
      allowImportingTsExtensions: true,
      module: "preserve",
      target: "es2022",
      types: [],
    },
    ...extra,
  };
  writeFiles(dir, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const tsc = join(REPOSITORY, "node_modules/typescript/bin/tsc");
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: dir, encoding: "utf8" });
  return stdout + stderr;
}

/** The options by which "themewright" means this checkout's declarations. */
export const OWN_TYPES = {
  paths: {
    themewright: [join(REPOSITORY, "dist/types/src/index.d.ts")],
    "themewright/kit": [join(REPOSITORY, "dist/types/src/kit.d.ts")],
  },
};
