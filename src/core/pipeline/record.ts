import { createHash, hash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fail } from "../support/errors/error.ts";
import { exists, isFile, readBounded, textOf } from "../support/files/inputs.ts";

/** The folder of a project in which Themewright keeps its own files. */
export const OWN_FOLDER = ".themewright";

/** Stands in place of a hash for a file that may hold the user's text, which no bytes ever match. */
export const SHARED = "shared";

/** What a config has written: for each path from its project, the hash of the bytes. A merge may leave several. */
export type Entries = ReadonlyMap<string, readonly string[]>;

const FORMAT = 1;
const ENDING = ".files";
const ENTRY = new RegExp(`^([0-9a-f]{64}|${SHARED}) {2}(.+)$`);

/** The SHA-256 of a file's bytes. */
export const hashOf = (bytes: Buffer | string): string =>
  // The quicker of the two came with Node 20.12.
  hash?.("sha256", bytes) ?? createHash("sha256").update(bytes).digest("hex");

/** Where the record is, given the path from a project to its config. Each has its own, so builds of two never race. */
export function recordPath(root: string, config: string): string {
  return join(root, OWN_FOLDER, encodeURIComponent(config.split(sep).join("/")) + ENDING);
}

/** A record's text. It is lines, not JSON, so that one with a merge conflict in it can still be read. */
export function recordText(entries: Entries): string {
  const lines = [...entries.keys()].sort().flatMap((path) => entries.get(path)?.map((sum) => `${sum}  ${path}`));
  const heading = "# What Themewright has written, for `themewright build --prune`. Commit this file with the others.";
  return `${[heading, `format ${FORMAT}`, ...lines].join("\n")}\n`;
}

/** The entries of a record, or none if there is no such file. */
export function readRecord(file: string): Entries {
  const entries = new Map<string, string[]>();
  if (!exists(file)) return entries;
  const text = textOf(readBounded(file), file);
  const format = /^format (\d+)\s*$/m.exec(text)?.[1];
  if (format === undefined)
    fail("The record of generated files is damaged.", { file, hint: "Restore it, or delete it and build again." });
  if (Number(format) !== FORMAT)
    fail(`The record of generated files has format ${format}, and this Themewright reads format ${FORMAT}.`, {
      file,
      hint: "Upgrade Themewright.",
    });
  for (const line of text.split("\n")) {
    const [, sum, path] = ENTRY.exec(line) ?? [];
    if (sum && path) entries.set(path, [...new Set([...(entries.get(path) ?? []), sum])].sort());
  }
  return entries;
}

/** The records in a folder's project whose configs still exist. */
export function recordsIn(root: string): string[] {
  const folder = join(root, OWN_FOLDER);
  if (!exists(folder) || isFile(folder)) return [];
  const configOf = (name: string): string =>
    join(root, name.slice(0, -ENDING.length).replace(/(?:%[0-9A-F]{2})+/g, decodeURIComponent));
  return readdirSync(folder)
    .filter((name) => name.endsWith(ENDING) && isFile(configOf(name)))
    .map((name) => join(folder, name));
}
