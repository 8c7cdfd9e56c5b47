// Bundles the package into dist/. With --no-types, the declarations are left out.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import { bundledLicenses } from "./licenses.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

// A file named NAME.worker.ts runs on a thread of its own, as dist/NAME.worker.cjs.
const workers = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".worker.ts"))
  .map((file) => [basename(file, ".ts"), `./src/${file}`]);

const entryPoints = {
  api: "./src/index.ts",
  kit: "./src/kit.ts",
  cli: "./src/commands/main.ts",
  // The readers of other programs' themes. extend() needs them without waiting, and most builds not at all.
  formats: "./src/sources/formats/index.ts",
  ...Object.fromEntries(workers),
};

// esbuild makes a chunk for each set of entry points that share code, which would be dozens to load at every start.
// Since each of our entry points is given the whole API, that is one chunk. Likewise, those that only a command
// reaches are given the command line, which is a second.
const isOfApi = (path) => /^(?:transforms|src.(?:index|kit|sources.formats))\b/.test(relative(".", path));
const sharedBy = (path) => ["./src/index.ts", "./src/kit.ts", ...(isOfApi(path) ? [] : [entryPoints.cli])];
const oneCore = {
  name: "one-core",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/import-module\.ts$/ }, () => ({ path: "./import-module.cjs", external: true }));
    onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) =>
      ["entry-point", "dynamic-import"].includes(kind)
        ? { path: resolve(resolveDir, path), namespace: "entry" }
        : undefined,
    );
    onLoad({ filter: /./, namespace: "entry" }, ({ path }) => ({
      contents: `${sharedBy(path)
        .map((file) => `import "${file}";`)
        .join("")} export * from ${JSON.stringify(path)};`,
      resolveDir: ".",
    }));
  },
};

// Whatever stands behind an import() becomes a chunk of its own, and no module is in two chunks.
const result = await build({
  entryPoints,
  ...{ bundle: true, splitting: true, format: "esm", platform: "node", mainFields: ["module", "main"] },
  ...{ outdir: "dist", outExtension: { ".js": ".cjs" }, write: false, metafile: true, logLevel: "warning" },
  // The last four are what cosmiconfig would read configs with, were it not given loaders.
  external: [
    "chokidar",
    "diff",
    "esbuild",
    "fflate",
    "mustache",
    "typescript",
    "js-yaml",
    "parse-json",
    "import-fresh",
  ],
  plugins: [oneCore],
  legalComments: "none",
});

// esbuild can only split ES modules, and Node 20 can only load CommonJS without waiting.
const toCommonJs = async (code, options) =>
  (await transform(code, { format: "cjs", platform: "node", target: "node20", ...options })).code;
// A chunk shares hundreds of names, and esbuild would define two getters for each. Their values never change, as long
// as no module exports a variable.
for (const file of Object.keys(result.metafile.inputs).filter((input) => !input.startsWith("entry:"))) {
  if (/^export (?:let|var) /m.test(readFileSync(file, "utf8")) && !file.includes("node_modules"))
    throw new Error(`${file} exports a variable. Export a constant or a function.`);
}
const withPlainExports = (text) =>
  text.replace(
    /^export \{([^}]*)\};$/m,
    (_, names) => `module.exports = {${names.replace(/(\S+) as ([\w$]+)/g, "$2: $1")}};`,
  );
for (const { path, text } of result.outputFiles) {
  const code = await toCommonJs(basename(path).startsWith("chunk-") ? withPlainExports(text) : text, {
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__url" },
    banner: `"use strict";${text.includes("import.meta.url") ? ' const __url = require("node:url").pathToFileURL(__filename).href;' : ""}`,
    // Names stay, for the stack traces of --debug.
    ...{ minifyWhitespace: true, minifySyntax: true, lineLimit: 200 },
  });
  // In ASCII it needs no decoding. esbuild escapes all but regular expressions.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, code.replace(/[\u0080-\uffff]/g, escaped));
}
await build({
  entryPoints: { "import-module": "src/sources/scripts/import-module.ts", launch: "src/commands/launch.ts" },
  ...{ bundle: true, format: "cjs", platform: "node", outdir: "dist", outExtension: { ".js": ".cjs" } },
  external: ["esbuild"],
});

// The groups of `standard` are the same in every build, so they are checked and resolved here, once.
await build({
  stdin: { contents: 'export { packStandard } from "./src/sources/packed-standard.ts";', resolveDir: "." },
  ...{ bundle: true, format: "esm", platform: "node", packages: "external", outfile: "dist/pack.mjs" },
});
writeFileSync("dist/standard.json", JSON.stringify((await import("../dist/pack.mjs")).packStandard()));
rmSync("dist/pack.mjs");

for (const [name, file] of Object.entries({ api: "index", kit: "kit" })) {
  const exported = Object.keys(createRequire(import.meta.url)(`../dist/${name}.cjs`));
  writeFileSync(
    `dist/${file}.js`,
    `import all from "./${name}.cjs";\nexport const { ${exported.join(", ")} } = all;\n`,
  );
}
writeFileSync("dist/LICENSES.txt", bundledLicenses([result]));

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.types.json"], {
    stdio: "inherit",
  });
}
