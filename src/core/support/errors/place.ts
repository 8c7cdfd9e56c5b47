import { isAbsolute, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { packageRoot } from "../package.ts";
import type { Place, Problem, ThemewrightError } from "./error.ts";
import { lineMaps } from "./lines.ts";

const OWN_CODE = ["dist", "bin", "src", "transforms", join("themes", "standard")].map(
  (folder) => join(packageRoot, folder) + sep,
);

/** The innermost line of the user's own code in an error's stack or, failing that, of a theme package's. */
export function placeOf(error: unknown): Place {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  let inPackage: Place | undefined;
  for (const frame of stack.split("\n")) {
    const match = /^\s+at (?:async )?(?:[^(/\\]*?(?:\[[^\]]*\] )?\()?(.+):(\d+):(\d+)\)?$/.exec(frame);
    if (!match?.[1]) continue;
    const file = match[1].startsWith("file:") ? fileURLToPath(match[1]) : match[1];
    if (!isAbsolute(file) || OWN_CODE.some((folder) => file.startsWith(folder))) continue;
    const place = { file, line: lineMaps.get(file)?.(Number(match[2]), Number(match[3])) ?? Number(match[2]) };
    if (!file.includes(`${sep}node_modules${sep}`)) return place;
    if (lineMaps.has(file)) inPackage ??= place;
  }
  return inPackage ?? {};
}

/** Where the user's code called from. Reading a stack is slow, so that waits until the place is asked for. */
export function callSite(): () => Place {
  const trace = new Error();
  let place: Place | undefined;
  return () => (place ??= placeOf(trace));
}

/** Anything thrown, as problems. One with no place of its own gets the user's line from the stack, or `fallback`. */
export function problemsOf(error: unknown, fallback: Place = {}): Problem[] {
  // By name, since a plugin may bring a second copy of this package.
  const ours = error instanceof Error && error.name === "ThemewrightError" && "problems" in error;
  const problems = ours
    ? (error as ThemewrightError).problems
    : [{ message: error instanceof Error ? error.message : String(error) }];
  const thrownAt = placeOf(error);
  return problems.map((problem: Problem) =>
    problem.file ? problem : { ...problem, ...(thrownAt.file ? { ...thrownAt, keys: undefined } : fallback) },
  );
}

/** The line of a place, found from its keys in the text of its file, whatever the syntax. */
export function lineOf(place: Place, source: string): number | undefined {
  if (!place.keys?.length) return place.line;
  // An earlier try is often left above the real line, commented out.
  const text = source.replace(/^[ \t]*(?:\/\/|#).*/gm, "");
  let offset = 0;
  for (let line = 1; line < (place.line ?? 1); line++) offset = text.indexOf("\n", offset) + 1;
  let found = false;
  for (const key of place.keys) {
    // A pattern cannot be of any length, and a file's key can.
    if (key.length > 1000) break;
    const literal = key.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
    // `key:` and `key =`, quoted or not, and TOML's `[table.key]` and `table.key.part =`.
    const dotted = `(?=${literal})(?<=^[ \\t]*(?:[\\w-]+\\.)*["']?)${literal}["']?(?=(?:\\.[\\w-]+)*[ \\t]*=)`;
    const pattern = new RegExp(
      `(?<![\\w@.-])${literal}["']?[ \\t]*[:=]|(?<=[[.]["']?)${literal}["']?(?=(?:\\.[^\\]\\n]*)?\\])|${dotted}`,
      "gm",
    );
    pattern.lastIndex = offset;
    // A key may stand above the call that uses it, in a constant of its own.
    const match: RegExpExecArray | null =
      pattern.exec(text) ?? (found && key !== place.keys[1] ? null : pattern.exec(text));
    if (match) [offset, found] = [match.index, true];
  }
  return found ? text.slice(0, offset).split("\n").length : place.line;
}
