// Bundles the package into dist/. With --no-types, the declarations are left out.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: {
    index: "src/index.ts",
    cli: "src/cli/main.ts",
    // A file named NAME.worker.ts runs on a thread of its own, as dist/NAME.worker.js.
    ...Object.fromEntries(
      readdirSync("src", { recursive: true })
        .filter((file) => file.endsWith(".worker.ts"))
        .map((file) => [basename(file, ".ts"), `src/${file}`]),
    ),
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  external: ["chokidar", "diff", "import-meta-resolve"],
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
});

// The readers of other programs' themes. extend() needs them without waiting, and only CommonJS loads that way.
await build({
  entryPoints: ["src/import/formats/index.ts"],
  outfile: "dist/formats.cjs",
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  define: { "import.meta.url": "__url" },
  banner: { js: '"use strict"; const __url = require("node:url").pathToFileURL(__filename).href;' },
  logLevel: "warning",
});

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.types.json"], {
    stdio: "inherit",
  });
}
