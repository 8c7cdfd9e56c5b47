// Bundles the package into dist/. With --no-types, the declarations are left out.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bundledLicenses } from "./licenses.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const COMMON = { bundle: true, format: "cjs", platform: "node", target: "node20", metafile: true, logLevel: "warning" };
const FROM_SOURCE = { ...COMMON, mainFields: ["module", "main"], define: { "import.meta.url": "__url" } };
const PRELUDE = '"use strict"; const __url = require("node:url").pathToFileURL(__filename).href;';

// A file named NAME.worker.ts runs on a thread of its own, as dist/NAME.worker.js.
const workers = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".worker.ts"))
  .map((file) => [basename(file, ".ts"), `./src/${file}`]);
const entries = [["api", "./src/index.ts"], ["kit", "./src/kit.ts"], ["cli", "./src/commands/main.ts"], ...workers];

const redirects = {
  name: "redirects",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/import-module\.ts$/ }, () => ({ path: "./import-module.cjs", external: true }));
    // These ask at once for parts of Node that are slow to load, and that our use of them never reaches.
    onResolve({ filter: /^(?:node:)?(?:child_process|crypto|fs\/promises)$/ }, ({ path, importer }) =>
      /node_modules.(?:commander|cosmiconfig)/.test(importer) ? { path, namespace: "lazy" } : undefined,
    );
    // sucrase would check the constant options that it is given, anew for each file, with a library of its own.
    onLoad({ filter: /sucrase.dist.esm.Options\.js$/ }, () => ({ contents: "export function validateOptions() {}" }));
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, key) => key !== "__esModule" && require("${path}")[key] });`,
    }));
  },
};

const results = await Promise.all([
  // One function, which src/bundle/load.ts runs.
  build({
    ...FROM_SOURCE,
    stdin: {
      contents: `module.exports = {${entries.map(([name, file]) => `"${name}": () => require(${JSON.stringify(file)})`)}};`,
      resolveDir: ".",
    },
    outfile: "dist/bundle.cjs",
    // The last four are what cosmiconfig would read other kinds of config with.
    external: ["chokidar", "diff", "typescript", "js-yaml", "parse-json", "import-fresh"],
    plugins: [redirects],
    supported: { "dynamic-import": false },
    // Names stay, for the stack traces of --debug.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: "none",
    banner: { js: `(function (require, __filename) { ${PRELUDE} const module = {};` },
    footer: { js: "return module.exports; })" },
  }),
  // The readers of other programs' themes. extend() needs them without waiting, and most builds not at all.
  build({
    ...FROM_SOURCE,
    entryPoints: ["src/sources/formats/index.ts"],
    outfile: "dist/formats.cjs",
    banner: { js: PRELUDE },
  }),
  build({
    ...COMMON,
    entryPoints: ["src/bundle/load.ts", "src/bundle/import-module.ts"],
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
  }),
]);

// In ASCII it needs no decoding. esbuild escapes all but regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync("dist/bundle.cjs", readFileSync("dist/bundle.cjs", "utf8").replace(/[\u0080-\uffff]/g, escaped));

const load = 'import { entries } from "./load.cjs";';
for (const [name, file] of [
  ["api", "index"],
  ["kit", "kit"],
]) {
  const exported = Object.keys(createRequire(import.meta.url)("../dist/load.cjs").entries[name]());
  writeFileSync(`dist/${file}.js`, `${load}\nexport const { ${exported.join(", ")} } = entries.${name}();\n`);
}
for (const [name] of workers) writeFileSync(`dist/${name}.js`, `${load}\nentries["${name}"]();\n`);
writeFileSync("dist/LICENSES.txt", bundledLicenses(results));

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.types.json"], {
    stdio: "inherit",
  });
}
