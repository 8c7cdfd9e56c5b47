import { fail, type Place, type Problem, show } from "../support/errors/error.ts";
import { suggest } from "../support/errors/suggest.ts";
import { readBytes, textOf } from "../support/files/inputs.ts";
import { userPath } from "../support/files/paths.ts";
import { identifier } from "../theme/name.ts";
import type { ResolvedTheme } from "../theme/resolved.ts";
import { toText } from "./builtin.ts";
import type { Context, Family, Lines } from "./types.ts";

/** A change to a file that a sink asked for. With markers it is a patch. */
export interface Change {
  readonly file: string;
  /** One string, since thousands of lines would be slow to keep until the end of the build. */
  readonly text: string;
  readonly markers?: readonly [open: string, close: string];
  /** The name of the theme or family that it was made from. */
  readonly source: string | undefined;
  /** Where the pipeline was declared. */
  readonly place: () => Place;
  /** Such a change may not replace a file that the build has read as a source. */
  readonly isFromPipeline?: boolean;
}

/** What the steps of one pipeline share. */
export interface Stage {
  readonly root: string;
  readonly place: () => Place;
  readonly changes: Change[];
  readonly warnings: Problem[];
  /** Every file that a step has read is added to it. */
  readonly read?: string[];
  /** What a user's own step reads, it may mean to change. What a built-in reads is a template. */
  isInOwnStep?: boolean;
}

const STAGE = Symbol("stage");
const PLACEHOLDERS = ["name", "background", "identifier"];

interface StagedContext extends Context {
  readonly [STAGE]: readonly [stage: Stage, familyName: string | undefined];
}

/** The context of a step. Nothing that it does touches a file: changes are only noted. */
export function createContext(stage: Stage, themes: Family, familyName?: string): Context {
  const source = familyName ?? themes[0]?.name;
  const theme = (): ResolvedTheme =>
    themes[0] ?? fail("there is no theme here: the pipeline began with another value.");
  const fill = (whole: string, key: string | undefined): string => {
    if (key === undefined) return whole.slice(1, -1);
    if (!PLACEHOLDERS.includes(key))
      fail(`the path has the unknown placeholder ${whole}.`, { hint: suggest(key, PLACEHOLDERS) });
    if (key !== "background") return key === "name" ? (source ?? theme().name) : identifier(source ?? theme().name);
    if (themes.some((other) => other.background !== theme().background)) {
      fail("{background} cannot be filled in, since the family has both dark and light themes.");
    }
    return theme().background;
  };
  const absolute = (path: string): string => {
    if (typeof path !== "string" || path === "" || path.includes("\0")) fail(`needs a path, not ${show(path)}.`);
    return userPath(path, stage.root);
  };
  const note = (path: string, lines: Lines, patch: Pick<Change, "markers"> = {}): void => {
    stage.changes.push({
      file: absolute(path),
      text: toText(lines),
      source,
      place: stage.place,
      isFromPipeline: true,
      ...patch,
    });
  };
  const context = {
    [STAGE]: [stage, familyName],
    themes,
    warn: (message: string) =>
      void stage.warnings.push({ message: source ? `${source}: ${message}` : message, ...stage.place() }),
    path: (pattern: string) =>
      absolute(typeof pattern === "string" ? pattern.replace(/\{\{[^{}]*\}\}|\{([^{}]*)\}/g, fill) : pattern),
    read: (path: string) => {
      const file = absolute(path);
      stage.read?.push(file);
      return textOf(readBytes(file, !stage.isInOwnStep), file);
    },
    write: (path: string, lines: Lines) => note(path, lines),
    patch: (path: string, open: string, close: string, lines: Lines) => note(path, lines, { markers: [open, close] }),
  };
  return Object.defineProperties(context, {
    theme: { get: theme, enumerable: themes.length > 0 },
    name: { get: () => source ?? theme().name, enumerable: themes.length > 0 },
  }) as unknown as Context;
}

/** The same context, once a step has returned other themes. One theme picked from a family is no family. */
export function withThemes(context: Context, value: ResolvedTheme | Family): Context {
  const [stage, familyName] = (context as StagedContext)[STAGE];
  return Array.isArray(value)
    ? createContext(stage, value, familyName)
    : createContext(stage, [value as ResolvedTheme]);
}

/** What the steps of a context's pipeline share. */
export const stageOf = (context: Context): Stage => (context as StagedContext)[STAGE][0];
