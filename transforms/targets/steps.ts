// A description in words, for `targets` and the docs.
import { posix } from "node:path";
import { quote } from "../text/quote.ts";
import type { Config, Edit, Installation, Overruling, Paths, Reload } from "./installation.ts";
import type { Target } from "./target.ts";

/** One step: a sentence, and the lines to copy if it has any. */
export interface Step {
  readonly say: string;
  readonly lines?: readonly string[];
}

const code = (text: string): string => `\`${text}\``;
const shown = (path: string): string =>
  path
    .replace("$XDG_CONFIG_HOME", "~/.config")
    .replace("$XDG_DATA_HOME", "~/.local/share")
    .replace("$LOCALAPPDATA", "%LOCALAPPDATA%");
const usualPaths = (paths: Paths): string[] =>
  [...new Set([paths].flat().map(shown))].filter((path) => !path.startsWith("$"));

/** A command as it is typed. A shell knows `~`. */
export const inShell = (command: readonly string[]): string =>
  command
    .map((word) => (word === "{absoluteFile}" ? "{file}" : /^[\w{}~./=:@%+,-]+$/.test(word) ? word : quote.shell(word)))
    .join(" ");

const isFolder = (path: string): boolean => !/\{\w+\}|.\.\w+$/.test(posix.basename(path));

/** Fills in what is the same for every theme. */
function filler({ file = [], programs = [] }: Installation): (text: string) => string {
  const path = usualPaths(file).at(-1) ?? "";
  return (text) =>
    text
      .replaceAll("{file}", path)
      .replaceAll("{quotedFile}", path)
      .replaceAll("{escapedFile}", path)
      .replaceAll("{folder}", posix.dirname(path))
      .replaceAll("{absoluteFile}", path.replace("~", "/home/USER"))
      .replaceAll("{program}", programs[0] ?? "");
}

/** The line that sets a key, without the section that it is in. */
export function assignment(syntax: Config["syntax"], key: readonly string[], value: string): string {
  const name = key.at(-1);
  if (syntax === "json") return `"${name}": ${value}`;
  if (syntax === "ini") return `${name}=${value}`;
  return syntax === "kdl" ? `${name} ${value}` : `${name}${syntax === "yaml" ? ":" : " ="} ${value}`;
}

function linesOf(edit: Edit, { syntax }: Config): readonly string[] {
  if (edit.at === "key") return [assignment(syntax, edit.key, edit.value)];
  if (edit.at === "list") return [assignment(syntax, edit.key, `[${edit.item}]`)];
  return edit.at === "unset" ? [] : edit.lines;
}

const sectionOf = (edit: Edit): string =>
  edit.at === "section" ? edit.section : "key" in edit ? edit.key.slice(0, -1).join(".") : "";

/** One edit in words. `file` is what to call the config. */
export function editStep(edit: Edit, config: Config, file: string): Step {
  const hasSections = config.syntax === "ini" || config.syntax === "toml";
  const section = sectionOf(edit);
  const inside = section ? ` under ${code(hasSections ? `[${section}]` : section)}` : "";
  const place = `${inside || (hasSections ? " above the first section" : "")} in ${file}`;
  const lines = linesOf(edit, config);
  if (edit.at === "unset")
    return { say: `Delete your own ${code(edit.key.join("."))} line from ${file}, if it has one.` };
  if (edit.at === "key") return { say: `Set this${place}, in place of any value that it has:`, lines };
  if (edit.at === "list" && edit.item === "{theme}")
    return { say: `Add the file's text to the list ${code(edit.key.join("."))} in ${file}.` };
  if (edit.at === "list") {
    const former = edit.formerly ? `, or an older ${code(edit.formerly.join("."))} above the first section` : "";
    return { say: `Add this${place}. If the list is there already${former}, add the item to its end:`, lines };
  }
  const where =
    edit.at === "before"
      ? ` above ${code(edit.line)} in ${file}`
      : edit.at === "section"
        ? place
        : ` at the ${edit.at} of ${file}`;
  return lines[0] === "{theme}" ? { say: `Paste the file's text${where}.` } : { say: `Add this${where}:`, lines };
}

const programsFolder = (path: string): string =>
  /^~\/\.(?:config|local\/share)\/[^/]+/.exec(path)?.[0] ?? posix.dirname(path);

/** The usual one of several places, and when to take another. */
function byFolder(paths: Paths, when = "exists"): string {
  const [usual = "", ...others] = usualPaths(paths).reverse();
  return [code(usual), ...others.map((path) => `${code(path)} if ${code(programsFolder(path))} ${when}`)].join(", or ");
}

function configSteps(config: Config): Step[] {
  const { hides, starter, edits, create, ifPresent, unless } = config;
  const paths = usualPaths(config.paths).map(code);
  const [first = ""] = paths;
  if (ifPresent) return edits.map((edit) => editStep(edit, config, `${first}, if you have that file`));
  if (paths.length === 1 && !hides && !starter && edits.length > 0) {
    return edits.map((edit) =>
      editStep(edit, config, unless ? `${first}, unless you have ${code(shown(unless))}` : first),
    );
  }
  const find =
    paths.length > 1
      ? `Open the first of these that exists: ${paths.join(", ")}. If none does, create ${create ? byFolder(create) : first}`
      : `Open ${first}. If it is missing, create it`;
  const start: Step = hides?.[0]
    ? { say: `${find} as a copy of ${code(hides[0])}.` }
    : starter
      ? { say: `${find}, with:`, lines: starter }
      : { say: `${find}${edits.length === 0 ? ". It may be empty" : ""}.` };
  return [start, ...edits.map((edit) => editStep(edit, config, "that config"))];
}

/** Configs that take the same edits, such as those of the shells, are told as one. */
function allConfigSteps(configs: readonly Config[]): Step[] {
  const choices = configs.filter(({ onlyFor }) => onlyFor);
  const [first] = choices;
  if (!first || choices.some(({ edits }) => JSON.stringify(edits) !== JSON.stringify(first.edits)))
    return configs.flatMap(configSteps);
  const files = choices.map(({ paths }) => code(usualPaths(paths)[0] ?? "")).join(" or ");
  return [
    ...configs.filter(({ onlyFor }) => !onlyFor).flatMap(configSteps),
    ...first.edits.map((edit) => editStep(edit, first, files)),
  ];
}

const overrulingNote = ({ what, onlyBelow }: Overruling): string =>
  onlyBelow
    ? `Keep those lines below ${what}, which would otherwise win.`
    : `Remove ${what}, which would overrule the theme.`;

/** The steps that install a target's file, in order. */
export function stepsOf(installation: Installation): Step[] {
  const { file = [], configs = [], run = [], byHand = [], overruledByVariables = [] } = installation;
  const { overruledByFiles = [], fileFollowsConfig } = installation;
  const where = byFolder(file, fileFollowsConfig && "holds your config");
  const usual = usualPaths(file).at(-1);
  const rules = configs.flatMap(({ overruledBy = [] }) => overruledBy);
  const fill = filler(installation);
  const steps: Step[] = [
    ...(usual ? [{ say: `${isFolder(usual) ? "Put its files in" : "Save it as"} ${where}.` }] : []),
    ...allConfigSteps(configs),
    ...[...new Set(rules.map(overrulingNote))].map((say) => ({ say })),
    ...(overruledByFiles.length > 0
      ? [{ say: `Move away any ${overruledByFiles.map(code).join(" or ")}, which would overrule the theme.` }]
      : []),
    ...overruledByVariables.map((name) => ({ say: `Unset ${code(name)}, which would overrule the theme.` })),
    ...(run.length > 0 ? [{ say: "Run:", lines: run.map(inShell) }] : []),
    ...byHand.map((say) => ({ say })),
  ];
  return steps.map(({ say, lines }) => ({ say: fill(say), ...(lines && { lines: lines.map(fill) }) }));
}

function reloadNote(reload: Reload, app: string): string[] {
  if (reload.by === "signal") return [`${app} reloads on ${reload.signal}.`];
  if (reload.by === "command") return [`To reload, run ${code(inShell(reload.command))}.`];
  if (reload.by === "typing") return [`To reload, type ${code(reload.text)}.`];
  if (reload.by === "watching") return [`${app} reloads by itself.`];
  return reload.by === "next-run" ? [] : ["A change shows after a restart."];
}

/** What to know beside the steps: older versions, reloading, and the description's own notes. */
export function notesOf({ name, installation }: Target): string[] {
  const { app, older = [], reload, notes = [] } = installation;
  const versions = older.flatMap(({ below, options = {}, notes = [] }) => {
    const flags = Object.entries(options).map(([key, value]) => `--option ${name}.${key}=${value}`);
    return [
      ...(flags.length > 0 ? [`For ${app} before ${below}, convert with ${code(flags.join(" "))}.`] : []),
      ...notes,
    ];
  });
  return [...versions, ...notes, ...(reload ? reloadNote(reload, app) : [])].map(filler(installation));
}

/** A target's steps and notes, and those of its pair, in Markdown. */
export function guideTo(target: Target): string[] {
  const list = (steps: readonly Step[]): string[] =>
    steps.flatMap(({ say, lines }, index) => [
      `${index + 1}. ${say}`,
      ...(lines ? ["```", ...lines, "```"].map((line) => `   ${line}`) : []),
    ]);
  const { installation, pair, path } = target;
  const [steps, notes] = [list(stepsOf(installation)), notesOf(target)];
  const single = [
    `For ${installation.app}, \`convert\` writes ${code(path)}.`,
    "",
    ...steps,
    ...(notes.length > 0 ? ["", ...notes] : []),
  ];
  if (!pair) return single;
  const forPair = list(stepsOf({ ...installation, ...pair.installation }));
  const isSame = forPair.join() === steps.join();
  const start = `With \`--pair\` it writes ${code(pair.path ?? path)}${isSame ? ", and the steps are the same" : ""}.`;
  return [...single, "", start, ...(pair.installation?.notes ?? []), ...(isSame ? [] : ["", ...forPair])];
}

/** Where the file goes, and the line that turns it on, each short enough for a table. */
export function summaryOf({ path, installation }: Target): { install: string; activate: string } {
  const { file = [], configs = [], run = [], byHand = [], summary } = installation;
  const usual = usualPaths(file).at(-1) ?? "anywhere";
  const lines = configs.flatMap((config) =>
    config.edits.flatMap((edit) => {
      const under = sectionOf(edit) && `, under [${sectionOf(edit)}]`;
      return edit.at === "unset" ? [] : linesOf(edit, config).join(" ") + under;
    }),
  );
  const activate = lines[0] ?? (run[0] && inShell(run[0])) ?? byHand[0] ?? "";
  return {
    install: posix.basename(usual) === posix.basename(path) ? `${posix.dirname(usual)}/` : usual,
    activate: filler(installation)(activate),
    ...summary,
  };
}
