// A target's description, made concrete for one machine and one or two themes.
import { readFileSync } from "node:fs";
import { resolve as absolute, dirname, join } from "node:path";
import type { Config, Installation } from "../../../transforms/targets/installation.ts";
import {
  expandPath,
  filePlaceholders,
  fillIn,
  installationFor,
  locateConfig,
  locateFile,
  locateFolder,
  type Machine,
} from "../../../transforms/targets/locate.ts";
import { type Step, stepsOf } from "../../../transforms/targets/steps.ts";
import type { Target } from "../../../transforms/targets/target.ts";
import { toLines, toText } from "../../core/pipeline/builtin.ts";
import { createContext } from "../../core/pipeline/context.ts";
import { runSteps } from "../../core/pipeline/steps.ts";
import type { Family, Files, Lines } from "../../core/pipeline/types.ts";
import type { Problem } from "../../core/support/errors/error.ts";
import { packageRoot } from "../../core/support/package.ts";
import { resolve } from "../../core/theme/resolve.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import { isPasted } from "./drafts.ts";
import { findProgram, versionOf } from "./programs.ts";
import { type App, type Half, NAME } from "./record.ts";

/** A program's part in one run. */
export interface Prepared {
  readonly target: string;
  readonly app: App;
  /** Why a config must not be edited, by its path, where that is known without reading it. */
  readonly obstacles: ReadonlyMap<string, string>;
  /** What is left for the user to do. */
  readonly steps: readonly Step[];
  readonly warnings: readonly Problem[];
}

/** A theme under the one name that the configs know. */
export const renamed = (theme: ResolvedTheme): [own: string, theme: ResolvedTheme] => [
  theme.name,
  resolve({ ...theme, name: NAME, meta: { ...theme.meta, displayName: theme.meta.displayName ?? theme.name } }),
];

function escapesFor({ terminal }: ResolvedTheme): string {
  const { ansi, foreground, background, cursor, selectionBackground, selectionForeground } = terminal;
  const others = { 10: foreground, 11: background, 12: cursor, 17: selectionBackground, 19: selectionForeground };
  return [...ansi.map((color, index) => [`4;${index}`, color] as const), ...Object.entries(others)]
    .map(([code, { hex }]) => `\x1b]${code};rgb:${hex.slice(1).match(/../g)?.join("/")}\x1b\\`)
    .join("");
}

/** Plain data with a function applied to each of its texts. */
const mapTexts = <Data>(data: Data, change: (text: string) => string): Data =>
  JSON.parse(JSON.stringify(data), (_, value) => (typeof value === "string" ? change(value) : value));

/** A path is never left to be read as code, or as two words. */
function pathObstacle({ edits }: Config, placeholders: Readonly<Record<string, string>>): string | undefined {
  const texts = edits.flatMap((edit) =>
    "lines" in edit ? edit.lines : "value" in edit ? edit.value : "item" in edit ? edit.item : [],
  );
  for (const text of texts) {
    for (const { 1: key = "", index } of text.matchAll(/\{(file|folder|absoluteFile|quotedFile|escapedFile)\}/g)) {
      const guardsSpaces = key === "quotedFile" || key === "escapedFile";
      const path = placeholders[guardsSpaces ? "file" : key] ?? "";
      const isWord = !guardsSpaces && !/["'=]/.test(text.slice(0, index));
      const odd = (isWord ? /[^\p{L}\p{M}\p{N}_./~@+-]/u : /[^\p{L}\p{M}\p{N}_./~@+ -]/u).exec(path)?.[0];
      if (odd) return `The theme's path has a ${JSON.stringify(odd)}, which would need quoting there.`;
    }
  }
  return undefined;
}

function obstacleTo(
  path: string,
  config: Config,
  { setsVariable }: Installation,
  machine: Machine,
): string | undefined {
  const others = machine.exists(path) ? [] : (config.wouldHide ?? []);
  const hidden = others.find((other) => machine.exists(expandPath(other, machine) ?? ""));
  if (hidden) return `It does not exist, and would hide your ${expandPath(hidden, machine)}.`;
  const value = setsVariable && config.edits.length > 0 ? machine.variables[setsVariable] : undefined;
  return value && !value.includes(NAME)
    ? `You have set ${setsVariable}, and the theme's line would replace it.`
    : undefined;
}

/** Whether the user has a target's program. */
export const programOf = ({ installation }: Target, machine: Machine): string | undefined =>
  installation.programs?.find((name) => findProgram(name, machine));

/** Finds a target's places on a machine, and builds its files for the version that is installed. */
export async function prepare(
  target: Target,
  themes: readonly [string, Family[number]][],
  machine: Machine,
): Promise<Prepared> {
  const program = programOf(target, machine);
  const version = program && target.installation.older ? await versionOf(program, machine) : undefined;
  const described = installationFor(target, version ? { version } : {});
  const elsewhere = expandPath(`$XDG_DATA_HOME/${NAME}/${fillIn(target.path, NAME)}`, machine) ?? "";
  // A program's own variable may hold a relative path, and an undo may run in another folder.
  const file = absolute(locateFile(described, NAME, machine) ?? elsewhere);
  const placeholders = { ...filePlaceholders(file, machine.home), program: program ?? described.programs?.[0] ?? "" };
  const fill = (text: string): string => fillIn(text, NAME, placeholders);
  const { follower, cache, run, byHand = [] } = described;

  const obstacles = new Map<string, string>();
  const configs = (described.configs ?? []).flatMap((own) => {
    const found = own.onlyFor && !findProgram(own.onlyFor, machine) ? undefined : locateConfig(own, machine);
    if (found === undefined) return [];
    const path = absolute(found);
    const more = follower && "lines" in follower ? follower.lines : [];
    const config = {
      ...own,
      edits: own.edits.map((edit) => ("lines" in edit ? { ...edit, lines: [...edit.lines, ...more] } : edit)),
    };
    const obstacle = obstacleTo(path, config, described, machine) ?? pathObstacle(config, placeholders);
    if (obstacle) obstacles.set(path, obstacle);
    return [{ path, config: mapTexts(config, fill) }];
  });

  const stage = { root: machine.home, place: () => ({}), changes: [], warnings: [] };
  const script = follower &&
    "script" in follower && {
      [join(dirname(file), fill(follower.path))]: readFileSync(
        join(packageRoot, "runtime", "apply", follower.script),
        "utf8",
      ),
    };
  const halves: Record<string, Half> = {};
  for (const [name, theme] of themes) {
    const output = (await runSteps([target.transform(described.options)], theme, createContext(stage, [theme]))) as
      | Lines
      | Files;
    const entries: [string, Lines][] = Array.isArray(output) ? [["", output]] : Object.entries(output as Files);
    halves[theme.background] = {
      theme: name,
      files: { ...Object.fromEntries(entries.map(([path, lines]) => [join(file, path), toText(lines)])), ...script },
      ...(configs.some(({ config }) => isPasted(config)) && { pasted: toLines(output as Lines) }),
      ...(described.reload?.by === "escapes" && { escapes: escapesFor(theme) }),
    };
  }

  const { app: title, programs, reload, overruledByFiles, overruledByVariables } = described;
  const kept = { app: title, programs, reload, overruledByFiles, overruledByVariables, run };
  const folder = cache && locateFolder(cache.folder, machine);
  const app: App = {
    ...(mapTexts(kept, fill) as Pick<App, "app">),
    ...(cache && folder && { cache: { folder, clear: cache.clear.map(fill) } }),
    halves,
    configs,
    follows: follower !== undefined && "script" in follower,
  };
  const hasNoConfig = configs.length === 0;
  const isLost = hasNoConfig && described.configs?.length;
  const steps = isLost ? stepsOf({ ...described, file }).slice(1) : byHand.map((say) => ({ say }));
  const where = steps.length > 0 && hasNoConfig ? [{ say: "The theme is in `{file}`." }] : [];
  return { target: target.name, app, obstacles, steps: mapTexts([...where, ...steps], fill), warnings: stage.warnings };
}
