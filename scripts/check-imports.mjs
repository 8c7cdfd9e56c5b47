// Fails on an import that breaks the floors of docs/architecture.md, and on any cycle, of types too.
// Usage: node scripts/check-imports.mjs [FOLDER]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

const root = process.argv[2] ?? fileURLToPath(new URL("..", import.meta.url));

/** From the bottom. A file imports from its own floor and those below. */
const FLOORS = [
  ["src/core/"],
  ["src/kit.ts"],
  ["transforms/", "themes/"],
  ["src/sources/", "src/lint/"],
  ["src/commands/", "src/index.ts"],
];
const ENTRY_POINTS = { themewright: "src/index.ts", "themewright/kit": "src/kit.ts" };
const IMPORT = /^(?:import|export)\b[^;"'`=]*?\bfrom "([^"]+)"|^import "([^"]+)"|\bimport\(\s*"([^"]+)"/gm;

const floorOf = (file) => FLOORS.findIndex((starts) => starts.some((start) => file.startsWith(start)));

function importsOf(file) {
  const text = readFileSync(join(root, file), "utf8");
  return [...text.matchAll(IMPORT)].flatMap((match) => {
    const specifier = match[1] ?? match[2] ?? match[3];
    const target = specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : ENTRY_POINTS[specifier];
    return target ? [{ target, line: text.slice(0, match.index).split("\n").length }] : [];
  });
}

function faultOf(file, target) {
  if (file.startsWith("themes/keel/") && target === "src/index.ts") return undefined;
  if (floorOf(target) < 0) return "which is on no floor";
  if (floorOf(target) > floorOf(file)) return "which is on a higher floor";
  return !file.startsWith("src/") && target.startsWith("src/core/")
    ? 'but of src/ it may use only "themewright/kit"'
    : undefined;
}

function cyclesIn(graph) {
  const [done, cycles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const target of new Set(graph.get(file)?.map(({ target }) => target))) visit(target, [...path, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

const files = ["src", "transforms", "themes"]
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => `${folder}/${path}`))
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"))
  .sort();
const graph = new Map(files.map((file) => [file, importsOf(file)]));
const faults = [
  ...files.filter((file) => floorOf(file) < 0).map((file) => `${file} is on no floor.`),
  ...[...graph].flatMap(([file, imports]) =>
    imports
      .filter(({ target }) => faultOf(file, target))
      .map(({ target, line }) => `${file}:${line} imports ${target}, ${faultOf(file, target)}.`),
  ),
  ...cyclesIn(graph).map((cycle) => `A cycle of imports: ${cycle.join(" -> ")}.`),
];
console.log(faults.join("\n") || `${files.length} files keep to their floors, without a cycle.`);
process.exitCode = faults.length > 0 ? 1 : 0;
