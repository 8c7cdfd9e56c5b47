import { homedir } from "node:os";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fail } from "../errors/error.ts";

/** An absolute path with no `.`, `..` or empty part, on a system whose paths have only forward slashes. */
const NORMAL = /^(?:\/(?!\.\.?(?:\/|$))[^/]+)+$/;

/** What `path.resolve` gives. That rebuilds a path letter by letter, which few of a build's paths need. */
export function resolvePath(base: string, path: string): string {
  const whole = path.startsWith("/") || base === "" ? path : `${base}/${path}`;
  return sep === "/" && NORMAL.test(whole) ? whole : resolve(base, path);
}

/** An absolute path from one that a user wrote: it may start with `~`, and use either slash on any system. */
export function userPath(path: string, base: string): string {
  if (sep === "/" && /^[A-Za-z]:[\\/]/.test(path)) {
    fail(`The path ${path} names a Windows drive, which this system does not have.`, {
      hint: "Write it relative to the project, or from ~.",
    });
  }
  // An absolute path came from this system, where a backslash may be part of a name.
  const portable = isAbsolute(path) ? path : path.replaceAll("\\", "/");
  return /^~(?:\/|$)/.test(portable) ? join(homedir(), portable.slice(1)) : resolvePath(base, portable);
}

const leadsDown = (way: string): boolean => way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);

/** Whether a path is a folder or lies below it. */
export const isInside = (path: string, folder: string): boolean => leadsDown(relative(folder, path));

/** A path as messages show it: from the working folder, else from `~`, with forward slashes. */
export function shownPath(path: string): string {
  const portable = (way: string): string => way.split(sep).join("/");
  const fromHere = relative(process.cwd(), path);
  if (leadsDown(fromHere)) return portable(fromHere) || ".";
  return isInside(path, homedir()) && homedir() !== sep ? `~/${portable(relative(homedir(), path))}` : path;
}
