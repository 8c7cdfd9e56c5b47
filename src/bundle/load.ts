// Becomes dist/load.cjs, through which the command, the workers and the public API all reach one copy of the bundle.
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { tuneForShortRun } from "./tune.ts";

const bundle = join(__dirname, "bundle.cjs");
const cache = join(__dirname, `bundle-${process.versions.v8}-${process.arch}.cache`);

/** V8 checks only the length of the source. So the cache starts with this, which any change to the file changes. */
function stampOf(file: string): Buffer {
  const { ino, size, mtimeNs, ctimeNs } = statSync(file, { bigint: true });
  return Buffer.from(BigInt64Array.of(ino, size, mtimeNs, ctimeNs).buffer);
}

const stamp = stampOf(bundle);
const source = readFileSync(bundle, "latin1");

function compiledCode(): Buffer | undefined {
  try {
    const bytes = readFileSync(cache);
    const fits = stamp.equals(bytes.subarray(0, stamp.length)) && stamp.equals(stampOf(bundle));
    return fits ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

const script = new Script(source, { filename: bundle, cachedData: compiledCode() });

/** The entry points of the bundle. Each runs its modules when it is first called. */
export const entries: Readonly<Record<string, () => unknown>> = script.runInThisContext()(require, bundle);

/** Keeps the code that V8 has compiled so far for the next start, if the package's own folder can be written to. */
function keepCompiledCode(): void {
  const temporary = `${cache}.${process.pid}.cache`;
  try {
    writeFileSync(temporary, Buffer.concat([stamp, script.createCachedData()]), { flush: true });
    renameSync(temporary, cache);
  } catch {
    try {
      rmSync(temporary, { force: true });
    } catch {
      // Without the cache, a start is only slower.
    }
  }
}

/** Runs the command line. */
export async function runCommand(): Promise<void> {
  const { main } = (entries.cli as () => typeof import("../commands/main.ts"))();
  const isBuild = process.argv[2] === "build";
  const isCached = script.cachedDataRejected === false;
  // Code that was compiled under other flags would be refused at the next start.
  if (isBuild && isCached) tuneForShortRun();
  await main();
  // A whole build has compiled what the next one needs.
  if (isBuild && !isCached && !process.exitCode) keepCompiledCode();
}
