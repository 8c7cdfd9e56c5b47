// What each way of reading TypeScript adds to a start: a whole process that loads it and compiles one theme.
// Usage: node bench/loaders.mjs [ROUNDS]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const source = 'require("fs").readFileSync("themes/keel/dark.ts", "utf8")';
const LOADERS = {
  sucrase: `require("sucrase").transform(${source}, { transforms: ["typescript", "imports"] })`,
  esbuild: `require("esbuild").transformSync(${source}, { loader: "ts", format: "cjs" })`,
  jiti: `require("jiti").createJiti(process.cwd(), { fsCache: false }).transform({ source: ${source}, ts: true })`,
};
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function time(script) {
  const started = performance.now();
  execFileSync(process.execPath, ["-e", script], { cwd, env });
  return performance.now() - started;
}

for (const [name, script] of Object.entries(LOADERS)) {
  const ratios = Array.from({ length: Number(process.argv[2] ?? 21) }, () => time(script) / time("0"));
  console.log(`${name}: ${ratios.sort((a, b) => a - b)[ratios.length >> 1].toFixed(2)} Node starts`);
}
