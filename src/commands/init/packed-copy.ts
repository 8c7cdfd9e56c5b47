import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { OWN_FOLDER } from "../../core/pipeline/record.ts";
import { exists, isFile } from "../../core/support/files/inputs.ts";
import { packageRoot } from "../../core/support/package.ts";
import { filesBelow } from "../cli/editor-help.ts";

/** Where a repository keeps the Themewright that its workflow runs. */
export const PACKED_COPY = `${OWN_FOLDER}/themewright.tgz`;

const BLOCK = 512;
/** The time that npm gives to every file that it packs, in seconds. */
const FIXED_TIME = 499162500;

const octal = (value: number, width: number): string => value.toString(8).padStart(width - 1, "0");

/** One file of a tar archive, in the ustar format of POSIX. */
function tarEntry(path: string, bytes: Buffer): Buffer {
  const entry = Buffer.alloc(BLOCK + Math.ceil(bytes.length / BLOCK) * BLOCK);
  const slash = path.lastIndexOf("/");
  const fields: readonly (readonly [offset: number, text: string])[] = [
    [0, path.slice(slash + 1)],
    [100, octal(path.startsWith("package/bin/") ? 0o755 : 0o644, 8)],
    [108, octal(0, 8)],
    [116, octal(0, 8)],
    [124, octal(bytes.length, 12)],
    [136, octal(FIXED_TIME, 12)],
    // The checksum counts its own field as spaces.
    [148, " ".repeat(8)],
    [156, "0"],
    [257, "ustar\u000000"],
    [345, path.slice(0, slash)],
  ];
  for (const [offset, text] of fields) entry.write(text, offset);
  const checksum = entry.subarray(0, BLOCK).reduce((sum, byte) => sum + byte, 0);
  entry.write(`${octal(checksum, 7)}\0`, 148);
  bytes.copy(entry, BLOCK);
  return entry;
}

/** The running Themewright as a tarball for npm. `npm pack` would try to compile sources that an installed one lacks. */
export function packedCopy(): Buffer {
  const manifest: { files: string[] } = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
  const paths = [...new Set(["LICENSE", ...manifest.files])]
    .filter((name) => exists(join(packageRoot, name)))
    .flatMap((name) =>
      isFile(join(packageRoot, name)) ? name : filesBelow(join(packageRoot, name)).map((path) => `${name}/${path}`),
    );
  const forUsers = JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, undefined, 2);
  const entries = [
    tarEntry("package/package.json", Buffer.from(`${forUsers}\n`)),
    ...paths.map((path) => tarEntry(`package/${path}`, readFileSync(join(packageRoot, path)))),
  ];
  return gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]));
}
