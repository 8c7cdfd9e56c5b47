import { homedir } from "node:os";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fail } from "../errors/error.ts";

/** An absolute path from one that a user wrote: it may start with `~`, and use either slash on any system. */
export function userPath(path: string, base: string): string {
  if (sep === "/" && /^[A-Za-z]:[\\/]/.test(path)) {
    fail(`The path ${path} names a Windows drive, which this system does not have.`, {
      hint: "Write it relative to the project, or from ~.",
    });
  }
  // An absolute path came from this system, where a backslash may be part of a name.
  const portable = isAbsolute(path) ? path : path.replaceAll("\\", "/");
  return /^~(?:\/|$)/.test(portable) ? join(homedir(), portable.slice(1)) : resolve(base, portable);
}

/** Whether a path is a folder or lies below it. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A path as messages show it: from the working folder, else from `~`, with forward slashes. */
export function shownPath(path: string): string {
  const portable = (way: string): string => way.split(sep).join("/");
  if (isInside(path, process.cwd())) return portable(relative(process.cwd(), path)) || ".";
  return isInside(path, homedir()) && homedir() !== sep ? `~/${portable(relative(homedir(), path))}` : path;
}
