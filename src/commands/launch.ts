// Loads the bundle with the bytecode that V8 made of it in an earlier build. It is compiled alone, as dist/launch.cjs.
import { readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { CodeCache } from "./cli/code-cache.ts";

/** Runs a file of the bundle as `require()` would, and leaves it in `require.cache`, so that Node never runs it again. */
function load(file: string, cache: CodeCache): unknown {
  const byNode = createRequire(file);
  const known = byNode.cache[file];
  if (known) return known.exports;
  const source = `(function (exports, require, module, __filename) {${readFileSync(file, "latin1")}\n})`;
  const script = cache.compile(file, source, (cachedData) => new Script(source, { filename: file, cachedData }));
  // A script that is made in this way has no `import()`, so the file that calls it is left to Node.
  const require = (id: string): unknown =>
    id.startsWith("./") && id !== "./import-module.cjs" ? load(join(dirname(file), id), cache) : byNode(id);
  const module = Object.assign(new Module(file), { filename: file });
  script.runInThisContext()(module.exports, require, module, file);
  byNode.cache[file] = Object.assign(module, { loaded: true });
  return module.exports;
}

/** Runs the command line of the bundle in `folder`. */
export function launch(folder: string): Promise<void> {
  const cache = new CodeCache();
  // Only what has run has bytecode, so the code is kept after the command that is run most.
  if (process.argv[2] === "build") process.once("exit", (code) => code === 0 && cache.save());
  return (load(join(folder, "cli.cjs"), cache) as { main(): Promise<void> }).main();
}
