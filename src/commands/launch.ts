// Loads the bundle with the bytecode that V8 made of it in an earlier build. It is compiled alone, as dist/launch.cjs.
import { readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { TARGET } from "../sources/scripts/target.ts";
import { CodeCache } from "./cli/code-cache.ts";

const OPENING = Buffer.from("(function (exports, require, module, __filename, __dirname) {");
const CLOSING = Buffer.from("\n})");

/** Runs a CommonJS file as `require()` would, and leaves it in `require.cache`, so that Node never runs it again. */
function load(file: string, cache: CodeCache): unknown {
  const byNode = createRequire(file);
  const known = byNode.cache[file];
  if (known) return known.exports;
  // Joined as bytes, since a joined string would be a second copy on the heap.
  const source = Buffer.concat([OPENING, readFileSync(file), CLOSING]);
  const script = cache.compile(file, source, (cachedData) => new Script(`${source}`, { filename: file, cachedData }));
  // A script that is made in this way has no `import()`, so the file that calls it is left to Node.
  const require = (id: string): unknown =>
    id.startsWith("./") && id !== "./import-module.cjs" ? load(join(dirname(file), id), cache) : byNode(id);
  const module = Object.assign(new Module(file), { filename: file });
  script.runInThisContext()(module.exports, Object.assign(require, byNode), module, file, dirname(file));
  byNode.cache[file] = Object.assign(module, { loaded: true });
  return module.exports;
}

/** Has esbuild's process get ready while the rest is loaded. If it cannot, the first script to be compiled says so. */
function startEsbuild(cache: CodeCache): void {
  try {
    const { transform } = load(require.resolve("esbuild"), cache) as typeof import("esbuild");
    // Its first job for a target takes several times as long as any other.
    transform("", { loader: "ts", target: TARGET }).catch(() => {});
  } catch {}
}

/** Runs the command line of the bundle in `folder`. */
export function launch(folder: string): Promise<void> {
  const cache = new CodeCache();
  if (process.argv[2] === "build") {
    startEsbuild(cache);
    // Only what has run has bytecode, so the code is kept after the command that is run most.
    process.once("exit", (code) => code === 0 && cache.save());
  }
  return (load(join(folder, "cli.cjs"), cache) as { main(): Promise<void> }).main();
}
